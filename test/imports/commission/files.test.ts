import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { FileError } from "../../../src/files/file-error";
import { checkWorkbook } from "../../../src/imports/commission";
import { checkBook } from "../../../src/imports/commission/check-sheet";
import { reportBook } from "../../../src/imports/commission/report";
import { checkAsJson } from "../../../src/imports/commission/summary";
import { supplierFile } from "../../support/supplier-file";
import { OVERVOLTAGE } from "./support";

const SEED = 1773;

test.each([
  ["an empty file", async () => new Uint8Array(), /empty/],
  ["text", async () => strToU8("a,b\n1,2"), /not an .xlsx/],
  ["a file cut short", async () => (await supplierFile()).slice(0, 3000), /cut short/],
  ["another workbook", () => supplierFile({}, ["A"]), /no sheet "VersionDocumentation"/],
  [
    "another version",
    () => supplierFile({ version: { B3: 45222 } }),
    /B3 = 45222.*2\.1 or 2\.1\.1/,
  ],
  ["an inserted row", () => supplierFile({ D: { C597: 10 } }), /inserted.*D_Processes!C596/],
])("%s gets one message that names the cause", async (_, make, message) => {
  await expect(checkWorkbook(await make())).rejects.toThrow(message);
});

test("it can be cancelled", async () => {
  const signal = AbortSignal.abort("stop");
  await expect(checkWorkbook(await supplierFile(), { signal })).rejects.toBe("stop");
});

/** The JSON, or undefined for our own refusal. Anything else that is thrown fails the test. */
async function outcome(bytes) {
  try {
    return checkAsJson(await checkWorkbook(bytes), "en");
  } catch (thrown) {
    if (thrown instanceof FileError) return undefined;
    throw thrown;
  }
}

test("a damaged byte gives the same result or our message, never another number", async () => {
  const sound = await supplierFile();
  const expected = await outcome(sound);
  const damage = fc.tuple(fc.nat(sound.length - 1), fc.integer({ min: 1, max: 255 }));
  const property = fc.asyncProperty(damage, async ([at, bits]) => {
    const bytes = sound.slice();
    bytes[at] ^= bits;
    expect([expected, undefined]).toContainEqual(await outcome(bytes));
  });
  await fc.assert(property, { seed: SEED, numRuns: 120 });
});

test("a part that is cut or spliced gives a result or our message", async () => {
  const parts = unzipSync(await supplierFile());
  const cut = fc.tuple(fc.constantFrom(...Object.keys(parts)), fc.nat(2000), fc.nat(2000));
  const property = fc.asyncProperty(cut, async ([path, from, length]) => {
    const part = Uint8Array.from([
      ...parts[path].slice(0, from),
      ...parts[path].slice(from + length),
    ]);
    const json = await outcome(zipSync({ ...parts, [path]: part }));
    expect(json === undefined || "warnings" in json).toBe(true);
  });
  await fc.assert(property, { seed: SEED, numRuns: 60 });
});

test("whatever the cells hold, there is a check sheet and a report, with no broken number", async () => {
  const value = fc.constantFrom(
    null,
    "",
    0,
    -1,
    0.5,
    1e308,
    1e-300,
    true,
    "x",
    "1,186",
    "97%",
    "#N/A",
    "=1+1",
  );
  const cells = (addresses) =>
    fc.dictionary(fc.constantFrom(...addresses.split(" ")), value, { maxKeys: 4 });
  const changes = fc.record({
    A: cells("I9 L9 E83 L83 E84 L84 F83 E102 L102 E85"),
    B: cells("D17 F17 G17 H17 J17 K17 N17 R17 AK98 AT98 F98 E113 V113").map((B) => ({
      ...OVERVOLTAGE,
      ...B,
    })),
    C: cells("H26 I26 K26 M26 L27"),
    D: cells("L16 L17 L27 L32 L54 L57 L58 M61 L65 L66 L71 L72 L81 L97"),
    E: cells("L17 L28 L29 L49 L50 L51 M49"),
    S: cells("D10 F10 H10 I10 M10 AB10"),
  });
  const property = fc.asyncProperty(changes, async (changed) => {
    const check = await checkWorkbook(await supplierFile(changed));
    const { sheets } = checkBook(check, { file: "a.xlsx", language: "en" });
    const contents = [...sheets, ...reportBook(check, "en").sheets].flatMap(({ rows }) =>
      rows.flat(),
    );
    expect(contents.filter((cell) => typeof cell === "number" && !Number.isFinite(cell))).toEqual(
      [],
    );
    expect(sheets[0].rows.flat().filter((cell) => cell?.formula)).toEqual([]);
    expect(check.warnings.filter(({ text }) => /NaN|undefined|Infinity/.test(text.en))).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 40 });
});
