import { families, functions } from "../../src/catalogue";
import { help } from "../../tools/catalogue";
import { addInPaths } from "../../tools/site/manifest";
import { openSite } from "../support/browser";
import { caseFiles, expectCase, outcomeOf, readCases, withNullBlanks } from "../support/cases";
import { openExcel } from "../support/office-host";

let site, excel;

beforeAll(async () => {
  site = await openSite();
  excel = await openExcel(site);
});
afterAll(() => site?.close());

/** Excel sends one value as `[[x]]`, and an omitted argument as null. */
const asRows = (input) => (input === null || Array.isArray(input) ? input : [[input]]);
const invocation = (id, args) => ({ id, args: args.map(asRows) });
const invoke = async (id, ...args) => (await excel.invoke([invocation(id, args)]))[0];

/** As the library gives it: one cell stands alone, and an error within rows has no message. */
function asOutcome(outcome) {
  if (!Array.isArray(outcome)) return outcome;
  const rows = outcome.map((row) => row.map((cell) => (cell.error ? { error: cell.error } : cell)));
  return rows.length * rows[0].length === 1 ? rows[0][0] : rows;
}

describe("the cases", () => {
  const cases = caseFiles.flatMap(readCases).map((each, index) => ({ ...each, index }));
  let withText, withNull;

  beforeAll(async () => {
    const calls = cases.map(({ fn, args }) => invocation(fn, args));
    const nulls = calls.map(({ id, args }) => ({ id, args: withNullBlanks(args) }));
    [withText, withNull] = await Promise.all([excel.invoke(calls), excel.invoke(nulls)]);
  });

  test.each(cases)("$fn: $source", (each) => {
    expectCase(asOutcome(withText[each.index]), each);
    expectCase(asOutcome(withNull[each.index]), each);
  });
});

test("every function is associated, and its example gives what the library gives", async () => {
  const outcomes = await excel.invoke(
    functions.map(({ name }) => invocation(name, help[name].example.args)),
  );
  functions.forEach(({ name }, at) => {
    expect([name, asOutcome(outcomes[at])]).toEqual([
      name,
      outcomeOf(name, ...help[name].example.args),
    ]);
  });
});

test("a refusal carries our message", async () => {
  const args = [0.2, -1, "CWPB"];
  expect(await invoke("CBAM.PFC_SLOPE", ...args)).toEqual(outcomeOf("CBAM.PFC_SLOPE", ...args));
});

test("in a spill, a bad row holds its own error and message, and a blank row stays blank", async () => {
  const production = [[100000], [{ error: "#N/A" }], [null], [{ error: "#DIV/0!" }]];
  expect(await invoke("CBAM.PFC_SLOPE", 0.2, production, "CWPB")).toEqual([
    [expect.closeTo(22803.066, 6)],
    [{ error: "#N/A", message: expect.stringContaining("production (row 2) is #N/A") }],
    [""],
    [{ error: "#VALUE!", message: expect.stringContaining("production (row 4) is #DIV/0!") }],
  ]);
});

test("a long spill of errors keeps every error but only its first messages", async () => {
  const rows = await invoke("CBAM.PFC_SLOPE", 0.2, Array(3000).fill(["x"]), "CWPB");
  expect(rows.filter(([cell]) => cell.error === "#VALUE!")).toHaveLength(3000);
  expect(rows.filter(([cell]) => cell.message)).toHaveLength(1000);
});

test("under stale metadata the invocation is not taken for an argument", async () => {
  const call = { ...invocation("CBAM.PFC_SLOPE", [0.2, 100000, "CWPB"]), stale: true };
  expect(await excel.invoke([call])).toEqual([[[expect.closeTo(22803.066, 6)]]]);
});

test("cells calculate, with messages in Office's language, though the pane cannot load", async () => {
  const prepare = ({ page }) => page.route("**/scripts/addin/pane.*", (route) => route.abort());
  const chinese = await openExcel(site, { locale: "zh-CN", prepare });
  const [refusal] = await chinese.invoke([invocation("CBAM.PFC_SLOPE", [0.2, "", "CWPB"])]);
  expect(refusal.message).toMatch("production 为空");
  await chinese.page.getByText("任务窗格加载失败").waitFor();
  await chinese.page.close();
});

test("each family's add-in answers to its own short ids, and to no other", async () => {
  // FACTOR and ROUND are in two families each.
  for (const family of families.filter(({ id }) => ["CBAM", "CN"].includes(id))) {
    const { page, metadata } = addInPaths(family.id);
    const own = await openExcel(site, { page, metadata: metadata.en });
    const calls = family.functions.map(({ name }) =>
      invocation(name.split(".")[1], help[name].example.args),
    );
    const [foreign, ...outcomes] = await own.invoke([
      invocation("O2_CORRECT", [30, 9, 6]),
      ...calls,
    ]);
    expect(outcomes.map(asOutcome)).toEqual(
      family.functions.map(({ name }) => outcomeOf(name, ...help[name].example.args)),
    );
    expect(foreign.error).toMatch(/^code/);
    await own.page.close();
  }
});

test("the page asked for nothing but its site and office.js, and nothing failed in it", () => {
  expect([...excel.refused, ...excel.errors]).toEqual([]);
});
