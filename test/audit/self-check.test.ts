import { selfCheck, selfCheckReport } from "../../src/audit/self-check";
import { workbooks } from "./support";

const open = workbooks();

test("a sound host passes, and keeps its sheets", async () => {
  const workbook = await open([[1]]);
  await workbook.addBook({ sheets: [{ name: "Self-check", rows: [["mine"]] }] });
  const results = await selfCheck(workbook);
  expect(results.filter(({ passed }) => !passed)).toEqual([]);
  expect((await workbook.names()).sheets).toEqual(["Data", "Self-check"]);
  expect(selfCheckReport(results, "host")).toContain("PASS A result spills");
});

test("the scratch sheet is removed also when reading fails", async () => {
  const workbook = await open([[1]]);
  jest.spyOn(workbook, "read").mockRejectedValue(new Error("lost"));
  await expect(selfCheck(workbook)).rejects.toThrow("lost");
  expect((await workbook.names()).sheets).toEqual(["Data"]);
});
