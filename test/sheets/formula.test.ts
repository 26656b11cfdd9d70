import { fromStored, mayHoldArrays, toStored } from "../../src/files/stored-formula";
import { columnName, parseReference, reference } from "../../src/sheets/address";
import { callSites, tokenise } from "../../src/sheets/formula";

test("references are read and written", () => {
  expect([0, 25, 26, 16_383].map(columnName)).toEqual(["A", "Z", "AA", "XFD"]);
  expect(reference(parseReference("'It''s'!$c$9:B2", "Other"))).toBe("'It''s'!B2:C9");
  expect(parseReference("B:B", "S")).toMatchObject({ column: 1, height: 1_048_576, width: 1 });
  for (const text of ["B", "A1:B", "XFE1", "A0", "total"])
    expect(parseReference(text, "S")).toBeUndefined();
});

test("text, errors and numbers are never taken for references", () => {
  const tokens = tokenise(`=HJ.O2_CORRECT('C_E&E'!A1#,"B2",1E5,#DIV/0!,附表2!$C:$C,rate)`);
  const named = tokens.filter(({ type }) => type !== "other").map(({ type, text }) => [type, text]);
  expect(named).toEqual([
    ["function", "HJ.O2_CORRECT"],
    ["reference", "'C_E&E'!A1#"],
    ["text", '"B2"'],
    ["reference", "附表2!$C:$C"],
    ["name", "rate"],
  ]);
});

test("calls are split at their own commas only", () => {
  const sites = callSites('=CN.TOTAL(SUM(1,2),{1,2},"a,)",,PI())');
  expect(sites.map(({ name, args }) => [name, args.map(({ text }) => text)])).toEqual([
    ["SUM", ["1", "2"]],
    ["PI", []],
    ["CN.TOTAL", ["SUM(1,2)", "{1,2}", '"a,)"', "", "PI()"]],
  ]);
});

test.each([
  ['=CBAM.PFC_SLOPE(A1#,"CN.TOTAL(")', '_xldudf_CBAM_PFC_SLOPE(_xlfn.ANCHORARRAY(A1),"CN.TOTAL(")'],
  ["=LET(x,FILTER(A:A,B:B),x*2)", "_xlfn.LET(_xlpm.x,_xlfn._xlws.FILTER(A:A,B:B),_xlpm.x*2)"],
  ["=IFNA(@'A b'!A1:A3,0)", "_xlfn.IFNA(_xlfn.SINGLE('A b'!A1:A3),0)"],
  ["=_xldudf_OTHER_THING(1)", "_xldudf_OTHER_THING(1)"],
])("%s is stored as %s", (formula, stored) => {
  expect(toStored(formula)).toBe(stored);
  expect(fromStored(stored)).toBe(formula);
});

test("a saved name is recognised in the lower case that LibreOffice writes", () => {
  expect(fromStored("_xldudf_hj_o2_correct(1,2,3)")).toBe("=HJ.O2_CORRECT(1,2,3)");
});

test("only formulas of single cells and old functions are stored plainly", () => {
  const formulas = ['=IF(A1="",FALSE,A1*2)', "=SUM(A1:A3)", "=A1#", "=HJ.EXCESS_AIR(7)"];
  expect(formulas.map(mayHoldArrays)).toEqual([false, true, true, true]);
});
