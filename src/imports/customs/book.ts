/** The import cost estimate, filled from a review with nothing left open. */
import { type Language, t } from "../../core";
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
      (most, cells) => Math.max(most, textWidth(String(cells[column] ?? "")) + 2),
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
    origin: {
      words: t(
        `Filled from a customs export. The sheet "${name}" lists what was skipped or doubted.`,
        `已根据报关数据填写。跳过或存疑的内容见工作表“${name}”。`,
        `通関データから入力しました。除外・要確認の内容はシート「${name}」にあります。`,
      ),
    },
  });
  const texts = [places.area("imports.reference"), places.area("imports.supplier")];
  const sheets = book.sheets.map((sheet) =>
    sheet.name === texts[0].sheet ? onOneLine(sheet, texts) : sheet,
  );
  const note = `${titleOf(found, fileName)}. ${summaryOf(found)[language]}`;
  return { ...book, sheets: [...sheets, listingOf(found, name, note, language)] };
}
