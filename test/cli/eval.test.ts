import { cli } from "../support/cli";

test.each([
  ['=CBAM.PFC_SLOPE(0.2, 100000, "CWPB")', "22803.066"],
  [' round(cbam.pfc_slope(SUM(0.1, 0.1), 1e5, "CWPB"), 1) ', "22803.1"],
  ['CBAM.PFC_SLOPE({0.2;"";0.4}, 100000, "CWPB")', "22803.066\n\n45606.132"],
  ['{1,"007";TRUE,"a""b"}', '1\t007\nTRUE\ta"b'],
  ['{"1,5";"12%";"2026-03-01";"TRUE";"a;b"}', "1,5\n12%\n2026-03-01\nTRUE\na;b"],
  ["0.1+0.2", "0.3"],
  ['"("&"A1"', "(A1"],
  ["LET(x, 2, x^2)", "4"],
])("%s", async (formula, stdout) => {
  expect(await cli("eval", formula)).toEqual({ status: 0, stdout, stderr: "" });
});

test.each([
  ['CBAM.PFC_SLOPE(-1, 100000, "CWPB")', /^#VALUE! aem is -1\. It must be/],
  ['1+CBAM.PFC_SLOPE(0.2, 100000, "CWPX")', /^#N\/A slope is "CWPX"/],
  ["CBAM.PFC_SLOPE(0.2, 100000, CWPB)", /Text needs double quotes/],
  ["CBAM.PFC_SLOP(1)", /no function CBAM.PFC_SLOP\. .* CBAM.PFC_SLOPE\./],
  ["1/0", /^#DIV\/0!/],
  ["SUM(1,2", /do not pair up/],
  ["A1+1", /^A1 names a cell/],
  ["=", /empty/],
  ["1+", /./],
  ["1 2", /./],
])("%s is bad input", async (formula, message) => {
  const { status, stdout, stderr } = await cli("eval", formula);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr.split("\n")).toEqual([expect.stringMatching(message)]);
});

test("a spill with a bad row is printed, and the row is named in the user's language", async () => {
  expect(await cli("eval", 'CBAM.PFC_SLOPE({0.2;-1}, 100000, "CWPB")', "--lang=zh")).toEqual({
    status: 1,
    stdout: "22803.066\n#VALUE!",
    stderr: expect.stringContaining("aem（第 2 行）"),
  });
});
