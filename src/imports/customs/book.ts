/** The import cost estimate, filled from a review with nothing left open. */
import { type Language, t } from "../../core";
import { freeSheetName } from "../../sheets/free-names";
import type { Book } from "../../sheets/model";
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

function inputOf(line: Line): InputRow {
  const declaration = referenceOf(line);
  const place = line.source.origin || !declaration ? showPlace(line).en : "";
  const reference = [declaration, place].filter(Boolean).join(" · ");
  return { ...cellsOf(line), reference, supplier: textAt(line, "supplier") };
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
  const book = importCost.build({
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
  const note = `${titleOf(found, fileName)}. ${summaryOf(found)[language]}`;
  return { ...book, sheets: [...book.sheets, listingOf(found, name, note, language)] };
}
