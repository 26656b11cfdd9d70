import { t } from "../../core";

export const NCV_HELP = t(
  'Net calorific value, or a fuel such as "natural gas", whose value is per tonne.',
  '低位发热量，或燃料名称（如 "天然气"，其缺省值按吨计）。',
  '低位発熱量、または燃料名（例："天然ガス"。既定値はトンあたり）。',
);

export const FUEL_EF_HELP = t(
  "Emission factor before any biomass share, or a fuel. Defaults to the fuel named in ncv.",
  "扣除生物质前的排放因子，或燃料名称。默认取 ncv 所指燃料的因子。",
  "バイオマス分を除く前の排出係数、または燃料名。省略すると ncv の燃料の係数を使います。",
);

export const BIOMASS_HELP = t(
  'Share of the carbon proven to be biomass under B.3.3. It defaults to 0 even for "wood".',
  '经证明符合 B.3.3 的生物质碳占比。即使燃料是 "木材"，默认值也为 0。',
  'B.3.3 を満たすと証明されたバイオマス炭素の割合。"木材" でも既定値は 0 です。',
);

export const FUEL_UNITS_NOTE = t(
  "A named fuel's NCV is per tonne, so gas metered by volume needs a number. Chinese tables give t C/TJ (coal about 26), which no limit can catch: multiply by 3.664.",
  "按名称查得的低位发热量以吨计，按体积计量的气体须输入数值。国内缺省值表的单位是 t C/TJ（煤约 26），无法靠限值识别：请乘以 3.664。",
  "燃料名で引く発熱量はトンあたりです。体積で計量するガスは数値で指定してください。中国の表は t C/TJ（石炭は約 26）で、範囲チェックでは検出できません。3.664 倍してください。",
);

export const FUEL_RANGES_HELP = {
  quantities: t("Each fuel burnt.", "各燃料的消耗量。", "各燃料の使用量。"),
  ncv: NCV_HELP,
};

export const STREAM_OUTPUT_HELP = t(
  "Which part of the CO2 to return.",
  "返回化石部分（fossil）还是生物质部分（biomass）。",
  "化石由来分（fossil）とバイオマス由来分（biomass）のどちらを返すか。",
);

export const OXIDATION_HELP = t("Oxidation factor.", "氧化率。", "酸化係数。");
