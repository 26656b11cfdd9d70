import { decimal, define, inRow, single, step } from "../../../core";
import { fullScale } from "../arguments";
import { HJ76 } from "../tables";
import { gasArguments, gasesOf } from "./readings";
import { limitOf, meets, parameterOf, tierAt, tiersOf } from "./tiers";

const TEST = "indication_error";
export const HEADER = ["Nominal", "Mean", "Error", "Basis", "Limit", "Pass"];

export const indicationError = define({
  name: "HJ.INDICATION_ERROR",
  source: { standard: HJ76, clause: "7.2.3.1.1, eq. 2 and 16", check: "read" },
  equation: ["Limit = table(parameter, full_scale)", "Error = (Mean − Nominal) / divisor"],
  args: {
    ...gasArguments,
    full_scale: fullScale,
    parameter: single(parameterOf(TEST)),
  },
  returns: "table",
  compute({ nominal, readings, full_scale, parameter }) {
    const tier = tierAt(tiersOf(TEST, parameter), full_scale);
    const basis = step("Basis", tier.text("statistic"));
    const limit = step("Limit", limitOf(tier));
    const rows = gasesOf(nominal, readings).map((gas, at) =>
      inRow(at + 1, () => {
        const divisor = decimal(step("divisor", basis === "of_nominal" ? gas.nominal : full_scale));
        const error = step("Error", gas.mean.minus(decimal(gas.nominal)).div(divisor).toNumber());
        const [given, mean] = [step("Nominal", gas.nominal), step("Mean", gas.mean.toNumber())];
        return [given, mean, error, basis, limit, step("Pass", meets(error, tier))];
      }),
    );
    return [HEADER, ...rows];
  },
});
