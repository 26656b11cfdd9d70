import { choice, define, notAvailable, single, step, t } from "../../core";
import { IPCC_REPORTS, gasKey, potentials } from "./tables";

const reportKey = choice({
  SAR: ["AR2", "IPCC SAR", "IPCC AR2", "Second Assessment Report", "第二次评估报告"],
  AR4: ["IPCC AR4", "Fourth Assessment Report", "第四次评估报告"],
  AR5: ["IPCC AR5", "Fifth Assessment Report", "第五次评估报告"],
  AR6: ["IPCC AR6", "Sixth Assessment Report", "第六次评估报告"],
});

export const gwp = define({
  name: "GHG.GWP",
  source: { standard: IPCC_REPORTS, clause: "working group 1", check: "secondary" },
  equation: ["GWP = table(gas, report)"],
  unit: "tCO2e/t",
  args: {
    gas: single(gasKey),
    report: single(reportKey),
  },
  compute({ gas, report }) {
    const row = potentials.find(gas.id, report);
    if (row) return step("GWP", row.figure("gwp100"));
    const others = reportKey.entries().filter(({ id }) => potentials.find(gas.id, id));
    const list = others.map(({ id }) => id).join(", ");
    throw notAvailable(
      t(
        `${gas.id} has a value only in ${list}.`,
        `${gas.id} 仅在 ${list} 中有数值。`,
        `${gas.id} の値があるのは ${list} だけです。`,
      ),
      { argument: "report", got: report },
    );
  },
});
