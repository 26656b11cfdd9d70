import { t } from "../../core";

export const SECTOR_HELP = t(
  '"power", "cement", "steel" or "aluminium".',
  '"发电"、"水泥"、"钢铁" 或 "铝冶炼"。',
  '"power"（発電）、"cement"、"steel"、"aluminium" のいずれか。',
);

export const UNIT_CLASS_HELP = t(
  '"I": conventional coal from 400 MW. "II": smaller conventional coal. "III": unconventional coal. "IV": gas.',
  '"I"：400 MW 及以上常规燃煤机组；"II"：其余常规燃煤机组；"III"：非常规燃煤机组；"IV"：燃气机组。',
  '"I"：400 MW 以上の通常の石炭火力、"II"：それ未満の通常の石炭火力、"III"：低品位炭などの石炭火力、"IV"：ガス火力。',
);

export const YEAR_HELP = t(
  "The year of the emissions, not of the surrender: 2025 or 2026.",
  "排放年度（而非清缴年度）：2025 或 2026。",
  "排出した年（償却する年ではありません）。2025 または 2026。",
);

export const AMOUNT_HELP = t(
  "Fuel burned: t as received, or 万Nm3 of gas. Where it is 0, the rest of the row is not read.",
  "燃料消耗量：收到基 t，气体为万Nm3。为 0 时不读取该行其余单元格。",
  "燃料の消費量。到着ベースの t、ガスは万Nm3。0 の行では他のセルを読みません。",
);

export const NCV_HELP = t(
  "Net calorific value as received, 1/10 to 3 times the default. Blank takes the default.",
  "收到基低位发热量，应为缺省值的 1/10 至 3 倍；留空取缺省值。",
  "到着ベースの低位発熱量（既定値の 1/10～3 倍）。空白なら既定値。",
);

export const CARBON_HELP = t(
  "Measured carbon as received, 1/10 to 3 times the default and at most 1 tC/t. With it, ncv is not read.",
  "实测收到基元素碳含量，应为缺省值的 1/10 至 3 倍且不超过 1 tC/t；给出后不读取 ncv。",
  "到着ベースの実測炭素含有量（既定値の 1/10～3 倍、1 tC/t 以下）。指定すると ncv は読みません。",
);
