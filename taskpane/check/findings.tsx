import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { cellName } from "../../src/audit/cells";
import type { Finding, Topic } from "../../src/audit/findings";
import type { Repair } from "../../src/audit/repairs";
import { type Text, t } from "../../src/core";
import { cellArea } from "../../src/sheets/address";
import { Some } from "../ui/entry";
import { useSay } from "../ui/language";
import { Card, Heading, List, Row, Stack } from "../ui/layout";
import { Jump } from "../ui/range-picker";
import { Notice } from "../ui/trouble";

/** The most pressing first. */
const TOPICS: readonly { topic: Topic; title: Text; repair?: Text }[] = [
  { topic: "error", title: t("Errors", "错误", "エラー") },
  {
    topic: "name",
    title: t("Broken names", "失效的函数名", "壊れた関数名"),
    repair: t("Enter again", "重新输入", "入力し直す"),
  },
  {
    topic: "empty",
    title: t("Empty cells read", "读取了空单元格", "空のセルの参照"),
    repair: t("Keep blank", "保持空白", "空白を保つ"),
  },
  {
    topic: "unconfirmed",
    title: t("Unconfirmed or projected", "未经确认或预测值", "未確認または予測値"),
  },
];

function countCells(findings: readonly Finding[]): number {
  return new Set(findings.flatMap(({ cells }) => cells.map(cellName))).size;
}

function summary(calls: number, cells: number): Text {
  const checked = calls.toLocaleString("en");
  return cells === 0
    ? t(
        `Calls checked: ${checked}. Nothing to report.`,
        `已检查 ${checked} 次调用，未发现问题。`,
        `${checked} 件の呼び出しを確認しました。問題はありません。`,
      )
    : t(
        `Calls checked: ${checked}. Cells to look at: ${cells}.`,
        `已检查 ${checked} 次调用，有 ${cells} 个单元格需要查看。`,
        `${checked} 件の呼び出しを確認しました。要確認のセルは ${cells} 個です。`,
      );
}

export function Findings(props: {
  calls: number;
  findings: readonly Finding[];
  onRepair: (repairs: readonly Repair[]) => void;
}): ReactNode {
  const say = useSay();
  const cells = countCells(props.findings);
  return (
    <Stack gap={8}>
      <div role="status">
        <Notice intent={cells === 0 ? "success" : "warning"}>
          {say(summary(props.calls, cells))}
        </Notice>
      </div>
      {TOPICS.map(({ topic, title, repair }) => {
        const findings = props.findings.filter((finding) => finding.topic === topic);
        const repairs = findings.flatMap((finding) => finding.repairs);
        if (findings.length === 0) return null;
        return (
          <Card key={topic}>
            <Row spread>
              <Heading>
                {say(title)} ({countCells(findings)})
              </Heading>
              {repair && repairs.length > 0 && (
                <Button size="small" onClick={() => props.onRepair(repairs)}>
                  {say(repair)}
                </Button>
              )}
            </Row>
            <Some items={findings} step={10}>
              {(shown) => (
                <List>
                  {shown.map((each) => (
                    <Item key={each.text.en} {...each} />
                  ))}
                </List>
              )}
            </Some>
          </Card>
        );
      })}
    </Stack>
  );
}

function Item({ text, cells }: Finding): ReactNode {
  return (
    <li>
      <Stack gap={2}>
        <Row wrap>
          <Some items={cells} step={6}>
            {(shown) =>
              shown.map((cell) => (
                <Jump key={cellName(cell)} to={cellArea(cell)}>
                  {cellName(cell)}
                </Jump>
              ))
            }
          </Some>
        </Row>
        {useSay()(text)}
      </Stack>
    </li>
  );
}
