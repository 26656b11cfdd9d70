import { type Family, t } from "../../core";

export const jp: Family = {
  id: "JP",
  title: t(
    "Japan: green energy CO2 reduction",
    "日本：绿色能源 CO2 减排量认证",
    "グリーンエネルギーCO2削減相当量認証制度",
  ),
  notes: [],
  functions: [],
  tables: [],
};
