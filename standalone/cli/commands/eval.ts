import { asShown, isErrorCell } from "../../../src/core/cells";
import { t } from "../../../src/core/text";
import type { Stored } from "../../../src/sheets/workbook";
import { InputError, command } from "../command";

export const evalCommand = command({
  name: "eval",
  summary: t(
    "Calculates a formula and prints the result.",
    "计算公式并输出结果。",
    "数式を計算して結果を表示します。",
  ),
  operands: [{ name: "formula" }],
  flags: {},
  example: `eval 'CBAM.PFC_SLOPE(0.2, 100000, "CWPB")'`,
  async run({ operands: [formula], print }) {
    const { calculateFormula } = await import("../calculate-formula");
    const { rows, problem } = await calculateFormula(formula);
    // The good rows of a spill are still worth having.
    if (!problem || rows.flat().length > 1) {
      for (const row of rows) print(row.map(show).join("\t"));
    }
    if (problem) throw new InputError(problem);
  },
});

function show(cell: Stored): string {
  if (typeof cell === "number") return String(asShown(cell));
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return isErrorCell(cell) ? cell.error : (cell ?? "").replace(/[\t\r\n]/g, " ");
}
