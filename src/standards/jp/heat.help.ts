import { type HelpOf, t } from "../../core";
import { AUXILIARY_HELP, BIOMASS_RATIO_HELP } from "./arguments.help";
import type * as topic from "./heat";
import { HEAT_RECALLED } from "./notes";

export const help: HelpOf<typeof topic> = {
  "JP.HEAT_DELIVERED": {
    summary: t(
      "Heat or cold delivered by a water circuit that has no heat meter, in MJ.",
      "未装热量表的水回路所供的热量或冷量（MJ）。",
      "熱量計のない水回路の生成熱量 Q_BL（MJ）。",
    ),
    args: {
      volume: t("Water circulated.", "循环水量。", "流量の積算値。"),
      t_warm: t(
        "Supply temperature; for cooling, the return.",
        "供水温度；供冷时为回水温度。",
        "往き温度。冷熱の場合は還り温度。",
      ),
      t_cold: t(
        "Return temperature; for cooling, the supply.",
        "回水温度；供冷时为供水温度。",
        "還り温度。冷熱の場合は往き温度。",
      ),
      heat_capacity: t(
        "Heat capacity by volume. The default is our figure for water; use the approved plan's if it has one.",
        "体积热容。默认值为本产品对水的取值；已批准的计划如有规定，请用其数值。",
        "体積あたりの熱容量。既定値は本製品で定めた水の値です。認定された計画に値があればそれを使います。",
      ),
    },
    notes: [
      t(
        "This is plain physics, not the methodology's text. Heat from a backup boiler and heat that is dumped do not count. For steam use CCER.HEAT_STEAM(…) * 1E6.",
        "本式依据物理关系，并非方法学原文。备用锅炉的热量和弃热不计入。蒸汽请用 CCER.HEAT_STEAM(…) * 1E6。",
        "この式は物理法則によるもので、方法論の記載ではありません。バックアップボイラーの熱と捨てた熱は含めません。蒸気には CCER.HEAT_STEAM(…) * 1E6 を使います。",
      ),
      HEAT_RECALLED,
    ],
    keywords: ["hot water", "热水", "温水", "冷熱"],
    example: { args: [1200, 60, 15], result: 226044 },
  },

  "JP.HEAT_REDUCTION": {
    summary: t(
      "Emission reduction from green heat, in kgCO2.",
      "绿色热力的减排量（kgCO2）。",
      "グリーン熱による排出削減量（kgCO2）。",
    ),
    args: {
      heat: t("Heat delivered, Q_BL.", "供热量 Q_BL。", "生成熱量 Q_BL。"),
      auxiliary: AUXILIARY_HELP,
      fuel_factor: t(
        "CO2 factor of the displaced fuel, on the higher heating value.",
        "被替代燃料的 CO2 排放因子（按高位发热量）。",
        "代替される燃料の単位発熱量当たりの二酸化炭素排出係数（高位発熱量基準）。",
      ),
      efficiency: t(
        "Efficiency of the displaced equipment, on the higher heating value: its own, or the methodology's default typed in.",
        "被替代设备的效率（按高位发热量）：填设备自身的值，或自行输入方法学的缺省值。",
        "代替される熱源設備のエネルギー消費効率（高位発熱量基準）。設備の値、または方法論の既定値を入力します。",
      ),
      biomass_ratio: BIOMASS_RATIO_HELP,
      mj_per_kwh: t(
        "Primary energy per kWh. Required when any auxiliary is above 0.",
        "每 kWh 的一次能源量。任一 auxiliary 大于 0 时必填。",
        "一次エネルギー換算係数。auxiliary に 0 より大きい値がある場合は必須です。",
      ),
    },
    notes: [
      HEAT_RECALLED,
      t(
        'Catalogue efficiencies are mostly on the lower heating value: multiply them by JP.FUEL(fuel, edition, "lhv_ratio").',
        '产品样本中的效率多按低位发热量计，须乘以 JP.FUEL(fuel, edition, "lhv_ratio")。',
        'カタログの効率は多くが低位発熱量基準です。JP.FUEL(fuel, edition, "lhv_ratio") を掛けてください。',
      ),
      t(
        "If the approved plan deducts auxiliary power as CO2, pass 0 and subtract kWh × JP.CEF in the cell. Displaced electric chillers and heat pumps are not covered. The result may be negative.",
        "若已批准的计划按 CO2 扣除辅机耗电，请填 0，并在单元格中减去 kWh × JP.CEF。不适用于替代电制冷机和热泵的情形。结果可以为负。",
        "認定された計画が補機の電力を CO2 として控除する場合は 0 を指定し、セルで kWh × JP.CEF を引いてください。電動の冷凍機やヒートポンプの代替は対象外です。結果は負になることもあります。",
      ),
    ],
    keywords: [
      "solar heat",
      "biomass boiler",
      "太阳能热",
      "太陽熱",
      "雪氷",
      "木質バイオマス",
      "グリーン熱証書",
    ],
    example: { args: [500000, 0, 0.0708, 0.85], result: 41647.058823529 },
  },
};
