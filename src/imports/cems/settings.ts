/** What the reports need from the permit. No export holds it, and it can be typed in later. */
import { number, t } from "../../core";
import type { EmissionReportInputs } from "../../standards/hj/templates/emission-reports/inputs";
import type { Interview } from "./interview";
import { POLLUTANTS, QUANTITIES } from "./quantities";

export type Settings = Pick<
  EmissionReportInputs,
  "referenceO2" | "pmLimit" | "so2Limit" | "noxLimit"
>;

const REFERENCE_O2 = t("Reference O2 (%)", "基准氧含量（%）", "基準酸素濃度（%）");
const IN_POINTS = t("Type 6 for 6%.", "6% 请输入 6。", "6% なら 6 と入力します。");
const points = number({ min: 1, below: 21, hint: IN_POINTS });
const limit = number({ above: 0, unit: "mg/m³" });

export function askSettings(interview: Interview): Settings {
  const settings: Settings = {
    referenceO2: interview.ask("reference-o2", REFERENCE_O2, points, false),
  };
  for (const pollutant of POLLUTANTS) {
    const { en, zh, ja } = QUANTITIES[pollutant];
    const text = t(`${en} limit (mg/m³)`, `${zh} 排放限值（mg/m³）`, `${ja}の排出基準（mg/m³）`);
    settings[`${pollutant}Limit`] = interview.ask(`limit:${pollutant}`, text, limit, false);
  }
  return settings;
}

export function isSetting(id: string): boolean {
  return id === "reference-o2" || id.startsWith("limit:");
}
