import { type Column, type Label, type Probe, WARNING_LOOK, factor } from "../../../../sheets/form";
import { PRICE_UNIT, countries } from "../tables";

/** An empty conversion factor is 1. */
export const PROBE: Probe = ["CBAM.PROCESS(1,1,[!blank])", 1];

export const WHOLE = "#,##0";
export const DAY = "yyyy-mm-dd";

const EUROS = { unit: "EUR", format: WHOLE, width: 12 };

export const FIGURES = {
  mass: { label: ["Mass in scope", "范围内净重"], unit: "t", format: "#,##0.0", width: 12 },
  emissions: { label: ["Emissions", "排放量"], unit: "t CO2e", format: "#,##0.0", width: 12 },
  certificates: { label: ["Certificates", "证书数量"], width: 12 },
  cost: { label: ["Cost", "费用"], ...EUROS },
  saving: { label: ["Saving against default", "较默认值节省"], ...EUROS },
} as const;

export const DEFAULT: Label = ["Default values", "默认值"];
export const RESULT: Label = ["Result: actual where verified", "结果：经核查的采用实际值"];

/** The `Status` column of a call, shaded unless it is law. */
export const RULES: Column = {
  label: ["Status of the rules", "法规状态"],
  width: 11,
  spilled: true,
  words: true,
  shade: { when: 'LEFT([@rules],3)="pro"', style: WARNING_LOOK },
};

export function price(label: Label): Column {
  const limits = { min: 0.01, max: 1000, usual: { min: 20, max: 300 } };
  return { ...factor(label, PRICE_UNIT), ...limits, format: "0.00" };
}

/** For a figure from all the import lines: blank without any, and incomplete while one is at fault. */
export function ifSound(formula: string): string {
  return `IF([sound]=[!ready],${formula},[sound])`;
}

const UNSURE = {
  draft: ["Draft, not law: ", "草案，尚非法律："],
  adopted: [
    "Adopted, not yet seen in the Official Journal: ",
    "已通过，尚未见于《欧盟官方公报》：",
  ],
};

/** Says beside a figure that its rule is not yet known to be law. */
export function unsure(how: keyof typeof UNSURE, [en, zh]: readonly [string, string]): Label {
  return [UNSURE[how][0] + en, UNSURE[how][1] + zh];
}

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
