import {
  type Hint,
  type Range,
  amounts,
  define,
  number,
  optional,
  range,
  step,
  sumRows,
  t,
} from "../../core";
import { tonnes } from "./quantities";
import { GUIDELINE, constants } from "./tables";

const NET_EQUATION = "CO2 = Σ (purchased − exported) × factor";
const MAY_BE_NEGATIVE = t(
  "A net exporter gets a negative result.",
  "净外供时结果为负。",
  "正味で供給超過の場合、結果は負になります。",
);

function netCo2(ranges: Record<"purchased" | "factor" | "exported", Range<number>>): number {
  const CO2 = sumRows(ranges, ({ purchased, factor, exported }) => (purchased - exported) * factor);
  return step("CO2", CO2);
}

/** For a factor that is likely in a unit a thousand times smaller. */
function thousandths(unit: string): Hint {
  const advice = t(
    `Divide ${unit} by 1000.`,
    `${unit} 请除以 1000。`,
    `${unit} は 1000 で割ってください。`,
  );
  return (factor) => (factor > 10 ? advice : undefined);
}

const megawattHours = number({ min: 0, unit: "MWh" });

export const electricityCo2 = define({
  name: "CN.ELECTRICITY_CO2",
  summary: t(
    "CO2 of net purchased electricity, in tCO2.",
    "净购入电力隐含的 CO2 排放量（tCO2）。",
    "正味購入電力に伴う CO2 排出量（tCO2）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 14", check: "report" },
  equation: [NET_EQUATION],
  unit: "tCO2",
  notes: [
    t("1 万kWh is 10 MWh.", "1 万kWh 等于 10 MWh。", "1 万kWh は 10 MWh です。"),
    MAY_BE_NEGATIVE,
  ],
  keywords: ["scope 2", "外购电"],
  args: {
    purchased: amounts(megawattHours, t("Electricity bought.", "购入电量。", "購入電力量。")),
    factor: range(
      number({ min: 0, max: 1.5, unit: "tCO2/MWh", hint: thousandths("gCO2/kWh") }),
      t(
        "Emission factor, usually CN.GRID_FACTOR.",
        "排放因子，通常取 CN.GRID_FACTOR。",
        "排出係数。通常は CN.GRID_FACTOR を使います。",
      ),
    ),
    exported: amounts(
      optional(megawattHours, 0),
      t("Electricity supplied to others.", "外供电量。", "外部への供給電力量。"),
    ),
  },
  example: { args: [5557.6, 0.7035], result: 3909.7716 },
  compute: netCo2,
});

const gigajoules = number({ min: 0, unit: "GJ" });

export const heatCo2 = define({
  name: "CN.HEAT_CO2",
  summary: t(
    "CO2 of net purchased heat, in tCO2.",
    "净购入热力隐含的 CO2 排放量（tCO2）。",
    "正味購入熱に伴う CO2 排出量（tCO2）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 15", check: "report" },
  equation: [NET_EQUATION],
  unit: "tCO2",
  notes: [MAY_BE_NEGATIVE],
  args: {
    purchased: amounts(
      gigajoules,
      t(
        "Heat bought; see CN.STEAM_GJ and CN.HOT_WATER_GJ.",
        "购入热量，参见 CN.STEAM_GJ 和 CN.HOT_WATER_GJ。",
        "購入熱量。CN.STEAM_GJ と CN.HOT_WATER_GJ を参照。",
      ),
    ),
    factor: range(
      optional(
        number({ min: 0, max: 0.5, unit: "tCO2/GJ", hint: thousandths("kgCO2/GJ") }),
        constants.figure("heat"),
      ),
      t("Emission factor of the heat.", "热力的排放因子。", "熱の排出係数。"),
    ),
    exported: amounts(
      optional(gigajoules, 0),
      t("Heat supplied to others.", "外供热量。", "外部への供給熱量。"),
    ),
  },
  example: { args: [16938.7035], result: 1863.257385 },
  compute: netCo2,
});

/** The guideline measures heat from water at 20 °C. */
const BASE_TEMPERATURE = 20;
const BASE_ENTHALPY = 83.74;
/** kJ/(kg·K) */
const SPECIFIC_HEAT = 4.1868;

export const hotWaterGj = define({
  name: "CN.HOT_WATER_GJ",
  summary: t(
    "Heat in hot water metered by mass, in GJ.",
    "将以质量计量的热水换算为热量（GJ）。",
    "質量で計量した温水の熱量（GJ）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 16", check: "single" },
  equation: ["GJ = Σ mass × (temperature − 20) × 4.1868 / 1000"],
  unit: "GJ",
  args: {
    mass: range(tonnes, t("Hot water.", "热水的质量。", "温水の質量。")),
    temperature: range(
      number({ min: BASE_TEMPERATURE, max: 350, unit: "°C" }),
      t("Its temperature.", "热水温度。", "温水の温度。"),
    ),
  },
  example: { args: [500, 80], result: 125.604 },
  compute(ranges) {
    const GJ = sumRows(
      ranges,
      ({ mass, temperature }) => (mass * (temperature - BASE_TEMPERATURE) * SPECIFIC_HEAT) / 1000,
    );
    return step("GJ", GJ);
  },
});

const PER_KILOGRAM = t(
  "The unit is kJ/kg: multiply GJ/t by 1000, kcal/kg by 4.1868.",
  "单位为 kJ/kg：GJ/t 请乘以 1000，kcal/kg 请乘以 4.1868。",
  "単位は kJ/kg です。GJ/t は 1000 倍、kcal/kg は 4.1868 倍してください。",
);

export const steamGj = define({
  name: "CN.STEAM_GJ",
  summary: t(
    "Heat in steam metered by mass, in GJ.",
    "将以质量计量的蒸汽换算为热量（GJ）。",
    "質量で計量した蒸気の熱量（GJ）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 17", check: "report" },
  equation: ["GJ = Σ mass × (enthalpy − 83.74) / 1000"],
  unit: "GJ",
  notes: [
    t(
      "Reports often round GJ/t first: 6285 t × 2.6951 is 16938.7035 GJ, against 16938.628 unrounded.",
      "报告常先对 GJ/t 修约：6285 t × 2.6951 为 16938.7035 GJ，不修约则为 16938.628。",
      "報告書では GJ/t を先に丸めることがあります。6285 t × 2.6951 は 16938.7035 GJ、丸めなければ 16938.628 です。",
    ),
  ],
  args: {
    mass: range(tonnes, t("Steam.", "蒸汽的质量。", "蒸気の質量。")),
    enthalpy: range(
      number({ min: 2000, max: 4200, unit: "kJ/kg", hint: PER_KILOGRAM }),
      t(
        "From CN.STEAM_TABLE, GHG.STEAM_ENTHALPY or the supplier.",
        "蒸汽热焓，取自 CN.STEAM_TABLE、GHG.STEAM_ENTHALPY 或供应商。",
        "比エンタルピー。CN.STEAM_TABLE、GHG.STEAM_ENTHALPY または供給者の値。",
      ),
    ),
  },
  example: { args: [6285, 2778.828], result: 16938.62808 },
  compute(ranges) {
    const GJ = sumRows(ranges, ({ mass, enthalpy }) => (mass * (enthalpy - BASE_ENTHALPY)) / 1000);
    return step("GJ", GJ);
  },
});
