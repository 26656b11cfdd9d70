/** The import cost estimate, filled from a review with nothing left open. */
import { type Language, type Text, sentences, t } from "../../core";
import type { Area } from "../../sheets/address";
import { textWidth } from "../../sheets/form/fit";
import { freeSheetName } from "../../sheets/free-names";
import type { Book, Sheet } from "../../sheets/model";
import type { Destination, InputRow } from "../../sheets/template";
import { importCost } from "../../standards/cbam/definitive/templates/import-cost";
import { summaryOf, titleOf } from "./describe";
import { cellsOf } from "./figures";
import { type Line, remaining } from "./lines";
import { LISTING_NAME, listingOf, referenceOf } from "./listing";
import { showPlace } from "./places";
import type { Review } from "./review";
import { textAt } from "./rows";

/** Empty rows for declarations that are still to come. */
const SPARE_ROWS = 20;
const WIDEST_TEXT = 32;
/** Leaves room for the arrow of a drop-down. */
const MARGIN = 4;

function inputOf(line: Line): InputRow {
  const declaration = referenceOf(line);
  const place = line.source.origin || !declaration ? showPlace(line).en : "";
  const reference = [declaration, place].filter(Boolean).join(" · ");
  return { ...cellsOf(line), reference, supplier: textAt(line, "supplier") };
}

/** Widens columns of text instead of raising rows: a host takes long over thousands of heights. */
function onOneLine(sheet: Sheet, columns: readonly Area[]): Sheet {
  const columnWidths = [...(sheet.columnWidths ?? [])];
  const [{ row: first, height }] = columns;
  const lines = sheet.rows.slice(first, first + height);
  for (const { column } of columns) {
    const needed = lines.reduce(
      (most, cells) => Math.max(most, textWidth(String(cells[column] ?? "")) + MARGIN),
      0,
    );
    columnWidths[column] = Math.max(columnWidths[column], Math.min(Math.ceil(needed), WIDEST_TEXT));
  }
  const heights = Object.entries(sheet.rowHeights ?? {}).filter(
    ([row]) => +row < first || +row >= first + height,
  );
  const unwrapped = columns.map(({ row, column, width }) => ({
    area: { row, column, height, width },
    style: { wrap: false },
  }));
  return {
    ...sheet,
    columnWidths,
    rowHeights: Object.fromEntries(heights),
    styles: [...(sheet.styles ?? []), ...unwrapped],
  };
}

/** The form's own checks cannot see what the import left out or doubted. */
function originOf({ lines }: Review, sheet: string): Text {
  const doubted = lines.filter(({ doubts }) => doubts.length > 0).length;
  const faulty = lines.filter(({ skipped }) => skipped === "faulty").length;
  return sentences(
    t(
      `Filled from a customs export: see the sheet "${sheet}".`,
      `已根据报关数据填写，详见工作表“${sheet}”。`,
      `通関データから入力しました。シート「${sheet}」を参照してください。`,
    ),
    doubted > 0 &&
      t(`⚠ Lines in doubt: ${doubted}.`, `⚠ ${doubted} 行存疑。`, `⚠ 要確認は ${doubted} 行。`),
    faulty > 0 &&
      t(
        `⚠ Faulty lines left out: ${faulty}.`,
        `⚠ ${faulty} 行有误，未计入。`,
        `⚠ 不備のため除いた明細は ${faulty} 行。`,
      ),
  );
}

export function customsBook(
  found: Review,
  { fileName, language }: { fileName: string; language: Language },
  destination: Destination = {},
): Book {
  const imports = remaining(found.lines).map(inputOf);
  const fitted = (id: string, count: number): number =>
    Math.min(Math.max(count, importCost.sizes[id].default), importCost.sizes[id].max);
  const suppliers = new Set(imports.map(({ supplier }) => supplier).filter(Boolean)).size;
  const name = freeSheetName(LISTING_NAME, destination.taken?.sheets);
  const { book, places } = importCost.layOut({
    ...destination,
    language,
    sizes: {
      imports: fitted("imports", imports.length + SPARE_ROWS),
      suppliers: fitted("suppliers", suppliers),
    },
    inputs: { eori: found.importer, year: found.year, assumedPrice: found.assumedPrice, imports },
    origin: { words: originOf(found, name) },
  });
  const texts = ["reference", "origin", "supplier"].map((id) => places.area(`imports.${id}`));
  const sheets = book.sheets.map((sheet) =>
    sheet.name === texts[0].sheet ? onOneLine(sheet, texts) : sheet,
  );
  const note = `${titleOf(found, fileName)}. ${summaryOf(found)[language]}`;
  return { ...book, sheets: [...sheets, listingOf(found, name, note, language)] };
}
