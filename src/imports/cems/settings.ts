/** What the reports need from the permit. No export holds it, and it can be typed in later. */
import { choice, number, orKey, t } from "../../core";
import {
  type EmissionReportInputs,
  UNCORRECTED,
} from "../../standards/hj/templates/emission-reports/inputs";
import type { Interview } from "../interview";
import { POLLUTANTS, QUANTITIES } from "./quantities";

export type Settings = Pick<
  EmissionReportInputs,
  "referenceO2" | "pmLimit" | "so2Limit" | "noxLimit"
>;

const REFERENCE_O2 = t(
  'Reference O2 (%), or "none"',
  "基准氧含量（%），或填“不折算”",
  "基準酸素濃度（%）。換算しない場合は「なし」",
);
const IN_POINTS = t("Type 6 for 6%.", "6% 请输入 6。", "6% なら 6 と入力します。");
const pointsOrNone = orKey(
  number({ min: 1, below: 21, hint: IN_POINTS }),
  choice({ none: [UNCORRECTED, "なし"] }),
);
const limit = number({ above: 0, unit: "mg/m³" });

export function askSettings(interview: Interview): Settings {
  const reference = interview.ask("reference-o2", REFERENCE_O2, pointsOrNone, false);
  const settings: Settings = { referenceO2: reference === "none" ? UNCORRECTED : reference };
  for (const pollutant of POLLUTANTS) {
    const { en, zh, ja } = QUANTITIES[pollutant];
    const text = t(`${en} limit (mg/m³)`, `${zh}排放限值（mg/m³）`, `${ja}の排出基準（mg/m³）`);
    settings[`${pollutant}Limit`] = interview.ask(`limit:${pollutant}`, text, limit, false);
  }
  return settings;
}

export function isSetting(id: string): boolean {
  return id === "reference-o2" || id.startsWith("limit:");
}
