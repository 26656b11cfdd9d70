import type { Text } from "../../src/core";
import type { Edit, Workbook } from "../../src/sheets/workbook";
import { addBook } from "./add-book";
import { expectCalls } from "./calculation";
import { toBase64, workbookFile } from "./files";
import {
  readAreas,
  readNamedArea,
  readNames,
  readSelection,
  readSpills,
  readUsedAreas,
} from "./read";
import { readBack } from "./read-back";
import { inExcel, isOnTheWeb, rangeOf } from "./requests";
import { writeEdits } from "./write";

/** The highest minor version of a requirement set that is looked for. */
const NEWEST_SET = 30;

function supported(set: string): string {
  const versions = Array.from({ length: NEWEST_SET }, (_, at) => `1.${NEWEST_SET - at}`);
  const newest = versions.find((version) =>
    Office.context.requirements.isSetSupported(set, version),
  );
  return `${set} ${newest ?? "none"}`;
}

function describe(): string {
  const { diagnostics, displayLanguage } = Office.context;
  const sets = ["ExcelApi", "CustomFunctionsRuntime"].map(supported);
  return [`Excel ${diagnostics.version}`, diagnostics.platform, displayLanguage, ...sets].join(
    ", ",
  );
}

/** `Workbook` over Office.js. `notify` is told what went amiss in a change that was still made. */
export function excelWorkbook(notify: (text: Text) => void): Workbook {
  let hearing: Promise<unknown> = Promise.resolve();
  const selectionListeners = new Set<() => void>();
  Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, () =>
    selectionListeners.forEach((listener) => listener()),
  );

  async function lookOver(edits: readonly Edit[]): Promise<void> {
    expectCalls();
    // The change has been made, so a failure to look at it must not be reported as its failure.
    const amiss = await inExcel((context) => readBack(context, edits)).catch(() => undefined);
    if (amiss) notify(amiss);
  }

  const workbook: Workbook = {
    host: "excel",
    isOnTheWeb,
    describe,
    names: () => inExcel(readNames),
    usedAreas: () =>
      inExcel(async (context) => readUsedAreas(context, (await readNames(context)).sheets)),
    namedArea: (name) => inExcel((context) => readNamedArea(context, name)),

    selection: () => inExcel(readSelection),
    select: (area) =>
      inExcel(async (context) => {
        context.workbook.worksheets.getItem(area.sheet).activate();
        rangeOf(context, area).select();
      }),
    onSelectionChanged(listener) {
      selectionListeners.add(listener);
      return () => selectionListeners.delete(listener);
    },

    read: (areas) => inExcel((context) => readAreas(context, areas)),
    spillsAt: (cells) => inExcel((context) => readSpills(context, cells)),
    async write(edits) {
      await writeEdits(edits);
      await lookOver(edits);
    },
    async addBook(book, progress) {
      await addBook(book, notify, progress);
      await lookOver(
        book.sheets.map(({ name, rows }) => ({
          at: { sheet: name, row: 0, column: 0 },
          contents: rows,
        })),
      );
    },
    removeSheet: (name) =>
      inExcel(async (context) => context.workbook.worksheets.getItem(name).delete()),

    calls(cell) {
      // One at a time, or each would also hear the other's recalculation.
      const calls = hearing.then(async () => (await import("./calls")).callsOf(workbook, cell));
      hearing = calls.catch(() => undefined);
      return calls;
    },
    undrawnCharts: async () => [],

    toFile: workbookFile,
    // Excel names the new workbook itself; the user names the file on saving.
    deliver: (_, bytes) =>
      inExcel(async () => void (await Excel.createWorkbook(await toBase64(bytes)))),
  };
  return workbook;
}
