import {
  type Row,
  amounts,
  decimal,
  decimalSum,
  define,
  isNear,
  optional,
  range,
  single,
  step,
  sumRows,
} from "../../../core";
import { items } from "../../items";
import { isExempt, origins, tonnes } from "./arguments";
import { type Code, type Good, anyCode, coveredCode, refusePartly } from "./codes";
import { type Result, agreed } from "./short-codes";
import { CBAM_ACT, originKey, scopeRowsUnder } from "./tables";

export const THRESHOLD_TONNES = 50;
export const SECTORS_WITHOUT_THRESHOLD = ["hydrogen", "electricity"];

export function scopeOf(code: Code, country: Row | undefined): Code["verdict"] | "exempt" {
  const deciding = code.verdict === "partly" ? scopeRowsUnder(code.digits) : [code.row];
  for (const row of deciding) row?.cite("in_scope");
  return step("scope", code.verdict !== "no" && isExempt(country) ? "exempt" : code.verdict);
}

/** The result of the good's row or, where longer codes have their own, the one they agree on. */
export function agreedInScope<T extends Result>(
  { digits, row }: Good,
  resultOf: (row: Row) => T,
): T {
  const longer = scopeRowsUnder(digits).filter((each) => each !== row);
  return agreed(digits, longer.length > 0 ? longer : [row], resultOf);
}

export function unitOf(row: Row): string {
  row.cite("functional_unit");
  return row.text("functional_unit");
}

/** Of all that `CBAM.GOOD` gives, only this can make a code too short. */
export function agreedUnit(good: Good): string {
  return agreedInScope(good, (line) => ({ unit: unitOf(line) })).unit;
}

export function countsIndirect(row: Row): boolean {
  row.cite("indirect_counted");
  return row.text("indirect_counted") === "TRUE";
}

export const inScope = define({
  name: "CBAM.IN_SCOPE",
  source: { standard: CBAM_ACT, clause: "Annexes I and III", check: "read" },
  equation: ["scope = table(cn_code, origin)"],
  args: { cn_code: single(anyCode), origin: single(optional(originKey)) },
  compute: ({ cn_code, origin }) => scopeOf(cn_code, origin),
});

const goodItems = items("Name", "Sector", "Gases", "Indirect counted", "Functional unit");

export const good = define({
  name: "CBAM.GOOD",
  source: { standard: CBAM_ACT, clause: "Annexes I and II; 2025/2547 Art. 4", check: "read" },
  equation: ["Name = table(cn_code)", "unit = table(cn_code)"],
  args: { cn_code: single(coveredCode), item: goodItems.item },
  returns: "items",
  compute({ cn_code, item }) {
    const { row, sector } = cn_code;
    const unit = agreedUnit(cn_code);
    return goodItems.give(item, {
      Name: step("Name", row.text("name_en")),
      Sector: sector,
      Gases: row.text("gases"),
      "Indirect counted": countsIndirect(row),
      "Functional unit": step("unit", unit),
    });
  },
});

/** Tests the masses that count, whose sum in doubles is `total`, against the threshold. */
export function againstThreshold(
  masses: readonly number[],
  total: number,
): { Counted: number; Headroom: number; Verdict: "within" | "exceeded" } {
  const counted = isNear(total, THRESHOLD_TONNES) ? decimalSum(masses) : decimal(total);
  const headroom = decimal(THRESHOLD_TONNES).minus(counted).toNumber();
  return {
    Counted: step("Counted", counted.toNumber()),
    Headroom: step("Headroom", headroom),
    Verdict: step("Verdict", headroom >= 0 ? "within" : "exceeded"),
  };
}

const thresholdItems = items("Verdict", "Counted", "Headroom", "Always liable");

export const threshold = define({
  name: "CBAM.THRESHOLD",
  source: { standard: CBAM_ACT, clause: "Art. 2a", check: "read" },
  equation: [
    "Counted = Σ masses × counts",
    `Headroom = ${THRESHOLD_TONNES} − Counted`,
    "Verdict = IF(Headroom ≥ 0, within, exceeded)",
  ],
  args: {
    cn_codes: range(anyCode),
    masses: amounts(tonnes),
    origins,
    item: thresholdItems.item,
  },
  returns: "items",
  compute({ cn_codes, masses, origins, item }) {
    const countedMasses: number[] = [];
    let alwaysLiable = 0;
    const total = sumRows({ cn_codes, masses, origins }, (row) => {
      const code = row.cn_codes;
      const isCovered = scopeOf(code, row.origins) !== "exempt";
      if (isCovered) refusePartly(code, "cn_codes");
      const isLiable = isCovered && code.verdict === "yes";
      const hasNoThreshold = isLiable && SECTORS_WITHOUT_THRESHOLD.includes(code.sector);
      if (hasNoThreshold) alwaysLiable++;
      const mass = row.masses * step("counts", isLiable && !hasNoThreshold ? 1 : 0);
      countedMasses.push(mass);
      return mass;
    });
    return thresholdItems.give(item, {
      ...againstThreshold(countedMasses, total),
      "Always liable": alwaysLiable,
    });
  },
});
