import { callsBehind } from "../../src/audit/cell-calls";
import { cell, f, workbooks } from "./support";

const open = workbooks();

test("a cell gives each of its calls, with the arguments as written", async () => {
  const workbook = await open([[2, f('=GHG.ROUND(A1*GHG.GWP("CH4","AR5"),0)')]]);
  const { calls } = await callsBehind(workbook, cell("B1"));
  expect(calls.map(({ definition, outcome }) => [definition.name, outcome])).toEqual([
    ["GHG.GWP", 28],
    ["GHG.ROUND", 56],
  ]);
  expect(calls[0].written).toEqual(['"CH4"', '"AR5"']);
});

test("a spilled cell leads to its anchor, however far up and whatever stands above it", async () => {
  const rows = Array.from({ length: 400 }, (_, at) => [at + 1, 9]);
  rows[0].push(f("=HJ.O2_CORRECT(A2:A401,B2:B401,6)"));
  const workbook = await open([["Dust", "O2", "Corrected"], ...rows]);
  const { anchor, calls } = await callsBehind(workbook, cell("C391"));
  expect(anchor).toEqual(cell("C2"));
  expect(calls[0].position).toEqual({ row: 389, column: 0 });
});

test("a cell within a spilled table leads to the table's own anchor, not its neighbour's", async () => {
  const check = (share) => f(`=CBAM.UNCERTAINTY_CHECK(${share},"CEMS",250000)`);
  const workbook = await open([[check(0.01), null, check(0.09)]]);
  const { anchor, calls } = await callsBehind(workbook, cell("D3"));
  expect([anchor, calls[0].position]).toEqual([cell("C1"), { row: 2, column: 1 }]);
});

test("a constant where a spill would reach is not explained", async () => {
  const workbook = await open([
    [10, f("=SUM(HJ.O2_CORRECT(A1:A2,9,6))")],
    [20, 7],
  ]);
  expect(await callsBehind(workbook, cell("B2"))).toMatchObject({ formula: null, calls: [] });
  expect(await callsBehind(workbook, cell("Z99"))).toMatchObject({ value: null, calls: [] });
});
