import { t } from "../../core";

export const EF_FUEL_HELP = t(
  "CO2 factor of the fuel, on its net calorific value. Local or national data come before IPCC defaults.",
  "燃料的 CO2 排放因子（按低位发热量）。地方或国家数据优先于 IPCC 缺省值。",
  "燃料の CO2 排出係数（低位発熱量基準）。地域や国のデータを IPCC の既定値より優先します。",
);

export const F_CAP_HELP = t(
  "Cap on credit, from CCER.FCAP. Type 1 where none applies.",
  "上限因子，见 CCER.FCAP。不适用时填 1。",
  "上限係数（CCER.FCAP）。該当しない場合は 1 を入力します。",
);

export const F_WCM_HELP = t(
  "Share of the output due to waste energy, from CCER.FWCM. Type 1 if all of it is, as with waste pressure.",
  "产出中来自废能的比例，见 CCER.FWCM。全部来自废能（如余压）时填 1。",
  "出力のうち廃エネルギーによる割合（CCER.FWCM）。廃圧など全量が該当する場合は 1 を入力します。",
);

export const MASS_OF_STREAMS_HELP = t(
  "Mass in kg, not tonnes; one row per stream or hour.",
  "质量，单位为 kg 而非吨；每股物流或每小时一行。",
  "質量（トンではなく kg）。流れごと、または 1 時間ごとに 1 行。",
);
