import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useCallback, useState } from "react";
import { contains, firstCell } from "../../src/audit/cells";
import { type Definition, Fault, type Result, type Text, attempt, t } from "../../src/core";
import { type CellAddress, type SheetArea, areaName, cellArea } from "../../src/sheets/address";
import { INSERTING, useInsert } from "../ui/insert";
import { useHelp } from "../ui/help";
import { useLanguage, useSay } from "../ui/language";
import { Code, Note, Row, Stack } from "../ui/layout";
import { useLoaded } from "../ui/loading";
import { Outcome, RESULT } from "../ui/outcome";
import { useTasks } from "../ui/tasks";
import { Trouble } from "../ui/trouble";
import { useSelections, useWorkbook } from "../ui/workbook";
import { ArgumentField } from "./argument-field";
import { type Entry, callFormula, resolveEntries, typeInput, writeEntry } from "./entries";

const WORDS = {
  how: t(
    "Type a value, or select cells in the sheet and press the button beside the field.",
    "直接输入数值，或在工作表中选择单元格后点击输入框旁的按钮。",
    "値を入力するか、シートでセルを選択して欄の横のボタンを押します。",
  ),
  example: t("Fill in the example", "填入示例", "例を入力"),
  waiting: t("The result appears here.", "结果将显示在此处。", "ここに結果が表示されます。"),
  nowhere: t(
    "Select a cell for the result",
    "请选择放置结果的单元格",
    "結果のセルを選択してください",
  ),
};

const useStyles = makeStyles({
  // Stays in sight while the fields scroll.
  preview: {
    position: "sticky",
    bottom: "-12px",
    margin: "0 -12px -12px",
    padding: "8px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  scroll: { maxHeight: "26vh", overflowY: "auto", "& > *": { flexShrink: 0 } },
  fields: { "& input": { scrollMarginBottom: "45vh" } },
});

/** Picking cells moves the selection, so the formula goes to the last cell that is no argument. */
function destination(
  selections: readonly SheetArea[],
  entries: readonly Entry[],
): CellAddress | undefined {
  const areas = entries.flatMap((entry) => ("area" in entry ? entry.area : []));
  const isRead = (cell: CellAddress): boolean =>
    areas.some((area) => area.sheet === cell.sheet && contains(area, cell));
  return selections.map(firstCell).find((cell) => !isRead(cell));
}

function sizeOf(outcome: Result | Fault): { height: number; width: number } | undefined {
  return Array.isArray(outcome) ? { height: outcome.length, width: outcome[0].length } : undefined;
}

export function CallForm({ definition }: { definition: Definition }): ReactNode {
  const { parameters, unit } = definition;
  const { args, example } = useHelp()[definition.name];
  const [texts, setTexts] = useState(() => parameters.map(() => ""));
  const [workbook, selections, insert] = [useWorkbook(), useSelections(), useInsert()];
  const [{ run }, say, language, styles] = [useTasks(), useSay(), useLanguage(), useStyles()];

  // A move of the selection often ends an edit, so the cells are read again.
  const draft = useCallback(async () => {
    const recent = [await workbook.selection(), ...selections];
    const { entries, inputs } = await resolveEntries(workbook, definition, texts, recent[0].sheet);
    const at = destination(recent, entries);
    const written = entries.map((entry) => writeEntry(entry, at?.sheet ?? ""));
    const formula = callFormula(definition.name, written);
    return { at, formula, outcome: attempt(definition, inputs) };
  }, [workbook, definition, texts, selections]);
  const { value, thrown } = useLoaded(draft);

  /** Drafts once more, in case the preview lags behind the last key or click. */
  async function work(): Promise<Text | undefined> {
    const { at, formula, outcome } = await draft();
    return at && insert(at, [[{ formula }]], sizeOf(outcome));
  }

  const { at, formula, outcome } = value ?? {};
  const fault = outcome instanceof Fault ? outcome : undefined;
  const faulty = parameters.findIndex((each) => each.name === fault?.subject.argument);
  // A required field that is still empty is no mistake yet.
  const unfinished = parameters.some(({ optional }, index) => !optional && !texts[index].trim());
  const atField = faulty >= 0 && texts[faulty].trim() !== "";
  const place = at && areaName(cellArea(at));

  return (
    <Stack>
      <Note>
        {say(WORDS.how)}{" "}
        <Link
          inline
          style={{ font: "inherit" }}
          onClick={() =>
            setTexts(parameters.map(({ kind }, index) => typeInput(example.args[index], kind)))
          }
        >
          {say(WORDS.example)}
        </Link>
      </Note>
      <Stack className={styles.fields}>
        {parameters.map((parameter, index) => (
          <ArgumentField
            key={parameter.name}
            parameter={parameter}
            help={args[parameter.name]}
            text={texts[index]}
            fault={atField && index === faulty && unfinished ? fault?.message(language) : undefined}
            onChange={(text) =>
              setTexts((earlier) => earlier.map((each, other) => (other === index ? text : each)))
            }
          />
        ))}
      </Stack>
      <Stack gap={6} className={styles.preview}>
        <div className={styles.scroll} tabIndex={0} role="group" aria-label={say(RESULT)}>
          <Stack gap={4}>
            {thrown !== undefined && <Trouble thrown={thrown} />}
            {unfinished && <Note>{say(WORDS.waiting)}</Note>}
            {!unfinished && outcome !== undefined && <Outcome outcome={outcome} unit={unit} />}
            {value && <Code>{formula}</Code>}
          </Stack>
        </div>
        <Row>
          <Button
            appearance="primary"
            disabledFocusable={!at || unfinished}
            onClick={() => run({ label: INSERTING, work })}
          >
            {say(
              place ? t(`Insert in ${place}`, `插入到 ${place}`, `${place} に挿入`) : WORDS.nowhere,
            )}
          </Button>
        </Row>
      </Stack>
    </Stack>
  );
}
