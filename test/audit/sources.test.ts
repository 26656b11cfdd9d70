import { causesOf } from "../../src/audit/causes";
import { cellName } from "../../src/audit/cells";
import { Snapshot } from "../../src/audit/follow/snapshot";
import { readCalls } from "../../src/audit/read-calls";
import { describe as described, sourceAreas } from "../../src/audit/sources";
import { unwrap } from "../../src/core";
import { areaName } from "../../src/sheets/address";
import { openForm } from "../support/forms";
import { area, cell, f, workbooks } from "./support";

const open = workbooks();

/** A user's own sheet, with no name or mark of our forms. */
const FUELS = [
  ["Fuel", "Site", "Amount (t)", "CO2 (t)"],
  ["柴油", "North", 10, f("=CN.FUEL_CO2(C2,A2)")],
  ["汽油", "South", 20, f("=CN.FUEL_CO2(C3,A3)")],
  ["柴油", "North", 30, f("=CN.FUEL_CO2(C4,A4)")],
  [],
];

/** The addresses that a formula under the table leads to; a condition's in brackets. */
async function leadsOf(formulas) {
  const workbook = await open([...FUELS, ...formulas.map((formula) => ["Result", f(formula)])]);
  const cells = await Snapshot.of(workbook);
  const leads = [];
  for (const at of formulas.keys()) {
    const found = await sourceAreas(cells, area(`B${6 + at}`));
    leads.push(
      found.map(({ area, isTest }) => (isTest ? `(${areaName(area)})` : areaName(area))).join(" "),
    );
  }
  return leads;
}

test("a formula leads to the cells of the branch and the rows that it took", async () => {
  const expected = {
    "=SUM(D2:D5)": "D2 D3 D4",
    "=SUM(D2:D4,C:C)*0+C2": "D2 D3 D4 C1 C2 C3 C4",
    "=IF(C2>15,D2,D3)": "D3 (C2)",
    '=SUMIF(B2:B4,"north",D2:D4)': "D2 D4 (B2:B4)",
    '=SUMIFS(D2:D4,C2:C4,">=20",B2:B4,"N*")': "D4 (C2:C4) (B2:B4)",
    "=SUMPRODUCT(--(B2:B4=B3),D2:D4)": "D3 (B3)",
    "=VLOOKUP(A3,A2:D4,4,FALSE)": "D3 (A3)",
    "=INDEX(D2:D4,MATCH(30,C2:C4,0))": "D4 (C4)",
    '=LET(x,XLOOKUP("South",B2:B4,C2:C4),x*2)': "C3",
    // Beyond what is followed: every cell that it names, so that none is hidden.
    "=IF(MEDIAN(C2:C3)>0,D2,D3)": "C2 C3 D2 D3",
  };
  const formulas = Object.keys(expected);
  const leads = await leadsOf(formulas);
  expect(Object.fromEntries(formulas.map((formula, at) => [formula, leads[at]]))).toEqual(expected);
});

test("a cell has its heading and its row's name, and a spilled one is not called typed", async () => {
  const workbook = await open([...FUELS, ["Twice", f("=C2:C4*2")]]);
  const cells = await Snapshot.of(workbook);
  const sources = await described(
    cells,
    ["C3", "B6", "B7", "C2:C4"].map((each) => area(each)),
  );
  expect(sources.map(({ label, kind }) => [label, kind])).toEqual([
    ["Amount (t) · 汽油 South", "typed"],
    ["Twice", "calculated"],
    ["", "calculated"],
    ["Amount (t)", "range"],
  ]);
  expect(await sourceAreas(cells, area("B7"))).toEqual([{ area: area("C3") }]);
});

test("a formula that gives an error leads to its branch too", async () => {
  expect(await leadsOf(["=IF(C2>5,CN.FUEL_CO2(C3,B3),C4)"])).toEqual([
    expect.not.stringContaining("C4"),
  ]);
});

test("far down a large sheet, a cell is named by its own row and the heading above it", async () => {
  const rows = Array.from({ length: 300 }, (_, row) => [
    `Lot ${row + 1}`,
    row,
    ...Array(40).fill(0),
  ]);
  rows[0] = ["Lot", "Mass"];
  const cells = await Snapshot.of(await open(rows));
  const [{ label }] = await described(cells, [area("B250")]);
  expect(label).toBe("Mass · Lot 250");
});

test("a day of a series leads to its own records", async () => {
  const rows = Array.from({ length: 72 }, (_, hour) => [46082 + hour / 24, hour]);
  rows[0].push(null, f("=HJ.DAILY(A1:A72,B1:B72)"));
  const found = await sourceAreas(await Snapshot.of(await open(rows)), area("E3"));
  expect(found.map((each) => areaName(each.area))).toEqual(["A25:A48", "B25:B48"]);
});

test("an error leads to the cell where it begins, and a circle ends", async () => {
  const rows = FUELS.map((row) => [...row]);
  rows[2][2] = "twenty";
  const workbook = await open([
    ...rows,
    [f("=SUM(D2:D4)"), f("=A6*2"), f("=D6&C7"), f("=C6")],
    [null, null, f("=1/0")],
  ]);
  const cells = await Snapshot.of(workbook);
  const origins = async (address) =>
    (await causesOf(cells, area(address))).map(({ origin }) => areaName(origin.area));
  expect(await origins("B6")).toEqual(["D3"]);
  expect((await origins("D6")).length).toBeLessThanOrEqual(1);
});

test("an incomplete SEE leads past the counts to the missing input", async () => {
  const form = await openForm("cbam-emissions-report", { example: true });
  await form.set({ "production.amount:1": null });
  const causes = await causesOf(await Snapshot.of(form.workbook), area("B7", "Start"));
  expect(causes.flatMap(({ inputs }) => inputs.map((input) => input.area))).toEqual([
    form.areaOf("production.amount:1"),
  ]);
});

describe("calls read from the cells", () => {
  function keysOf(calls) {
    const rounded = (_, value) => (typeof value === "number" ? value.toPrecision(13) : value);
    return calls
      .map(({ cell, name, args }) => {
        const given = JSON.stringify(args.map(unwrap), rounded).replace(/(,null)*]$/, "");
        return `${cellName(cell)} ${name} ${given}`;
      })
      .sort();
  }

  test.each(["cbam-emissions-report", "cbam-import-cost"])(
    "are those that the engine makes in %s",
    async (id) => {
      const { workbook } = await openForm(id, { example: true });
      const { calls, unread } = await readCalls(workbook);
      expect(unread).toEqual([]);
      expect(keysOf(calls)).toEqual(keysOf(await workbook.calls()));
    },
  );

  test("are not trusted where the cell shows something else", async () => {
    const workbook = await open(FUELS);
    const read = workbook.read.bind(workbook);
    jest.spyOn(workbook, "read").mockImplementation(async (areas) => {
      const all = await read(areas);
      all[0].values[1][2] = 11;
      return all;
    });
    const { calls, unread } = await readCalls(workbook, cell("D2"));
    expect([calls, unread.map((each) => each.cell)]).toEqual([[], [cell("D2")]]);
  });
});
