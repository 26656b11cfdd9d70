/** Excel 2019 and LibreOffice before 24.8 lack functions such as XLOOKUP, and recalculate on opening. */
import { cellName } from "../../audit/cells";
import { isErrorCell } from "../../core/cells";
import { type Language, t } from "../../core/text";
import { type CellAddress, type SheetArea, reference } from "../../sheets/address";
import { literal, tokenise } from "../../sheets/formula";
import { freeSheetName } from "../../sheets/free-names";
import { FIRST_LISTED_ROW, listingSheet } from "../../sheets/listing";
import type { Stored } from "../../sheets/workbook";
import { addSheet } from "./add-sheet";
import type { Draft } from "./draft";
import { cellsIn } from "./sheet-xml";

/** Functions that came together, newest first, and a call that fails only where they are missing. */
const GENERATIONS = [
  {
    names: `ARRAYTOTEXT BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND HSTACK ISOMITTED LAMBDA
      MAKEARRAY MAP REDUCE SCAN TAKE TEXTAFTER TEXTBEFORE TEXTSPLIT TOCOL TOROW VALUETOTEXT VSTACK
      WRAPCOLS WRAPROWS`.split(/\s+/),
    probe: "_xlfn.REDUCE(0,{1},_xlfn.LAMBDA(_xlpm.a,_xlpm.b,1))",
  },
  {
    names: "FILTER LET RANDARRAY SEQUENCE SINGLE SORT SORTBY UNIQUE XLOOKUP XMATCH".split(" "),
    probe: "_xlfn.XMATCH(1,{1})",
  },
];
/** Excel's limits, in characters. */
const [LONGEST_FORMULA, LONGEST_TEXT] = [8192, 255];
/** Longer results would bury the formula, so they go on a sheet. */
const LONGEST_INLINE = 2000;

const SHEET = t("Stored results", "保存的结果", "保存済みの結果");
const NOTE = t(
  "What the formulas in these cells gave. Only programs too old to calculate them read this sheet.",
  "下列单元格中公式的计算结果。仅供无法计算这些公式的旧版程序读取。",
  "各セルの数式の計算結果です。その数式を計算できない古いソフトだけがこのシートを参照します。",
);

/** Makes formulas calculate where their functions exist, and elsewhere show their stored results. */
export class Fallbacks {
  /** How many formulas have been given one. */
  count = 0;
  private readonly sheet: string;
  private readonly long: { cell: CellAddress; area: SheetArea; rows: Stored[][] }[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly language: Language,
  ) {
    this.sheet = freeSheetName(SHEET[language], draft.tabs);
  }

  /**
   * A stored formula with its fallback, if it needs one; undefined if there is no room for it.
   * IFERROR would not do: it would hide a true error too, and an IFERROR within the formula would
   * turn the missing function into a wrong figure.
   */
  around(stored: string, cell: CellAddress, results: () => Stored[][]): string | undefined {
    const probe = probeFor(stored);
    const start = `IF(ISERROR(${probe}),`;
    if (!probe || stored.startsWith(start)) return stored;

    const rows = results();
    const last = this.long.at(-1)?.area;
    const column = last ? last.column + last.width : 0;
    const size = { height: rows.length, width: rows[0].length };
    const area = { sheet: this.sheet, row: FIRST_LISTED_ROW, column, ...size };
    const inline = constants(rows);
    const formula = `${start}${inline ?? reference(area, true)},${stored})`;
    if (formula.length > LONGEST_FORMULA) return undefined;
    if (inline === undefined) this.long.push({ cell, area, rows });
    this.count++;
    return formula;
  }

  /** Adds the sheet of long results, if there are any. */
  async finish(): Promise<void> {
    if (this.long.length === 0) return;
    const columns = this.long.flatMap(({ cell, area }) =>
      Array.from({ length: area.width }, () => ({ title: cellName(cell), width: 20 })),
    );
    const words = { title: SHEET[this.language], note: NOTE[this.language] };
    const listing = listingSheet({ name: this.sheet, ...words, columns, rows: [] });
    const sheet = await addSheet(this.draft, listing);
    for (const { area, rows } of this.long) {
      const values = rows.flat();
      cellsIn(area)
        .flat()
        .forEach((cell, at) => sheet.setResult(cell, values[at] ?? ""));
      sheet.makeConstant(area);
    }
  }
}

function probeFor(stored: string): string | undefined {
  const called = tokenise(stored)
    .filter(({ type }) => type === "function")
    .map(({ text }) => text.toUpperCase().replace(/^(_XL\w+\.)+/, ""));
  return GENERATIONS.find(({ names }) => called.some((name) => names.includes(name)))?.probe;
}

/** Results as they are written within a formula, if they fit there. */
function constants(rows: Stored[][]): string | undefined {
  const cells = rows.flat();
  const fits = (cell: Stored): boolean =>
    typeof cell !== "string" || (cell.length <= LONGEST_TEXT && !/\p{Cc}/u.test(cell));
  const constant = (cell: Stored): string => (isErrorCell(cell) ? cell.error : literal(cell ?? ""));
  const written = rows.map((line) => line.map(constant).join(",")).join(";");
  if (written.length > LONGEST_INLINE || !cells.every(fits)) return undefined;
  return cells.length > 1 ? `{${written}}` : written;
}
