import fc from "fast-check";
import { FileError } from "../../src/files/file-error";
import { hostCopy } from "../../src/files/patch/host-copy";
import { readBook } from "../../src/files/read-book";
import { recalculate } from "../../standalone/recalc/recalculate";
import { openHeadless } from "../../standalone/univer/headless";
import { textsOf, zipTexts } from "../support/raw-xlsx";

const language = "en";
const rows = [
  [1.26, { formula: "=GHG.ROUND(A1:A2,1)" }, { formula: "=XLOOKUP(A1,A1:A2,B1#)" }],
  [2.52, null, { formula: '=GHG.GWP("N2O","AR0")' }],
];
let workbook, saved;
beforeAll(async () => {
  workbook = await openHeadless({ sheets: [{ name: "Audit", rows }] });
  saved = await workbook.toFile();
});
afterAll(() => workbook.dispose());

describe("a host that cannot give its file", () => {
  beforeAll(() => void (workbook.toFile = async () => undefined));

  test("needs a saved copy, and names the errors that became values", async () => {
    expect(await hostCopy(workbook, { language })).toBeUndefined();
    const { bytes, errors } = await hostCopy(workbook, { language, saved });
    expect(errors).toEqual([{ sheet: "Audit", row: 1, column: 2 }]);
    const { book } = await readBook(bytes);
    expect(book.sheets[0].rows.map((line) => line[1])).toEqual([1.3, 2.5]);
    expect(new Set(book.sheets.map(({ name }) => name)).size).toBe(2);
  });

  test("stops when cancelled", async () => {
    const signal = AbortSignal.abort();
    await expect(hostCopy(workbook, { language, saved, signal })).rejects.toBe(signal.reason);
  });

  test("refuses a copy that is out of date, or of another workbook", async () => {
    await workbook.write([{ at: { sheet: "Audit", row: 8, column: 0 }, contents: [["new"]] }]);
    await expect(hostCopy(workbook, { language, saved })).rejects.toThrow("Audit!A9");
    await workbook.addBook({ sheets: [{ name: "More", rows: [] }] });
    await expect(hostCopy(workbook, { language, saved })).rejects.toThrow("other sheets");
  });
});

describe("a damaged file gives a copy or our message", () => {
  const settings = { seed: 6, numRuns: 20 };
  async function survives(bytes) {
    const outcome = await recalculate(bytes, { copy: { language, host: "test" } }).catch(
      (thrown) => thrown,
    );
    if (outcome instanceof Error || !outcome.copy) expect(outcome).toBeInstanceOf(FileError);
    else expect((await readBook(outcome.copy.bytes)).stored.length).toBeGreaterThan(1);
  }

  test(
    "with a byte changed or its end cut off",
    () =>
      fc.assert(
        fc.asyncProperty(fc.nat(), fc.option(fc.nat(255)), (place, byte) => {
          const at = place % saved.length;
          return survives(byte === null ? saved.slice(0, at) : saved.with(at, byte));
        }),
        settings,
      ),
    120_000,
  );

  test("with a character that does not exist", () => {
    const [parts, path] = [textsOf(saved), "xl/worksheets/sheet1.xml"];
    return survives(zipTexts({ ...parts, [path]: parts[path].replace("XLOOKUP", "&#x110000;") }));
  });

  test("with a part's XML broken", () => {
    const parts = textsOf(saved);
    const paths = Object.keys(parts).filter((path) => !/theme|docProps/.test(path));
    const junk = fc.constantFrom("", "<", '"', "&", "&#x110000;", "99999999", "</c>", "(", "-1");
    return fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...paths),
        fc.nat(),
        fc.nat(12),
        junk,
        (path, place, cut, put) => {
          const at = place % parts[path].length;
          const broken = parts[path].slice(0, at) + put + parts[path].slice(at + cut);
          return survives(zipTexts({ ...parts, [path]: broken }));
        },
      ),
      settings,
    );
  }, 120_000);
});
