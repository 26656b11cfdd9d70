import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { cellName } from "../../src/audit/cells";
import { isErrorCell } from "../../src/core";
import { readContents } from "../../src/files/read-contents";
import { fromStored } from "../../src/files/stored-formula";
import { tokenise } from "../../src/sheets/formula";
import { isFormula } from "../../src/sheets/model";
import { templates } from "../../tools/catalogue";
import { recalculate } from "../../standalone/recalc/recalculate";
import { member, replaceMethod, replaceProperty } from "../../standalone/univer/members";
import { PROVEN, standingOf } from "../../standalone/univer/proven";
import { samplesIn } from "../support/samples";

const LIBRE_OFFICE = join(__dirname, "../fixtures/proofs/libreoffice.xlsx");
const EXCEL = samplesIn("excel-results");

/** What came of a file, and the functions of the formulas that gave its stored values. */
async function check(path) {
  const bytes = new Uint8Array(readFileSync(path));
  const { formulas, differences, errors } = await recalculate(bytes);
  const kept = new Set(errors.filter(({ kept }) => kept).map(({ cell }) => cellName(cell)));
  const confirmed = readContents(bytes)
    .sheets.flatMap((sheet) => sheet.formulas)
    .filter(({ cell }) => !kept.has(cellName(cell)))
    .flatMap(({ text }) => tokenise(fromStored(text).replaceAll("@", "SINGLE()")))
    .flatMap(({ type, text }) => (type === "function" ? text : []));
  return { formulas, differences, kept: [...kept], confirmed };
}

test("the engine gives LibreOffice's results", async () => {
  const listed = readFileSync(join(LIBRE_OFFICE, "../formulas.txt"), "utf8").match(/^[^#\n]/gm);
  expect(await check(LIBRE_OFFICE)).toMatchObject({
    formulas: listed.length + 1,
    differences: [],
    kept: [],
  });
});

(EXCEL ? test : test.skip)(
  "each proven function gives Excel's results, or LibreOffice's",
  async () => {
    const checks = [];
    for (const name of readdirSync(EXCEL).filter((each) => each.endsWith(".xlsx"))) {
      checks.push(await check(join(EXCEL, name)));
    }
    const all = (part) => checks.flatMap((each) => each[part]);
    expect(all("differences").filter(({ stored }) => !isErrorCell(stored))).toEqual([]);
    // Excel refuses DATE(9999,13,-1), which is 29 December 9999 here.
    expect(all("differences")).toHaveLength(1);
    expect(all("kept").length / all("formulas").reduce((a, b) => a + b)).toBeLessThan(0.025);
    const confirmed = new Set([...all("confirmed"), ...(await check(LIBRE_OFFICE)).confirmed]);
    expect([...PROVEN].filter((name) => !confirmed.has(name))).toEqual([]);
  },
);

test("the manual lists the proven functions", () => {
  const [, table] = /## Proven([^]*?)\nSo are/.exec(
    readFileSync(join(__dirname, "../../docs/engine.md"), "utf8"),
  );
  expect(table.match(/\b[A-Z][A-Z\d.]*\b/g).sort()).toEqual([...PROVEN].sort());
});

const knownIn = ({ sheets, names = [] }) => ({
  hasFunction: () => true,
  names: new Set(names.map(({ name }) => name.toUpperCase())),
  sheets: new Set(sheets.map(({ name }) => name.toUpperCase())),
});

test.each(templates)("every formula of $id is proven", (template) => {
  const book = template.build({ example: true });
  const known = knownIn(book);
  const doubts = book.sheets
    .flatMap(({ rows }) => rows.flat().filter(isFormula))
    .flatMap(({ formula }) => {
      const { obstacle, doubt } = standingOf(formula, known);
      return (obstacle ?? doubt)?.en ?? [];
    });
  expect([...new Set(doubts)]).toEqual([]);
});

test.each([
  ['=LET(x,list#,IF(x="a, b",{1,2;3,4},SUM(S!A1#,(1+2)*3)))', undefined],
  ["=SUM(A1:B2 B2:C3)", "A space between ranges"],
  ["=IF(A1, (A2), B1) + (A1) * (B1)", undefined],
  ["=LARGE((A1,B1),1)", "A list of ranges"],
  ["=LET(f,LAMBDA(x,x),f(1))", "LAMBDA"],
  ["=PERCENTILE(S:S!A1,1)", "PERCENTILE"],
  ["=INDEX(S:S!A1,1)", "A span of sheets"],
])("the doubt about %s is %s", (formula, doubt) => {
  const known = knownIn({ sheets: [{ name: "S" }], names: [{ name: "list" }] });
  const standing = standingOf(formula, known);
  expect([standing.obstacle, standing.doubt?.en.slice(0, doubt?.length)]).toEqual([
    undefined,
    doubt,
  ]);
});

test("a repair whose member is gone stops the start", () => {
  for (const repair of [member, replaceMethod, replaceProperty]) {
    expect(() => repair({}, "_gone", () => undefined)).toThrow("Univer has no _gone");
  }
  expect(() => replaceMethod(undefined, "calculate", () => undefined)).toThrow("Univer has no");
});
