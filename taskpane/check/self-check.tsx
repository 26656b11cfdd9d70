import { Button, Textarea } from "@fluentui/react-components";
import { type ReactNode, useRef, useState } from "react";
import {
  type Probe,
  type ProbeResult,
  selfCheck,
  selfCheckReport,
} from "../../src/audit/self-check";
import { type Text, t } from "../../src/core";
import { detectHost } from "../office-helpers";
import { useSay } from "../ui/language";
import { List, Note, Row, Section } from "../ui/layout";
import { Badge } from "../ui/source";
import { useTasks } from "../ui/tasks";
import { Notice } from "../ui/trouble";
import { useWorkbook } from "../ui/workbook";

const WORDS = {
  title: t("Self-check", "自检", "自己診断"),
  about: t(
    "Tries names, blanks and spills on a scratch sheet, then removes it. In Excel that clears the undo history.",
    "在临时工作表上测试函数名、空白和溢出，随后将其删除。在 Excel 中，这会清除撤销记录。",
    "作業用シートで関数名、空白、スピルを試し、その後シートを削除します。Excel では元に戻す履歴が消えます。",
  ),
  run: t("Run the self-check", "运行自检", "自己診断を実行"),
  running: t("Running the self-check…", "正在自检…", "自己診断を実行しています…"),
  passed: t("Passed", "通过", "合格"),
  failed: t("Failed", "未通过", "不合格"),
  report: t("Result for a bug report", "用于问题反馈的结果", "不具合報告用の結果"),
  copy: t("Copy the result", "复制结果", "結果をコピー"),
  copied: t("Copied.", "已复制。", "コピーしました。"),
  selected: t(
    "The text is selected: copy it with the keyboard.",
    "文本已选中，请用键盘复制。",
    "テキストを選択しました。キーボードでコピーしてください。",
  ),
};

const ADVICE: Readonly<Record<Probe["topic"], Text>> = {
  names: t(
    "The add-in's functions do not calculate here. Close and reopen the workbook; if that does not help, send the result below to whoever installed the add-in.",
    "本加载项的函数在此无法计算。请关闭并重新打开工作簿；如仍无效，请将下方结果发给安装加载项的人员。",
    "本アドインの関数が計算されません。ブックを開き直しても直らない場合は、下の結果をアドインの導入担当者に送ってください。",
  ),
  blanks: t(
    "This Excel hands empty cells over as 0, which can give a wrong figure without an error. Check the workbook and choose Keep blank. Templates are not affected.",
    "此版本的 Excel 会把空单元格当作 0 传入，可能在不报错的情况下得出错误结果。请检查工作簿并选择“保持空白”。模板不受影响。",
    "この Excel は空のセルを 0 として渡すため、エラーなしに誤った値になることがあります。ブックをチェックして「空白を保つ」を選んでください。様式には影響しません。",
  ),
  spills: t(
    "Results do not spill here, so tables and calls over ranges show one cell only. Use Excel 2021 or later.",
    "结果在此无法溢出，表格结果和区域计算只会显示一个单元格。请使用 Excel 2021 或更高版本。",
    "結果がスピルしないため、表や範囲の計算は 1 セルしか表示されません。Excel 2021 以降を使ってください。",
  ),
};

/** Without names every probe fails, and without spills those of ranges do: only the cause is advised on. */
const CAUSES = ["names", "spills", "blanks"] as const;

export function SelfCheck(): ReactNode {
  const [results, setResults] = useState<ProbeResult[]>();
  const [workbook, { run }, say] = [useWorkbook(), useTasks(), useSay()];
  const box = useRef<HTMLTextAreaElement>(null);
  const report = results && selfCheckReport(results, `${workbook.describe()} (${detectHost()})`);
  const cause = CAUSES.find((each) =>
    results?.some(({ topic, passed }) => topic === each && !passed),
  );
  const work = async (): Promise<undefined> => void setResults(await selfCheck(workbook));

  async function copy(text: string): Promise<Text> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      return WORDS.copied;
    } catch {
      // Excel on the web can deny its add-ins the clipboard.
      return WORDS.selected;
    }
  }

  return (
    <Section title={say(WORDS.title)}>
      <Note>{say(WORDS.about)}</Note>
      <Row>
        <Button onClick={() => run({ label: WORDS.running, work })}>{say(WORDS.run)}</Button>
      </Row>
      {cause && <Notice intent="error">{say(ADVICE[cause])}</Notice>}
      {results && report && (
        <>
          <List>
            {results.map(({ title, passed }) => (
              <li key={title.en}>
                <Row spread>
                  <span style={{ flex: 1 }}>{say(title)}</span>
                  <Badge
                    tone={passed ? "good" : "doubt"}
                    text={passed ? WORDS.passed : WORDS.failed}
                  />
                </Row>
              </li>
            ))}
          </List>
          <Textarea
            ref={box}
            readOnly
            size="small"
            rows={4}
            lang="en"
            aria-label={say(WORDS.report)}
            value={report}
          />
          <Row>
            <Button onClick={() => run({ label: WORDS.copy, work: () => copy(report) })}>
              {say(WORDS.copy)}
            </Button>
          </Row>
        </>
      )}
    </Section>
  );
}
