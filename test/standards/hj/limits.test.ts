import { call } from "../../../src/library";
import { limits, parameters } from "../../../src/standards/hj/tables";
import { expectRefusal, outcomeOf } from "../../support/cases";

test.each([
  [["accuracy", "SO2 ppm", 250], 0.15],
  [["accuracy", "SO2 ppm", 0.1 * 3 * (500 / 3)], 20],
  [["accuracy", "PM", 200], 0.2],
  [["accuracy", "O2", "5.01%", "HJ75"], 0.15],
  [["accuracy", "O2", "ignored"], 0.15],
  [["accuracy", "other gas"], 0.15],
  [["capture_rate"], 0.75],
  [["correlation", null, 50, 75], 0.7],
  [["dehydration", null, 0.1], 0.85],
  [["dehydration", null, 15.1], 0.95],
  [["field_drift", "O2", { error: "#REF!" }], 0.025],
])("HJ.LIMIT%j is %d", (args, expected) => expect(call("HJ.LIMIT", ...args)).toBe(expected));

test.each([
  [["field_drift"], "#VALUE!", '"gas", "pm"'],
  [["accuracy", "PM", -1], "#VALUE!", "level"],
  [["accuracy", "O2", 0, "HJ75"], "#VALUE!", "level"],
  [["accuracy", "SO2", 100], "#N/A", "so2_ppm"],
  [["linearity", "PM"], "#N/A", "parameter"],
  [["linearity", null, null, "HJ75"], "#N/A", "Only HJ76"],
  [["capture_rate", null, null, "HJ76"], "#N/A", "Only HJ75"],
  [["dehydration", null, 5], "#N/A", "no limit"],
  [["linearty"], "#N/A", /linearity/i],
])("HJ.LIMIT%j is %s", (args, code, fragment) => expectRefusal("HJ.LIMIT", args, code, fragment));

test.each([
  [[0.1 + 0.2, "accuracy", "PM", 30], true],
  [["150%", "converter_efficiency"], true],
  [[0.9499, "converter_efficiency"], false],
  [[-1.2, "linearity"], false],
  [[-0.9, "correlation", null, 100], false],
  [[-1, "so2_loss", "SO2 ppm", 20], true],
])("HJ.CHECK%j is %s", (args, expected) => expect(call("HJ.CHECK", ...args)).toBe(expected));

test.each([
  [[-1.5, "linearity"], "type -1.5%"],
  [["5%", "system_response"], "value"],
  [[1.01, "correlation", null, 100], "value"],
  [["-1%", "repeatability", "PM"], "cannot be negative"],
  [["", "linearity"], "blank"],
])("HJ.CHECK%j is refused", (args, fragment) =>
  expectRefusal("HJ.CHECK", args, "#VALUE!", fragment),
);

test("every limit is reached by each name of its test and parameter, and passes itself", () => {
  for (const row of limits.rows()) {
    const { args } = limits.declaration.figures.limit.call(row);
    const [test, parameter, ...rest] = args;
    const limit = call("HJ.LIMIT", ...args);
    for (const name of row.names) expect(call("HJ.LIMIT", name, parameter, ...rest)).toBe(limit);
    for (const name of parameters.row(parameter).names) {
      expect(call("HJ.LIMIT", test, name, ...rest)).toBe(limit);
    }
    const beyond = limit * (row.text("rule") === "at_least" ? 0.999999 : 1.000001);
    expect([limit, beyond].map((value) => outcomeOf("HJ.CHECK", value, ...args))).toEqual([
      true,
      false,
    ]);
  }
});
