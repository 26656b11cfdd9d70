import {
  choice,
  define,
  fraction,
  number,
  optional,
  orKey,
  range,
  single,
  step,
  sumRows,
} from "../../core";
import { MOLAR_VOLUME, gasVolume, hours, oxidationRate } from "./arguments";
import { GUIDELINE, constants } from "./tables";

/** t/万Nm3 */
const CH4_DENSITY = 7.17;
const CO2_DENSITY = 19.77;

const SHARE_DEDUCTED = { self_use: constants.figure("self_use_oxidation"), supplied: { value: 1 } };

const methaneShare = range(fraction());

export const ch4Recovered = define({
  name: "CN.CH4_RECOVERED",
  source: { standard: GUIDELINE, clause: "eq. 10 and 11", check: "report" },
  equation: ["CH4 = Σ use × volume × ch4 × 7.17"],
  unit: "tCH4",
  args: {
    volume: range(gasVolume),
    ch4: methaneShare,
    use: range(orKey(oxidationRate, choice({ self_use: ["自用"], supplied: ["外供"] }))),
  },
  compute(ranges) {
    const CH4 = sumRows(ranges, ({ volume, ch4, use }) => {
      const share = step("use", typeof use === "number" ? use : SHARE_DEDUCTED[use].value);
      return share * volume * ch4 * CH4_DENSITY;
    });
    return step("CH4", CH4);
  },
});

export const ch4Destroyed = define({
  name: "CN.CH4_DESTROYED",
  source: { standard: GUIDELINE, clause: "eq. 12", check: "report" },
  equation: ["CH4 = efficiency × Σ flow × hours × ch4 / 22.4 × 16 / 1000"],
  unit: "tCH4",
  args: {
    flow: range(number({ min: 0, unit: "Nm3/h" })),
    ch4: methaneShare,
    efficiency: single(fraction()),
    hours: range(optional(hours, 1)),
  },
  compute({ efficiency, ...ranges }) {
    const sent = sumRows(
      ranges,
      (row) => (((row.flow * row.hours * row.ch4) / MOLAR_VOLUME) * 16) / 1000,
    );
    return step("CH4", efficiency * sent);
  },
});

export const co2Recovered = define({
  name: "CN.CO2_RECOVERED",
  source: { standard: GUIDELINE, clause: "eq. 13", check: "report" },
  equation: ["CO2 = Σ volume × purity × 19.77"],
  unit: "tCO2",
  args: {
    volume: range(gasVolume),
    purity: range(fraction()),
  },
  compute(ranges) {
    const CO2 = sumRows(ranges, ({ volume, purity }) => volume * purity * CO2_DENSITY);
    return step("CO2", CO2);
  },
});
