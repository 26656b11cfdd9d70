import { cellName } from "../../src/audit/cells";
import { findProblems } from "../../src/audit/findings";
import { applyRepairs } from "../../src/audit/repairs";
import { scanWorkbook } from "../../src/audit/scan";
import { loadTemplates } from "../../src/catalogue";
import { area, cell, f, workbooks } from "./support";

const open = workbooks();
const slope = (args) => f(`=CBAM.PFC_SLOPE(${args})`);

async function findings(workbook, wanted) {
  const all = await findProblems(await scanWorkbook(workbook));
  return all.filter(({ topic }) => topic === wanted);
}

const places = (found) =>
  found.map(({ cells }) => cells.map(cellName).join(" ").replaceAll("Data!", ""));
const read = async (workbook, address) => (await workbook.read([area(address)]))[0];

test("errors are listed at the cell that shows them, one finding for each cause", async () => {
  const workbook = await open([
    [
      9,
      f("=HJ.O2_CORRECT(50,A1:A3,6)"),
      slope('0.2,-5,"CWPB"'),
      f('=IFERROR(GHG.GWP("x","AR5"),0)'),
    ],
    [21, null, f('=GHG.GWP("CH4","AR5")/0'), f("=1/0")],
    [21],
  ]);
  const found = await findings(workbook, "error");
  expect(places(found)).toEqual(["B2 B3", "C1", "C2"]);
  expect(found[0].text.en).toMatch(/^HJ.O2_CORRECT: measured_o2 is 21\./);
  expect(found[1].text.zh).toContain("production 为 -5");
  expect(found[2].text.en).toMatch(/^#DIV\/0! comes from another part/);
});

test("a blocked spill is told apart from a bad row within it", async () => {
  const workbook = await open([
    [9, f("=HJ.O2_CORRECT(50,A1:A2,6)")],
    [21, "in the way"],
  ]);
  expect((await findings(workbook, "error")).map(({ text }) => text.en)).toEqual([
    expect.stringMatching(/^#SPILL!/),
  ]);
});

test("empty cells are found behind references, ranges and names, unless the formula deals with them", async () => {
  const workbook = await open(
    [
      [0.2, slope('A1,100,"CWPB", A2')],
      [null, f("=GHG.UNCERTAINTY_PRODUCT(A1:A3)")],
      [0.1, slope('A1,100,"CWPB",Share')],
      [null, slope('A1,A2*1000,"CWPB"')],
      [null, slope('A1,100,"CWPB",IF(A2="","",A2)')],
      [null, f('=IF(A2="","",CBAM.PFC_SLOPE(A2,100,"CWPB"))')],
      [null, slope('A1,SUM(A1:A3),"CWPB"')],
    ],
    [{ name: "Share", area: area("A2") }],
  );
  const found = await findings(workbook, "empty");
  expect(places(found)).toEqual(["B1 B2 B3", "B4"]);
  expect(found[1].repairs).toEqual([]);

  const before = await read(workbook, "B1:B3");
  expect(await applyRepairs(workbook, found[0].repairs)).toBe(3);
  const after = await read(workbook, "B1:B3");
  expect(after.formulas[0][0]).toBe('=CBAM.PFC_SLOPE(A1,100,"CWPB", IF(A2="","",A2))');
  expect(after.values).toEqual(before.values);
  expect(places(await findings(workbook, "empty"))).toEqual(["B4"]);
});

test("unconfirmed and projected defaults are listed with their source", async () => {
  const workbook = await open([
    [
      f('=CN.GRID_FACTOR("north",2010)'),
      f('=CBAM.DEFAULT_VALUE("72085120","China",2032,"Value")'),
      slope('0.2,100,"CWPB"'),
    ],
  ]);
  const found = await findings(workbook, "unconfirmed");
  expect(new Set(places(found))).toEqual(new Set(["A1", "B1"]));
  const texts = found.map(({ text }) => text.en).join("\n");
  expect(texts).toMatch(/0\.8845.*Unconfirmed.*NDRC/);
  expect(texts).toContain("Projection");
});

test("saved names are mapped back; text and other add-ins' functions are left alone", async () => {
  const workbook = await open([
    [
      f('=_xldudf_GHG_GWP("CH4","AR5")&" _xldudf_GHG_GWP("'),
      f("=_xldudf_OTHER_THING(1)"),
      f("=CBAM.PFC_SLOP(1)"),
    ],
  ]);
  const found = await findings(workbook, "name");
  expect(places(found)).toEqual(["A1", "C1"]);
  expect(found[1].text.en).toContain("The nearest is CBAM.PFC_SLOPE");
  await applyRepairs(workbook, found[0].repairs);
  expect((await read(workbook, "A1")).values).toEqual([["28 _xldudf_GHG_GWP("]]);
});

test("a cell edited since the check is not repaired", async () => {
  const workbook = await open([[f('=_xldudf_GHG_GWP("CH4","AR5")')]]);
  const [{ repairs }] = await findings(workbook, "name");
  await workbook.write([{ at: cell("A1"), contents: [["mine"]] }]);
  expect(await applyRepairs(workbook, repairs)).toBe(0);
  expect((await read(workbook, "A1")).values).toEqual([["mine"]]);
});

test("a template's example has no error, broken name or empty read", async () => {
  const workbook = await open([]);
  const template = (await loadTemplates()).find(({ id }) => id === "cn-annual-report");
  await workbook.addBook(template.build({ example: true }));
  const all = await findProblems(await scanWorkbook(workbook));
  expect(places(all.filter(({ topic }) => topic !== "unconfirmed"))).toEqual([]);
});

test("a cancelled check stops", async () => {
  const signal = AbortSignal.abort();
  await expect(scanWorkbook(await open([[1]]), { signal })).rejects.toBe(signal.reason);
});
