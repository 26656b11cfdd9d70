/** The matches for the user to confirm, and all that is left over on either side. */
import { Accordion, Button } from "@fluentui/react-components";
import { type ReactNode, useMemo, useState } from "react";
import { type Text, t } from "../../../src/core";
import { describeFiling } from "../../../src/imports/commission/summary";
import { type Estimate, fillLines } from "../../../src/imports/suppliers/fill";
import { type Match, matchLots } from "../../../src/imports/suppliers/match";
import type { Supplier } from "../../../src/imports/suppliers/offers";
import { NOT_VERIFIED } from "../../../src/imports/suppliers/record-sheet";
import { type Choices, countLines, reviewOf } from "../../../src/imports/suppliers/review";
import { cellArea } from "../../../src/sheets/address";
import { Some } from "../../ui/entry";
import { useLanguage, useSay } from "../../ui/language";
import { Heading, List, Note, Row, Section, Stack } from "../../ui/layout";
import { useTasks } from "../../ui/tasks";
import { useWorkbook } from "../../ui/workbook";
import { Warnings } from "../cbam/results";
import { Findings } from "../review-screen";
import { MatchRow } from "./match-row";

const WORDS = {
  certain: t("Certain matches", "确定的匹配", "確実な候補"),
  doubtful: t("For you to decide", "需要您确认", "確認が必要な候補"),
  done: t("Filled already", "已填入", "入力済み"),
  doneAbout: t(
    "The lines have the workbook's figure.",
    "明细行中已是工作簿的数值。",
    "明細はブックと同じ値です。",
  ),
  none: t("Lines without a match", "没有匹配的明细行", "候補のない明細"),
  noneAbout: t(
    "Where a workbook has the code, you can choose it.",
    "如某工作簿含有该编码，可手动选择。",
    "同じコードのあるブックは手動で選べます。",
  ),
  unused: t("Products not used", "未采用的产品", "未使用の製品"),
  unusedAbout: t("With what is ticked now.", "按当前的勾选。", "現在のチェックの場合。"),
  warnings: t("The workbooks' warnings", "工作簿的警告", "ブックの警告"),
  warningsAbout: t(
    "They go on a new sheet with the figures.",
    "警告将随数值一并写入新工作表。",
    "値とともに新しいシートに記録します。",
  ),
  filling: t("Filling the lines…", "正在填入…", "明細に入力しています…"),
};
const PAGE = 10;

function counted(count: number): string {
  return count.toLocaleString("en");
}

function overview({ lines }: Estimate, matches: readonly Match[], files: number): Text {
  const matched = counted(countLines(matches.filter(({ state }) => state !== "none")));
  const [all, spared] = [counted(countLines(matches)), counted(lines.spared)];
  return t(
    `Workbooks read: ${files}. Lines of "${lines.sheet}" with a match: ${matched} of ${all}. Others, which need no SEE: ${spared}.`,
    `已读取 ${files} 个工作簿。“${lines.sheet}”的 ${all} 行中有 ${matched} 行找到匹配；另有 ${spared} 行无需 SEE。`,
    `${files} 件のブックを読み取りました。「${lines.sheet}」の ${all} 行中 ${matched} 行に候補があります。ほかの ${spared} 行は SEE 不要です。`,
  );
}

export function MatchReview(props: {
  estimate: Estimate;
  suppliers: readonly Supplier[];
  /** The lines are being read again. */
  pending: boolean;
  onStale: () => void;
}): ReactNode {
  const { estimate, suppliers, pending, onStale } = props;
  const [say, language, workbook] = [useSay(), useLanguage(), useWorkbook()];
  const { run, busy } = useTasks();
  const matches = useMemo(() => matchLots(estimate.lines.lots, suppliers), [estimate, suppliers]);
  const [choices, setChoices] = useState<Choices>({});
  const review = useMemo(
    () => reviewOf(matches, suppliers, choices),
    [matches, suppliers, choices],
  );
  const count = counted(countLines(review.picks));

  async function work(): Promise<Text> {
    const sheet = await fillLines(workbook, estimate.name, review, language).finally(onStale);
    await workbook.select(cellArea({ sheet, row: 0, column: 0 }));
    return t(
      `Lines filled: ${count}. The sheet "${sheet}" has their sources and warnings.`,
      `已填入 ${count} 行。其来源和警告见工作表“${sheet}”。`,
      `${count} 行に入力しました。出所と警告はシート「${sheet}」にあります。`,
    );
  }

  const having = (state: Match["state"]): Match[] => matches.filter((each) => each.state === state);
  const rows = (state: Match["state"]): ReactNode => (
    <Paged items={having(state)}>
      {(match) => (
        <MatchRow
          {...{ match, choices, lines: estimate.lines }}
          onChoose={(choice) => setChoices({ ...choices, [match.lot.id]: choice })}
        />
      )}
    </Paged>
  );
  const warned = suppliers.filter(({ check }) => check.warnings.length > 0);
  return (
    <Stack gap={16}>
      <span role="status">{say(overview(estimate, matches, suppliers.length))}</span>
      {(["certain", "doubtful"] as const).map(
        (state) =>
          having(state).length > 0 && (
            <Section key={state} title={`${say(WORDS[state])} (${counted(having(state).length)})`}>
              {rows(state)}
            </Section>
          ),
      )}
      <Accordion multiple collapsible>
        <Findings
          name={WORDS.warnings}
          detail={WORDS.warningsAbout}
          count={warned.flatMap(({ check }) => check.warnings).length}
        >
          {warned.map(({ id, file, check }) => (
            <Stack key={id} gap={4}>
              <Heading>{file}</Heading>
              <Note>{say(describeFiling(check))}</Note>
              <Warnings warnings={check.warnings} />
            </Stack>
          ))}
        </Findings>
        {(["none", "done"] as const).map((state) => (
          <Findings
            key={state}
            name={WORDS[state]}
            detail={WORDS[`${state}About`]}
            count={countLines(having(state))}
          >
            {rows(state)}
          </Findings>
        ))}
        <Findings name={WORDS.unused} detail={WORDS.unusedAbout} count={review.unused.length}>
          <Paged items={review.unused}>
            {({ supplier, product, code, reason }) => (
              <Stack gap={0}>
                {supplier.installation}: {code} {product}
                <Note>{say(reason)}</Note>
              </Stack>
            )}
          </Paged>
        </Findings>
      </Accordion>
      <Note>{say(NOT_VERIFIED)}</Note>
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={busy || pending || review.picks.length === 0}
          onClick={() => run({ label: WORDS.filling, heavy: true, work })}
        >
          {say(
            t(
              `Fill the ticked lines (${count})`,
              `填入勾选的行（${count}）`,
              `チェックした明細に入力（${count}）`,
            ),
          )}
        </Button>
      </Row>
    </Stack>
  );
}

function Paged<T>(props: { items: readonly T[]; children: (item: T) => ReactNode }): ReactNode {
  return (
    <Some items={props.items} step={PAGE}>
      {(shown) => (
        <List>
          {shown.map((item, at) => (
            <li key={at}>{props.children(item)}</li>
          ))}
        </List>
      )}
    </Some>
  );
}
