import { parseReference } from "../../src/sheets/address";
import { openHeadless } from "../../standalone/univer/headless";

const NA = { error: "#N/A" };
const VALUE = { error: "#VALUE!" };
const REF = { error: "#REF!" };
const DATA = [
  [1, "a", 0.2, "007"],
  [2, null, null, true],
  [3, "c", -1, "#N/A"],
];

let workbook;
afterEach(() => workbook.dispose());

const area = (text) => parseReference(text, "S");
const content = (cell) => (typeof cell === "string" && cell[0] === "=" ? { formula: cell } : cell);
const contents = (rows) => rows.map((row) => row.map(content));
const values = async (text) => (await workbook.read([area(text)]))[0].values;
const write = (text, ...rows) => workbook.write([{ at: area(text), contents: contents(rows) }]);

async function open(rows, names = {}) {
  workbook = await openHeadless({
    sheets: [
      { name: "S", rows: contents(rows) },
      { name: "数据 & 1", rows: DATA },
    ],
    names: Object.entries(names).map(([name, text]) => ({ name, area: area(text) })),
  });
}

const pfc = (aem) => `CBAM.PFC_SLOPE(${aem},100000,"CWPB")`;
const PFC = expect.closeTo(22803.066, 6);
const column = (...cells) => cells.map((cell) => [cell]);

test.each([
  [`=${pfc(0.2)}`, [[PFC]]],
  [`=${pfc(0.2).toLowerCase()}`, [[PFC]]],
  ['=CBAM.PFC_SLOPE(0.2,100000,"CWPB",,,"CF4")', [[expect.closeTo(2.86, 9)]]],
  ['=CBAM.PFC_SLOPE(0.2,100000,"no such cell")', [[NA]]],
  [`=${pfc("C2")}`, [[VALUE]]],
  [`=${pfc("NA()")}`, [[NA]]],
  [`=${pfc("C1:C3")}`, column(PFC, "", VALUE)],
  [`=${pfc('IF(C1:C3="","",C1:C3)')}`, column(PFC, "", VALUE)],
  [`=${pfc("IF(A1>0,C1:C3)")}`, column(PFC, "", VALUE)],
  [`=${pfc("IF(A1>0,C2)")}`, [[VALUE]]],
  [`=${pfc("'数据 & 1'!C1")}`, [[PFC]]],
  [`=IFERROR(${pfc("C1:C3")},"bad")`, column(PFC, "", "bad")],
  ['=CBAM.PFC_SLOPE(0.2,100000,"CWPB",,A1:A2*50&"%")', column(expect.closeTo(45606.132, 6), PFC)],
  ['=C1:C3&"%"', column("0.2%", "%", "-1%")],
  ["=SUM(IF(A1>0,A1:A3,0))", [[6]]],
  ["=IF(A1>0,A1:A3,0)", column(1, 2, 3)],
  ["=IF(A1>0,C2)", [[0]]],
  ["=IF(A1>0,,1)", [[0]]],
  ["=IF(A1>0,A2)+IF(A1,A3)", [[5]]],
  ["=IF(IF(A1:A3>1,TRUE,FALSE),IF(A1:A3>2,3,2),1)", column(1, 2, 3)],
  ["=SUM(A1:A5000,AZ9000)", [[6]]],
  ["=ISBLANK(AZ9000)", [[true]]],
  ["=D1:D3", column("007", true, "#N/A")],
  ['=B1:B3="*"', column(false, false, false)],
  ['=B1:B3<>"A"', column(false, true, true)],
  ['=B1:B3=""', column(false, true, false)],
  ['=B1:B3<"b"', column(true, true, false)],
  ['=D3="#N/A"', [[true]]],
  ["=C1:C3>={0;0}", column(true, true, NA)],
  ["=SUM(--(A1:A3>{1,2}))", [[3]]],
  ["=SUM(CHOOSE({1,2},A1:A3,A1:A3*10))", [[66]]],
  ["=SUM(CHOOSE({1,2},A1:A3,C1:C3))", [[5.2]]],
  ["=INDEX(A1:A3,{2;3})", column(2, 3)],
  ["=INDEX(A1:C3,{1;3},3)", column(0.2, -1)],
  ["=SUM(INDEX(A1:C1,{1,3}))", [[1.2]]],
  ['=XLOOKUP(1,NA(),A1:A3,"none")', [[NA]]],
  ["=1+{0;1}*DAY(46083)", column(1, 3)],
  ['="a"&{1;2}', column("a1", "a2")],
  ["=-{1;-2}", column(-1, 2)],
  ["=--A2^2", [[4]]],
  ["=-2^2+2^-1", [[4.5]]],
  ["=1+-+-1", [[2]]],
  ['=2*--"3"', [[6]]],
  ["=LET(x,2,-x^2)", [[4]]],
  ["=MAP(A1:A2,LAMBDA(x,-x))", column(-1, -2)],
  ["=SUM(--A1:INDEX(A1:A3,2))", [[3]]],
  ['=IF(B1&"",1,2)', [[VALUE]]],
  ['=IF("FALSE",1,2)', [[2]]],
  ["=SUM(A1:A3+A1:A3)", [[12]]],
  ["=AVERAGE(A1:A3+A1:A3)", [[4]]],
  ["=COUNTIFS(A1:A3,A1:A3+1)", column(1, 1, 0)],
  ["=MATCH(2,{1,2,2,2,3})", [[4]]],
  ["=MATCH({2;0},{3,2,2,1},-1)", column(3, 4)],
  ["=MATCH(9,C:C)", [[3]]],
  ['=MATCH("B",B1:B3)', [[1]]],
  ["=MATCH(0,A1:A3)", [[NA]]],
  ["=MATCH(2.5,A1:A3,C2)", [[NA]]],
  ["=MATCH(1,NA(),0)", [[NA]]],
  ['=VLOOKUP(2,{1,"a";2,"b";2,"c";3,"d"},2)', [["c"]]],
  ["=VLOOKUP(2.5,A1:C3,1,)", [[NA]]],
  ["=HLOOKUP(2,{1,2,2,3;1,2,3,4},2)", [[3]]],
  ['=LOOKUP(2,1/(B1:B3<>"c"),A1:A3)', [[2]]],
  ["=SUMIF(B1:B3,B1:B2,A1:A3)", column(1, 0)],
  ["=SUMIFS(A1:A3,B1:B3,C2)+COUNTIFS(B1:B3,C2)", [[0]]],
  ["=LINEST({3;5;7},A1:A3)", [[expect.closeTo(2, 9), expect.closeTo(1, 9)]]],
  ["=SUM(S:S!A1:A2)", [[3]]],
  ["=SUM(A:C)", [[5.2]]],
  ["=SUM(2:3)+ROWS(A:A)", [[1_048_580]]],
  ["=VLOOKUP(3,'数据 & 1'!A:C,3,0)", [[-1]]],
  ["=2+LET(x,8,LET(x,2,x+x)*x)", [[34]]],
  ["=IF(A1=1,7,F1)+CHOOSE(1,1,F1)", [[8]]],
  ["=IFERROR(F1+1,0)", [[{ error: "#REF!" }]]],
  ["=@A1:A3*2", [[2]]],
  ['=SORT(UNIQUE({3;"2";3;1}))', column(1, 3, "2")],
  [
    "=FILTER(A1:B3,A1:A3>1)",
    [
      [2, 0],
      [3, "c"],
    ],
  ],
  ["=MAKEARRAY(2,1,LAMBDA(r,c,r*A2))", column(2, 4)],
  ["=1/3", [[1 / 3]]],
  ["=A1#", [[{ error: "#REF!" }]]],
])("%s", async (formula, expected) => {
  await open([[...DATA[0], null, formula], DATA[1], DATA[2]]);
  expect((await values("F1:H9")).filter(([cell]) => cell !== null)).toEqual(expected);
});

test.each([
  ['=SUMIF(A1:A3,">1",A1)', 5],
  ['=AVERAGEIF(A1:A3,">1",A1)', 2.5],
])("%s stretches a short range for itself alone", async (formula, result) => {
  await open([[1, "=SUM(A1)", formula, "=SUM(A1)+0*C1"], [2], [3]]);
  expect(await values("B1:D1")).toEqual([[1, result, 1]]);
});

test("a circle is an error until it is broken, and INDIRECT follows its target", async () => {
  await open([["=B1+1", "=A1", "=IFERROR(A1,0)", '=INDIRECT("A2")*2'], [4]]);
  await write("E1", ["=COUNT(C1)"]);
  expect(await values("A1:E1")).toEqual([[REF, REF, REF, 8, REF]]);
  await write("B1", [5]);
  await write("A2", ["=A1"]);
  expect(await values("A1:E1")).toEqual([[6, 5, 6, 12, 1]]);
});

describe("spills", () => {
  test("A1# follows a spill as it grows, shrinks to one cell and is blocked", async () => {
    const sums = ["=SUM(B1#)", "=ROWS(S!$B$1#)", "=SUM(first#)", "=SUM(B1#*2)"];
    await open([[3, "=SEQUENCE(A1)", ...sums]], { first: "B1" });
    expect(await values("C1:F1")).toEqual([[6, 3, 6, 12]]);
    await write("A1", [5]);
    expect(await values("C1:F1")).toEqual([[15, 5, 15, 30]]);
    await write("A1", [1]);
    expect(await values("B1:F9")).toEqual([[1, 1, 1, 1, 2]]);
    await write("A1", [3], [null, "in the way"]);
    expect(await values("B1:C1")).toEqual([[{ error: "#SPILL!" }, { error: "#REF!" }]]);
    expect(await workbook.spills()).toEqual([]);
    await write("B2", [null]);
    expect(await values("C1")).toEqual([[6]]);
    expect(await workbook.spills()).toEqual([area("B1:B3")]);
    expect((await workbook.read([area("C1:F1")]))[0].formulas).toEqual([sums]);
  });

  test("a chain that reads spills without their first cell is never stale", async () => {
    const links = [..."BCDEFGH"].map((from) => `=VSTACK(0,${from}2:${from}3+1)`);
    await open([[10, "=SEQUENCE(3,1,A1)", ...links, "=MAP(I2:I3,LAMBDA(x,x*2))", "=J2"]]);
    expect(await values("K1")).toEqual([[38]]);
    await write("A1", [20]);
    expect(await values("K1")).toEqual([[58]]);
    await write("B1", [null]);
    expect(await values("K1")).toEqual([[14]]);
  });

  test.each([
    ["cells", "=SUM(C2:C3)", 5],
    ["a whole row", "=SUM(3:3)", 3],
    ["a look-up", "=MATCH(3,C2:C9,0)", 2],
    ["an operator", "=C3*2", 6],
    ["a function of ours", "=HJ.EMISSION_RATE(C3,1000000)", 3],
  ])("a new spill reaches a reader of %s, before it or after it", async (_, reader, result) => {
    const rows = [[reader, null, "=SEQUENCE(3)", reader]];
    await open(rows);
    expect(await values("A1:D1")).toEqual([[result, null, 1, result]]);
    await workbook.addBook({ sheets: [{ name: "New", rows: contents(rows) }] });
    expect(await values("New!A1:D1")).toEqual([[result, null, 1, result]]);
  });

  test("a new spill reaches readers that were calculated long before", async () => {
    await open([["=C3*2", '=INDIRECT("New!A3")']]);
    expect(await values("A1")).toEqual([[0]]);
    await write("C1", ["=SEQUENCE(3)"]);
    await workbook.addBook({ sheets: [{ name: "New", rows: contents([["=SEQUENCE(3)"]]) }] });
    expect(await values("A1:B1")).toEqual([[6, 3]]);
  });

  test("spills that never come to rest are refused, and the next change takes them up", async () => {
    await open([["=VSTACK(0,B2+1)", "=VSTACK(0,A2+1)"]]);
    await expect(values("A2")).rejects.toThrow("Some results may be out of date");
    await write("B1", ["=SEQUENCE(2)"]);
    expect(await values("A2")).toEqual([[3]]);
  });

  test("a blank that spills is 0 to its readers, as in Excel", async () => {
    await open([[1, "=A1:A2", "=COUNT(B1#)", "=ISNUMBER(B2)"]]);
    expect(await values("C1:D1")).toEqual([[2, true]]);
  });

  test("the sheet grows to hold a spill", async () => {
    await open([["=SUM(B1#)", "=SEQUENCE(3000,30)"]]);
    expect(await values("A1")).toEqual([[(90_000 * 90_001) / 2]]);
    expect(await workbook.usedAreas()).toContainEqual(area("A1:AE3000"));
  });

  test("a whole column spills only from the first row, and does not grow its sheet for ever", async () => {
    await open([
      [1, "=A:A*2"],
      [2, null, "=A:A*2"],
    ]);
    expect(await values("B1:C2")).toEqual([
      [2, null],
      [4, { error: "#SPILL!" }],
    ]);
  });

  test("a spill read through OFFSET leaves no cells behind", async () => {
    await open([[1, "=5-A1", "=SEQUENCE(B1)", "=SUM(OFFSET(C1,0,0,9))"]]);
    await write("A1", [3]);
    expect(await values("C1:D9")).toEqual([
      [1, 3],
      [2, null],
    ]);
  });

  test("spills of random numbers come to an end", async () => {
    await open([["=RANDARRAY(3)", "=COUNT(A2:A3)"]]);
    expect(await values("B1")).toEqual([[2]]);
  });

  test("a reader of a spilled cell keeps its value when rows are inserted elsewhere", async () => {
    await open([["=SEQUENCE(3)", "=A3*2"]]);
    await workbook.insertRows("数据 & 1", 1, 1);
    expect(await values("B1")).toEqual([[6]]);
  });

  test("spills, A1# and names move with inserted rows", async () => {
    await open([["=SUM(B2#)", "=SUM(list)"], [1, "=SEQUENCE(2)"], [2]], { list: "A2:A3" });
    await workbook.insertRows("S", 2, 1);
    await write("A3", [4]);
    await workbook.insertRows("S", 1, 2);
    expect(await workbook.namedArea("list")).toEqual(area("A4:A6"));
    expect(await workbook.spills()).toEqual([area("B4:B5")]);
    expect(await values("B1:B6")).toEqual(column(7, null, null, 1, 2, null));
    const [{ values: sums, formulas }] = await workbook.read([area("A1")]);
    expect([sums, formulas]).toEqual([[[3]], [["=SUM(B4#)"]]]);
  });
});

test("a link goes when its formula no longer gives one", async () => {
  await open([["B5", '=IF(A1="","",HYPERLINK("#"&A1,A1))', "=LEN(B1)"]]);
  expect(await values("B1:C1")).toEqual([["B5", 2]]);
  await write("A1", [null]);
  expect(await values("B1:C1")).toEqual([["", 0]]);
});

describe("faults and calls", () => {
  const message = async (text) => (await workbook.faultAt(area(text)))?.message("en");

  test("each error cell has its own message, inside a spill too", async () => {
    await open([[0.2, `=${pfc("A1:A3")}`, `=${pfc(pfc(-5))}`, "=1/0"], ["x"], [-1]]);
    expect(await message("B1")).toBeUndefined();
    expect(await message("B2")).toMatch(/^aem \(row 2\) is "x"/);
    expect(await message("B3")).toMatch(/^aem \(row 3\) is -1/);
    expect(await message("C1")).toMatch(/^aem is -5/);
    expect(await message("D1")).toBeUndefined();
  });

  test("a call inside IFERROR or a test is made once", async () => {
    await open([[0.2, `=IF(IFERROR(${pfc("A1:A2")},0)>0,1,2)`]]);
    const cell = { sheet: "S", row: 0, column: 1 };
    const args = [[[0.2], [null]], 100000, "CWPB"];
    expect(await workbook.calls()).toEqual([{ cell, name: "CBAM.PFC_SLOPE", args }]);
  });
});
