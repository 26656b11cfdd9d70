/** Reads the open workbook's import lines, and writes the confirmed figures into them. */
import { type Language, type Value, t } from "../../core";
import { type FoundForm, findForms } from "../../sheets/read-back";
import { currentCopies } from "../../sheets/read-back/current";
import { type Cells, type Edit, type Workbook, WorkbookError } from "../../sheets/workbook";
import { importCost } from "../../standards/cbam/definitive/templates/import-cost";
import { type Lines, TABLE, columnsOf, linesOf } from "./lines";
import { recordBook } from "./record-sheet";
import type { Pick, Review } from "./review";

/** Enough to know every sheet by, and to hold a form's first sheet whole. */
const HEAD_ROWS = 200;

const CHANGED = t(
  "The import lines have changed since they were matched, so nothing was filled in. Check the matches again.",
  "匹配之后进口明细已有改动，因此未填入任何内容。请重新核对匹配结果。",
  "突き合わせの後に輸入明細が変更されたため、何も入力していません。候補をもう一度確認してください。",
);

export interface Estimate {
  /** The name of its first sheet. */
  name: string;
  lines: Lines;
}

async function copiesIn(sheets: readonly Cells[]): Promise<FoundForm[]> {
  return currentCopies(await findForms(sheets, [importCost])).copies;
}

/**
 * The names of the workbook's estimates, and the lines of the one `wanted`, or else of the first.
 * Of a long sheet only the typed columns are read: the results are three times as many.
 */
export async function readEstimate(
  workbook: Workbook,
  wanted?: string,
): Promise<{ names: string[]; estimate?: Estimate }> {
  const used = await workbook.usedAreas();
  const sheets = await workbook.read(
    used.map((area) => ({ ...area, height: Math.min(area.height, HEAD_ROWS) })),
  );
  const copies = await copiesIn(sheets);
  const names = copies.map((copy) => copy.sheets[0]);
  const place = Math.max(0, names.indexOf(wanted ?? ""));
  if (copies.length === 0) return { names };
  const last = Math.max(...Object.values(columnsOf(copies[place])).map((column) => column ?? 0));
  const at = used.findIndex(({ sheet }) => sheet === copies[place].table(TABLE)?.grid.name);
  const [area, head] = [used[at], sheets[at]];
  if (area.height > HEAD_ROWS) {
    const [row, height] = [area.row + HEAD_ROWS, area.height - HEAD_ROWS];
    const [rest] = await workbook.read([{ ...area, row, height, width: last + 1 - area.column }]);
    const joined = <T>(top: T[][], below: T[][]): T[][] =>
      Array.from({ length: HEAD_ROWS }, (_, down) => top[down] ?? []).concat(below);
    const [values, formulas] = [
      joined(head.values, rest.values),
      joined(head.formulas, rest.formulas),
    ];
    sheets[at] = { area, values, formulas };
  }
  return {
    names,
    estimate: { name: names[place], lines: linesOf((await copiesIn(sheets))[place]) },
  };
}

/** One edit reaches across empty cells, so that thousands of scattered lines need few. */
function editsOf(lines: Lines, column: number, cells: [row: number, value: Value][]): Edit[] {
  const edits: Edit[] = [];
  let next = -1;
  for (const [row, value] of cells.sort(([a], [b]) => a - b)) {
    const open = edits.at(-1);
    const from = next;
    while (open && next < row && lines.isEmpty(next, column)) next++;
    if (open && next === row) {
      for (let gap = from; gap < row; gap++) open.contents.push([null]);
      open.contents.push([value]);
    } else edits.push({ at: { sheet: lines.sheet, row, column }, contents: [[value]] });
    next = row + 1;
  }
  return edits;
}

/** The picks with their lines where they are now. Throws if one of their lots has changed. */
function moved(picks: readonly Pick[], lines: Lines): Pick[] {
  const lots = new Map(lines.lots.map((lot) => [lot.id, lot]));
  return picks.map((pick) => {
    const lot = lots.get(pick.lot.id);
    if (lot?.rows.length !== pick.lot.rows.length) throw new WorkbookError("failed", CHANGED);
    return { ...pick, lot };
  });
}

/** Fills the lines and adds the record, or does neither. Resolves to the record's name. */
export async function fillLines(
  workbook: Workbook,
  name: string,
  review: Review,
  language: Language,
): Promise<string> {
  const { estimate } = await readEstimate(workbook, name);
  if (estimate?.name !== name) throw new WorkbookError("failed", CHANGED);
  const { lines } = estimate;
  const picks = moved(review.picks, lines);
  const cells = (some: Pick[], value: (pick: Pick) => Value): [number, Value][] =>
    some.flatMap((pick) => pick.lot.rows.map((row): [number, Value] => [row, value(pick)]));
  const figures = cells(picks, ({ offer }) => offer.see);
  const verified = picks.filter(({ lot }) => lot.isVerified);
  const { sheets: taken } = await workbook.names();
  const book = recordBook({ ...review, picks }, { sheet: lines.sheet, language, taken });
  const record = book.sheets[0].name;
  // The record comes first, so that no figure ever stands without its warnings.
  await workbook.addBook(book);
  try {
    await workbook.write([
      ...editsOf(lines, lines.columns.see, figures),
      ...editsOf(
        lines,
        lines.columns.verified,
        cells(verified, () => "no"),
      ),
    ]);
  } catch (thrown) {
    await workbook.removeSheet(record);
    throw thrown;
  }
  return record;
}
