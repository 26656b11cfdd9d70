/** Reads the tables of an export into columns, before any question is answered. */
import { type Text, t } from "../../core";
import { FileError } from "../../files/file-error";
import type { Table } from "../../files/tables/table";
import { type Watcher, pacer } from "../pace";
import { readingFault } from "../sources";
import { applyLines } from "./lines";
import { pivot } from "./pivot";
import type { ExportSheet, Line } from "./sheet";
import { MOST_CELLS, SheetReader, isRecord, tooLarge } from "./sheet-reader";
import { splitStacks } from "./side-by-side";

const NO_GAS = t(
  "No table of flue gas data was found. It needs a header such as 监测时间, 颗粒物, SO2, NOx or 氧含量 above rows of figures, in UTF-8, UTF-16 or GBK, split by commas, semicolons or tabs.",
  "未找到烟气数据表。数据行上方须有“监测时间”“颗粒物”“SO2”“NOx”“氧含量”等表头；文本须为 UTF-8、UTF-16 或 GBK 编码，以逗号、分号或制表符分隔。",
  "排ガスデータの表が見つかりません。数値の行の上に「监测时间」「颗粒物」「SO2」「NOx」「氧含量」などの見出しが必要です。テキストは UTF-8、UTF-16、GBK のいずれかで、カンマ、セミコロン、タブ区切りにしてください。",
);
const NO_FIGURES = t(
  "The table has a header but no rows of figures under it.",
  "表格只有表头，下方没有数据行。",
  "表に見出しはありますが、その下に数値の行がありません。",
);

function otherSheet(name: string, hasNoHeader: boolean): Text {
  return hasNoHeader
    ? t(
        `The sheet "${name}" has records but no header, and is left out. To include it, copy the header there.`,
        `工作表“${name}”有记录但没有表头，未予导入。如需纳入，请将表头复制过去。`,
        `シート「${name}」は記録だけで見出しがないため、取り込んでいません。含めるには見出しをコピーしてください。`,
      )
    : t(
        `The sheet "${name}" is not used: it has no table of flue gas figures.`,
        `工作表“${name}”没有烟气数据表，未使用。`,
        `シート「${name}」には排ガスデータの表がないため、使用していません。`,
      );
}

/** The flue gas sheets of one file. Each tells of the file's other sheets. */
function sheetsOf(readers: readonly SheetReader[]): [ExportSheet, Line[]][] {
  const finished = readers.map((reader) => reader.finish());
  const others = readers.flatMap(({ table: { name }, opening }, at) =>
    opening && !finished[at] ? { name, hasNoHeader: isRecord(opening) } : [],
  );
  const notes = others.map(({ name }) => ({ what: otherSheet(name, false), runs: [] }));
  const doubts = others
    .filter(({ hasNoHeader }) => hasNoHeader)
    .map(({ name }) => ({ key: name, what: otherSheet(name, true) }));
  const sheets = finished.filter((each) => each !== undefined);
  if (sheets.length === 0) {
    throw new FileError(readers.some(({ header }) => header) ? NO_FIGURES : NO_GAS);
  }
  return sheets.map(([sheet, lines]) => [
    { ...sheet, notes: [...sheet.notes, ...notes], doubts: [...sheet.doubts, ...doubts] },
    lines,
  ]);
}

/** The sheets that hold flue gas data: at least one of each file, or it throws a FileError. */
export async function readExport(
  tables: readonly Table[],
  watcher: Watcher = {},
): Promise<ExportSheet[]> {
  const pause = pacer(watcher);
  const readers = tables.map((table) => new SheetReader(table));
  const sheets: ExportSheet[] = [];
  let file: string | undefined;
  try {
    for (const [at, reader] of readers.entries()) {
      file = reader.table.file;
      for await (const batch of reader.table.batches()) {
        reader.addBatch(batch);
        if (reader.isOther) break;
        const cells = readers.reduce((total, { cellCount }) => total + cellCount, 0);
        if (cells > MOST_CELLS || reader.willOverflow(batch.done)) throw new FileError(tooLarge());
        await pause((at + batch.done) / tables.length);
      }
    }
    if (readers.length === 0) throw new FileError(NO_GAS);
    for (file of new Set(tables.map((table) => table.file))) {
      for (const [sheet, lines] of sheetsOf(readers.filter(({ table }) => table.file === file))) {
        const parts = splitStacks(await pivot(sheet, pause));
        sheets.push(...parts.map((part) => applyLines(part, lines)));
      }
    }
  } catch (thrown) {
    throw readingFault(thrown, file, watcher);
  }
  return sheets;
}
