import { type Text, t } from "../../core";

export const POLLUTANTS = ["pm", "so2", "nox"] as const;

/** What an export's columns can measure, in the order of the reports. */
export const QUANTITIES = {
  pm: t("Particulate", "颗粒物", "ばいじん"),
  pm_corrected: t("Particulate, corrected", "颗粒物折算", "ばいじん（換算）"),
  so2: t("SO2", "SO2", "SO2"),
  so2_corrected: t("SO2, corrected", "SO2 折算", "SO2（換算）"),
  nox: t("NOx", "NOx", "NOx"),
  nox_corrected: t("NOx, corrected", "NOx 折算", "NOx（換算）"),
  flow: t("Flow", "流量", "流量"),
  o2: t("O2", "氧含量", "酸素濃度"),
  velocity: t("Velocity", "流速", "流速"),
  temperature: t("Temperature", "温度", "温度"),
  pressure: t("Static pressure", "静压", "静圧"),
  moisture: t("Moisture", "湿度", "水分量"),
  load: t("Load", "负荷", "負荷"),
};
export type Quantity = keyof typeof QUANTITIES;

/** What a column can be used as. */
export const ROLES = {
  skip: t("Not used", "不使用", "使用しない"),
  time: t("Time", "时间", "時刻"),
  date: t("Date", "日期", "日付"),
  counter: t("Row counter", "序号", "連番"),
  stack: t("Stack", "排放口", "排出口"),
  ...QUANTITIES,
  flag: t("Flag", "数据标记", "フラグ"),
  row_flag: t("Flag for the whole row", "整行标记", "行全体のフラグ"),
} satisfies Record<string, Text>;
export type Role = keyof typeof ROLES;

export function isQuantity(role: Role | undefined): role is Quantity {
  return role !== undefined && role in QUANTITIES;
}

/** The analyser channel behind a quantity: "so2" for "so2_corrected". */
export function channelOf(quantity: Quantity): Quantity {
  return quantity.replace("_corrected", "") as Quantity;
}

export function isPollutant(quantity: Quantity): boolean {
  return POLLUTANTS.some((pollutant) => pollutant === channelOf(quantity));
}

/** Whether a quantity shows that a table is of flue gas: water has a flow and a temperature too. */
export function isOfGas(role: Role | undefined): boolean {
  return isQuantity(role) && (isPollutant(role) || role === "o2" || role === "moisture");
}
