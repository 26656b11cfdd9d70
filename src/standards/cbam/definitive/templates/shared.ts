import type { Label } from "../../../../sheets/form";
import { countries } from "../tables";

export const WHOLE = "#,##0";

/** The sector shown for a line that is out of scope or of exempt origin. */
export const NOT_COVERED = "not covered";

export const FIGURES = {
  emissions: { label: ["Emissions", "排放量"], unit: "t CO2e", format: "#,##0.0", width: 12 },
  certificates: { label: ["Certificates", "证书数量"], width: 12 },
  cost: { label: ["Cost", "费用"], unit: "EUR", format: WHOLE, width: 12 },
  saving: {
    label: ["Saving against default", "较默认值节省"],
    unit: "EUR",
    format: WHOLE,
    width: 12,
  },
} as const;

export const DEFAULT: Label = ["Default values", "默认值"];
export const RESULT: Label = ["Result: actual where verified", "结果：经核查的采用实际值"];

/** Every sheet says what it is not, since each may be printed alone. */
export function headed(en: string, zh: string): Label {
  return [`${en}. Estimate, not a CBAM declaration`, `${zh}（估算，并非 CBAM 申报）`];
}

/** For a drop-down: real places only, without the tables' "other" and "unknown". */
export function countryNames(): string[] {
  return countries
    .rows()
    .filter(({ id }) => id !== "UNKNOWN" && id !== "OTHER")
    .map(({ label }) => label.en)
    .sort((a, b) => a.localeCompare(b, "en"));
}
