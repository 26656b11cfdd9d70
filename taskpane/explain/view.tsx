import { Button, Divider } from "@fluentui/react-components";
import { ArrowClockwise16Regular } from "@fluentui/react-icons/svg/arrow-clockwise";
import type { ReactNode } from "react";
import { type CellCalls, callsBehind } from "../../src/audit/cell-calls";
import { cellName, firstCell, ourSites } from "../../src/audit/cells";
import { otherError } from "../../src/audit/finding-words";
import { nameProblem } from "../../src/audit/findings";
import { Fault, type Text, isErrorCell, showCell, t } from "../../src/core";
import { areaName, cellArea } from "../../src/sheets/address";
import type { Workbook } from "../../src/sheets/workbook";
import { Some } from "../ui/entry";
import { useSay } from "../ui/language";
import { Code, Note, Row, Stack, Well } from "../ui/layout";
import { Await } from "../ui/loading";
import { Jump } from "../ui/range-picker";
import { Notice } from "../ui/trouble";
import { useOnSelection } from "../ui/workbook";
import { CallExplanation } from "./call";

const WORDS = {
  refresh: t("Refresh", "刷新", "更新"),
  shows: t("The cell shows", "单元格显示：", "セルの値："),
  spilled: t("Spilled from", "溢出自", "スピル元："),
  choose: t(
    "Select a cell that uses one of the add-in's functions to see its clause, its working, and the source of each default.",
    "请选择使用了本加载项函数的单元格，即可查看其条款、计算过程以及每个缺省值的来源。",
    "本アドインの関数を使っているセルを選択すると、条項、計算過程、各既定値の出典が表示されます。",
  ),
  skipped: t(
    "The formula did not call the add-in's function this time: an IF took another branch.",
    "此次计算没有调用本加载项的函数：IF 选择了其他分支。",
    "今回の計算では本アドインの関数は呼び出されていません。IF が別の分岐を選びました。",
  ),
};

let explained = 0;

async function explainSelection(workbook: Workbook): Promise<CellCalls & { serial: number }> {
  const found = await callsBehind(workbook, firstCell(await workbook.selection()));
  return { ...found, serial: explained++ };
}

export default function ExplainView(): ReactNode {
  const loaded = useOnSelection(explainSelection);
  const say = useSay();
  return (
    <Stack gap={8}>
      <Row spread>
        <strong aria-live="polite">{loaded.value && cellName(loaded.value.cell)}</strong>
        <Button
          appearance="subtle"
          size="small"
          icon={<ArrowClockwise16Regular />}
          onClick={loaded.reload}
        >
          {say(WORDS.refresh)}
        </Button>
      </Row>
      <Await loaded={loaded}>
        {(found) => <CellExplanation key={found.serial} found={found} />}
      </Await>
    </Stack>
  );
}

/** Why a cell with a formula shows an error that none of our calls gave. */
function otherTrouble({ anchor, formula, value, calls }: CellCalls): Text | undefined {
  if (formula === null) return undefined;
  const problem = nameProblem({ cell: anchor, formula, value });
  if (problem || !isErrorCell(value) || ourSites(formula).length === 0) return problem?.text;
  const ours = calls.some(({ outcome }) => [outcome].flat(2).some((each) => each instanceof Fault));
  return ours && value.error !== "#SPILL!" ? undefined : otherError(value.error);
}

/** Whether the formula goes on from our result, as `=2*CBAM.PFC_SLOPE(…)` does. */
function isWorkedOn({ calls, value }: CellCalls): boolean {
  const last = calls.at(-1)?.outcome;
  return last !== undefined && typeof last !== "object" && showCell(last) !== showCell(value);
}

function CellExplanation({ found }: { found: CellCalls }): ReactNode {
  const { cell, anchor, formula, calls } = found;
  const say = useSay();
  const trouble = otherTrouble(found);
  const skipped = formula !== null && ourSites(formula).length > 0;
  return (
    <Stack>
      {formula && (
        <Well>
          <Code>{formula}</Code>
          {isWorkedOn(found) && (
            <Note>
              {say(WORDS.shows)} {showCell(found.value)}
            </Note>
          )}
          {anchor !== cell && (
            <Note>
              {say(WORDS.spilled)} <Jump to={cellArea(anchor)}>{areaName(cellArea(anchor))}</Jump>
            </Note>
          )}
        </Well>
      )}
      {trouble && <Notice intent="error">{say(trouble)}</Notice>}
      {calls.length === 0 && !trouble && <span>{say(skipped ? WORDS.skipped : WORDS.choose)}</span>}
      {/* The outermost call is made last, and is the one that the cell shows. */}
      <Some items={[...calls].reverse()} step={5}>
        {(shown) =>
          shown.map((call, at) => (
            <Stack key={at}>
              {at > 0 && <Divider appearance="strong" />}
              <CallExplanation call={call} sheet={anchor.sheet} />
            </Stack>
          ))
        }
      </Some>
    </Stack>
  );
}
