import { amounts, define, number, optional, range, sumRows, t } from "../../core";

const megawattHours = number({ min: 0, unit: "MWh" });

export const electricityCo2 = define({
  name: "CN.ELECTRICITY_CO2",
  summary: t(
    "CO2 of net purchased electricity, in tCO2.",
    "净购入电力隐含的 CO2 排放量（tCO2）。",
    "正味購入電力に伴う CO2 排出量（tCO2）。",
  ),
  source: { standard: "发改办气候〔2015〕1722号", clause: "eq. 14", check: "report" },
  equation: ["CO2 = Σ (purchased − exported) × factor"],
  unit: "tCO2",
  notes: [
    t("1 万kWh is 10 MWh.", "1 万kWh 等于 10 MWh。", "1 万kWh は 10 MWh です。"),
    t(
      "A net exporter gets a negative result.",
      "净外供时结果为负。",
      "正味で供給超過の場合、結果は負になります。",
    ),
  ],
  args: {
    purchased: amounts(megawattHours, t("Electricity bought.", "购入电量。", "購入電力量。")),
    factor: range(
      number({ min: 0, max: 1.5, unit: "tCO2/MWh" }),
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
  compute: (ranges) => sumRows(ranges, (row) => (row.purchased - row.exported) * row.factor),
});
