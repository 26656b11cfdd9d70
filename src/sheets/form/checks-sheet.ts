/** The sheet that counts every table's lines and gathers all that needs attention, with its cell. */
import { t } from "../../core/text";
import { type SheetArea, columnName, quoteSheet } from "../address";
import { ourCalls } from "../blanks";
import { literal } from "../formula";
import type { Sheet } from "../model";
import type { Block, Column, FixedRow, Label } from "./blocks";
import { byId, mapEach } from "./columns";
import { firstOf, firstWarning, warning } from "./formulas";
import { layOut } from "./layout";
import type { Draft } from "./page";
import type { PlacedField, PlacedTable } from "./places";
import { REFUSED, fieldDoubts, fixedRows, invalid } from "./row-checks";
import { END_MARK, isOpen } from "./table-block";
import { WARNING } from "./wording";

export const CHECKS_NAME = t("Checks", "检查", "チェック");
export const NOT_FILLED_IN = t("not filled in", "尚未填写", "未入力");

const WORDS = {
  note: t(
    "Nothing is typed here. The first sheet lists what these checks find. What counts as an unusual figure is our choice, not a limit of the standard.",
    "本表无需填写，检查结果列于第一张工作表。数值是否异常的界限为本产品的约定，并非标准的限值。",
    "このシートに入力は不要です。結果は最初のシートに表示されます。異常値の目安は本製品の取り決めで、規定の限度ではありません。",
  ),
  sheet: t("Sheet", "工作表", "シート"),
  subject: t("Subject", "对象", "対象"),
  lines: t("Lines", "行数", "行数"),
  unfinished: t("Unfinished", "未填完", "未完了"),
  outside: t("Cells outside", "表外单元格", "表外のセル"),
  inserted: t("Rows inserted", "插入的行", "挿入行"),
  line: t("First line", "首行", "最初の行"),
  rank: t("No.", "序号", "番号"),
  cell: t("Cell", "单元格", "セル"),
  message: t("Finding", "发现的问题", "指摘"),
  advice: t("What the checks say", "提示用语", "指摘の文言"),
  error: t("error", "错误值", "エラー"),
  addIn: t("The add-in", "加载项", "アドイン"),
};

const ADVICE = {
  addIn: t(
    "The Emission Formulas add-in is not loaded. Open it, then this file again.",
    "未加载“排放公式”加载项。请先打开加载项，再重新打开本文件。",
    "「排出量関数」アドインが読み込まれていません。アドインを開いてから、このファイルを開き直してください。",
  ),
  blanks: t(
    "This Excel reads empty cells as 0. Press Guard blanks on the pane's Templates tab.",
    "此 Excel 把空单元格当作 0。请在任务窗格的“模板”页点击“保护空白”。",
    "この Excel は空セルを 0 と読みます。作業ウィンドウの「様式」で「空白を保護」を押してください。",
  ),
  outside: t(
    "Lines outside the table are not counted. Use Add rows in the pane to take them in.",
    "表格之外的行未被计入。请用任务窗格的“增加行”将其纳入。",
    "表の外の行は集計されません。作業ウィンドウの「行を追加」で取り込んでください。",
  ),
  inserted: t(
    "An inserted row is not counted. Use Add rows in the pane to take it in.",
    "插入的行未被计入。请用任务窗格的“增加行”将其纳入。",
    "挿入した行は集計されません。作業ウィンドウの「行を追加」で取り込んでください。",
  ),
  extra: t(
    "This table takes no more lines. Move the figures into its printed rows, and delete the extra row.",
    "此表不能增加行。请把数据移入表中已有的行，并删除多余的行。",
    "この表には行を追加できません。値を既定の行に移し、余分な行を削除してください。",
  ),
  slots: t(
    "Only the printed rows count. Use Add rows in the pane for more, move the figures there, and delete the extra row.",
    "只有表中已有的行才被计入。请用任务窗格的“增加行”添加，把数据移入后删除多余的行。",
    "集計されるのは既定の行だけです。作業ウィンドウの「行を追加」で増やし、値を移して余分な行を削除してください。",
  ),
};

/** One thing that is watched. Each part but the first two is a formula. */
interface Watch {
  sheet: string;
  subject: Label;
  message: string;
  cell: string;
  line?: string;
  key?: string;
}

function advise(what: keyof typeof ADVICE): string {
  return `"${WARNING} "&[advice.words:${what}]`;
}

/** `row` is a formula, so that the link follows inserted rows. */
function watchCell(area: SheetArea, row: string, subject: Label, message: string): Watch {
  const cell = `${literal(`${quoteSheet(area.sheet)}!${columnName(area.column)}`)}&${row}`;
  return { sheet: area.sheet, subject, message, cell };
}

/** `line` counts from the table's first row; `column` from 1. */
function watchLine(
  { body, block }: PlacedTable,
  line: string,
  message: string,
  column: string | number,
): Watch {
  const row = `ROW([${block.table}!header])+[@line]`;
  const cell = `${literal(`${quoteSheet(body.sheet)}!`)}&ADDRESS(${row},${column},4)`;
  return { sheet: body.sheet, subject: block.label, line, message, cell };
}

function tallyRow({ block, body }: PlacedTable, sheets: readonly Sheet[], draft: Draft): FixedRow {
  const { table, spills, columns } = block;
  const [frame, inputs, status] = ["!frame", "!inputs", ".status"].map(
    (part) => `[${table}${part}]`,
  );
  const { row, width } = draft.places.area(`${table}!frame`);
  const header = sheets.find(({ name }) => name === body.sheet)?.rows.slice(row, body.row) ?? [];
  const headings = header.flatMap((cells) => cells.slice(0, width)).filter(Boolean).length;
  const mark = isOpen(block) ? `-COUNTIF(INDEX(${frame},0,1),"${END_MARK}*")` : "";
  const grows = isOpen(block) && !draft.references.repeated.has(table);
  const height = isOpen(block) ? body.height : fixedRows(block).length;
  const withoutFormulas =
    spills || columns.status.spill ? "0" : `SUMPRODUCT(ISBLANK(${status})*(1-ISBLANK(${inputs})))`;
  const formulas = {
    outside: `MAX(0,COUNTA(${frame})-COUNTA(${inputs})${mark}-${headings})`,
    inserted: grows ? withoutFormulas : `MAX(0,ROWS(${inputs})-${height})`,
    lines: `ROWS(${status})-COUNTBLANK(${status})+SIGN([@outside]+[@inserted])`,
    unfinished: `[@lines]-COUNTIF(${status},[!ready])`,
  };
  const cells = mapEach(formulas, (formula) => ({ formula }));
  return { key: table, cells: { sheet: body.sheet, subject: block.label, ...cells } };
}

function strays(placed: PlacedTable): Watch {
  const { table } = placed.block;
  const [outside, inserted] = ["outside", "inserted"].map((id) => `[tally.${id}:${table}]`);
  const grows = isOpen(placed.block);
  const closed = placed.block.slots ? "slots" : "extra";
  const extra = `ROWS([${table}!inputs])`;
  const line = firstOf([
    [outside, `${extra}+1`],
    [inserted, `IFERROR(MATCH(TRUE,ISBLANK([${table}.status]),0),${extra})`],
  ]);
  const message = firstOf([
    [outside, advise(grows ? "outside" : closed)],
    [inserted, advise(grows ? "inserted" : closed)],
  ]);
  return { ...watchLine(placed, line, message, 1), key: `${table}_strays` };
}

/** Each kind of warning in a column, and how many lines have it. */
function warnings(placed: PlacedTable, id: string, { wording, places }: Draft): Watch {
  const { table, columns } = placed.block;
  const cells = `[${table}.${id}]`;
  const line = `IFERROR(MATCH(TRUE,IFERROR(LEFT(${cells})="${WARNING}",TRUE),0),"")`;
  const kinds = `LET(kind,UNIQUE(FILTER(${cells},LEFT(${cells})="${WARNING}")),TEXTJOIN("; ",TRUE,kind&" ×"&COUNTIF(${cells},kind)))`;
  const message = `IF([@line]="","",IFERROR(${kinds},${warning(wording.label(WORDS.error))}))`;
  const own = Object.keys(columns).indexOf(id) + 1;
  const typed =
    id === "status" && places.has(`${table}!inputs`) ? places.area(`${table}!inputs`).width : 0;
  const needed = Object.values(columns)
    .slice(0, typed)
    .map(({ required }) => (required ? 1 : 0));
  const lacking = `IFERROR(MATCH(1,(INDEX([${table}!inputs],[@line],0)="")*{${needed.join(",")}},0),${own})`;
  return {
    ...watchLine(placed, line, message, needed.includes(1) ? lacking : own),
    key: `${table}_${id}`,
  };
}

function tableWatches(placed: PlacedTable, draft: Draft): Watch[] {
  const { table, columns, label, required, requiredIf } = placed.block;
  const listed = Object.keys(columns).filter(
    (id) => columns[id].listed ?? /^(status|check)$/.test(id),
  );
  const isEmpty = requiredIf ? `AND([${table}!lines]=0,${requiredIf})` : `[${table}!lines]=0`;
  const empty = firstWarning([[isEmpty, draft.wording.label(NOT_FILLED_IN)]]);
  const column = Object.values(columns).findIndex((each) => each.required);
  const first = { ...placed.body, column: Math.max(0, column) };
  const row = `ROW([${table}!header])+${first.row - draft.places.area(`${table}!header`).row}`;
  const found = listed.map((id) => warnings(placed, id, draft));
  return required || requiredIf ? [watchCell(first, row, label, empty), ...found] : found;
}

function fieldWatches(id: string, { area, field }: PlacedField, draft: Draft): Watch[] {
  const { wording, places } = draft;
  const { label, required, formula = "" } = field;
  const [cell, refused] = [`[${id}]`, warning(wording.label(REFUSED))];
  const doubts = fieldDoubts(id, field, wording);
  const cases: [string, string][] = [];
  const passOn = (from: string): number => cases.push([`LEFT(${from})="${WARNING}"`, from]);
  if (required) cases.push([`${cell}=""`, warning(wording.label(NOT_FILLED_IN))]);
  if (formula.includes(WARNING)) passOn(cell);
  if (places.has(`${id}!remark`)) passOn(`[${id}!remark]`);
  else for (const [test, words] of doubts) cases.push([test, warning(words)]);
  if (cases.length === 0 && ourCalls(formula).length === 0) return [];
  const found = firstOf([[`ISERROR(${cell})`, refused], ...cases]);
  const message = doubts.length > 0 ? `IFERROR(${found},${refused})` : found;
  return [watchCell(area, `ROW(${cell})`, label, message)];
}

/** What withholds every headline figure. None of it may depend on one. */
function stops(typed: readonly PlacedTable[], { places, wording, references }: Draft): Watch[] {
  const probe = firstOf([
    ["ISERROR([!probe])", advise("addIn")],
    ["ABS([!probe]/[!probe_expected]-1)>0.000001", advise("blanks")],
  ]);
  const unfit = [...places.fields].flatMap(([id, { area, field }]) => {
    const findings = references.readNatively.has(id)
      ? invalid([{ ...field, cell: `[${id}]` }], wording)
      : [];
    const message = `IFERROR(${firstWarning(findings)},${warning(wording.label(WORDS.error))})`;
    return findings.length > 0 ? [watchCell(area, `ROW([${id}])`, field.label, message)] : [];
  });
  return [
    watchCell(places.area("!probe"), "ROW([!probe])", wording.label(WORDS.addIn), probe),
    ...typed.map(strays),
    ...unfit,
  ];
}

function watchRow({ sheet, subject, message, cell, line, key }: Watch): FixedRow {
  const computed = (formula: string): FixedRow["cells"][string] => ({ formula, words: true });
  return {
    key,
    cells: {
      sheet,
      subject,
      message: computed(message),
      cell: computed(`IF([@message]="","",${cell})`),
      line: line ? { formula: line } : "",
    },
  };
}

/** `sheets` are the form's other sheets, laid out. */
export function checksSheet(sheets: readonly Sheet[], draft: Draft): Sheet {
  const { places, wording } = draft;
  const tables = [...places.tables.values()];
  const typed = tables.filter(({ block }) => places.has(`${block.table}!inputs`));
  const blocking = stops(typed, draft);
  const order = ({ sheet }: Watch): number => sheets.findIndex(({ name }) => name === sheet);
  const others = [
    ...[...places.fields].flatMap(([id, field]) => fieldWatches(id, field, draft)),
    ...tables.flatMap((table) => tableWatches(table, draft)),
  ].sort((a, b) => order(a) - order(b));

  const column = (id: keyof typeof WORDS, width = 12): Column => ({
    label: wording.label(WORDS[id]),
    width,
    format: "#,##0",
  });
  const named = { sheet: column("sheet", 22), subject: column("subject", 44) };
  const found = { message: column("message", 60), cell: column("cell", 26), line: column("line") };
  const rank = `IF([@message]="","",COUNTIF([todo.message:1]:[@message],"${WARNING}*"))`;
  const counts = (["lines", "unfinished", "outside", "inserted"] as const).map((id) => ({ id }));
  const hasSlots = typed.some(({ block }) => block.slots);
  const advice = Object.entries(ADVICE)
    .filter(([key]) => hasSlots || key !== "slots")
    .map(([key, text]) => ({
      key,
      cells: { sheet: "", subject: "", words: wording.own(text, " ") },
    }));
  const blocks: Block[] = [
    { note: wording.label(WORDS.note) },
    {
      table: "todo",
      columns: { ...named, ...found, rank: { ...column("rank"), formula: rank } },
      rows: [...blocking, ...others].map(watchRow),
    },
    {
      table: "tally",
      columns: { ...named, ...byId(counts, ({ id }) => column(id)) },
      rows: typed.map((table) => tallyRow(table, sheets, draft)),
    },
    {
      table: "advice",
      columns: { ...named, words: { label: wording.label(WORDS.advice) } },
      rows: advice,
    },
  ];
  const name = wording.officially(CHECKS_NAME);
  const sheet = layOut({ name, title: wording.label(CHECKS_NAME), blocks }, draft, true);

  for (const id of ["message", "cell"]) {
    places.addArea(`alerts!${id}`, { ...places.area(`todo.${id}`), height: blocking.length });
  }
  for (const { table } of typed.map(({ block }) => block)) {
    for (const id of ["lines", "unfinished"])
      places.addArea(`${table}!${id}`, places.area(`tally.${id}:${table}`));
    for (const id of ["strays", "status", "check"]) {
      if (places.table("todo").keys.has(`${table}_${id}`)) {
        places.addArea(`${table}!${id}_found`, places.area(`todo.message:${table}_${id}`));
      }
    }
  }
  return sheet;
}
