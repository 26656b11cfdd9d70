/** Each unit's allowance, by its benchmark. */
import { type Finding, type FormSheet, after } from "../../../../sheets/form";
import {
  EMISSIONS,
  type Holder,
  IS_ORDINARY,
  TONNES,
  figure,
  ifOrdinary,
  looksSpecial,
  nth,
  positionSheet,
  upTo,
} from "../shared";
import { NO_CLASS, type Sizes, UNIT, ofUnit } from "./units";

function holder(at: number): Holder {
  const unit = `unit${at}`;
  const year = (item: string): string => `[=summary.year:${unit}_${item}]`;
  return {
    key: unit,
    label: nth(UNIT, at),
    cells: {
      unitClass: `${ofUnit(unit, "unitClass")}&""`,
      generation: year("generation"),
      heat: after("[@generation]", `IF(${year("heat")}="",0,${year("heat")})`),
      load: year("load"),
      emissions: year("co2"),
      biomass: `[=burning.year:${unit}_share]`,
      // A unit that generated nothing has no load factor, and its peak factor multiplies nothing.
      loadUsed: `IF([=units.status:${unit}]<>[!ready],"",IF([@generation]=0,1,[@load]))`,
    },
  };
}

const NEAR_JUMP: Finding = [
  `AND(${IS_ORDINARY},ISNUMBER(SEARCH("MW",[@unitClass])),N([@load])>=0.49,N([@load])<=0.51)`,
  ["调峰修正系数在 50% 处跳变", "the peak factor jumps at 50%"],
];

export function powerPosition({ units }: Sizes): FormSheet {
  const line = (item: string): string =>
    ifOrdinary(
      ["[@generation]", "[@heat]", "[@emissions]", "[@loadUsed]"],
      `CETS.POWER_ALLOWANCE([@unitClass],[year],[@generation],[@heat],[@loadUsed],[@emissions],"${item}")`,
    );
  return positionSheet({
    sector: "power",
    holders: upTo(units).map(holder),
    columns: {
      unitClass: { label: ["机组类别", "Class"], words: true, width: 30 },
      generation: figure("发电量", "Generation", "MWh", "#,##0.000"),
      heat: figure("供热量", "Heat supplied", "GJ", "#,##0.00"),
      load: figure("负荷（出力）系数", "Load factor", undefined, "0.00%"),
      emissions: EMISSIONS,
      biomass: figure("生物质热量占比", "Biomass share", undefined, "0.0%"),
      loadUsed: figure("用于调峰修正的负荷", "Load for the peak factor", undefined, "0.00%"),
      peak: figure("调峰修正系数", "Peak factor", undefined, "0.000000", line("Peak factor")),
      forPower: figure("发电配额", "For electricity", "tCO2", TONNES, line("Electricity")),
      forHeat: figure("供热配额", "For heat", "tCO2", TONNES, line("Heat")),
      gasTopUp: figure("燃气机组补足量", "Top-up for gas", "tCO2", TONNES, line("Top-up")),
    },
    allowance: after("[@forPower]", "SUM([@forPower..gasTopUp])"),
    special: `[@unitClass]="${NO_CLASS}"`,
    doubts: [looksSpecial("N([@biomass])>0.2", ["生物质超过 20%", "over 20% biomass"]), NEAR_JUMP],
  });
}
