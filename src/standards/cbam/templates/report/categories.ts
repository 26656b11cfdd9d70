import type { Row } from "../../../../core";
import { type Block, type Finding, lookUp } from "../../../../sheets/form";
import { goods } from "../../tables";
import { LABELS } from "./columns";

/** Cement, fertilisers and sinter. It decides only where no CN code is given. */
export const INDIRECT_COUNTED = [
  ...["calcined_clay", "cement_clinker", "cement", "aluminous_cement", "sintered_ore"],
  ...["ammonia", "nitric_acid", "urea", "mixed_fertilisers"],
];

/** Our choice. Ammonia, alloys and crude or unwrought metal are often made without any. */
const FROM_PRECURSORS = [
  ...["cement", "nitric_acid", "urea", "mixed_fertilisers"],
  ...["pig_iron", "iron_or_steel_products", "aluminium_products"],
];

function split(row: Row, column: string): string[] {
  return row.text(column).split("|").filter(Boolean);
}

export function categoryNames(): string[] {
  return goods.rows().map(({ label }) => label.en);
}

export function routeNames(): string[] {
  return ["All production routes", ...goods.rows().flatMap((row) => split(row, "routes"))];
}

export function ofCategory(category: string, column: "counted" | "made" | "precursors"): string {
  return lookUp(category, "categories.name", column);
}

/** These two read a row's `into` and `from`: the categories of its consumer and its precursor. */
export const IRRELEVANT: Finding = [
  `ISERROR(SEARCH("; "&[@from]&";","; "&${ofCategory("[@into]", "precursors")}&";"))`,
  ["Not a listed precursor", "不是所列的相关前体"],
];

/** The hydrogen used for ammonia passes on no free allocation. */
export function allocatedMass(mass: string): string {
  return `IF(AND([@into]="Ammonia",[@from]="Hydrogen"),0,${mass})`;
}

export function categoryTable(): Block {
  const precursors = (row: Row): string[] =>
    split(row, "relevant_precursors").map((id) => goods.row(id).label.en);
  return {
    table: "categories",
    working: true,
    columns: {
      counted: { label: LABELS.counted, width: 10 },
      name: { label: LABELS.category },
      parameters: { label: ["Parameters to report", "须报告的参数"], width: 30 },
      precursors: { label: ["Relevant precursors", "相关前体"], width: 30 },
      made: { label: ["Normally has precursors", "通常含前体"], width: 12 },
    },
    rows: goods.rows().map((row) => ({
      cells: {
        name: row.label.en,
        counted: INDIRECT_COUNTED.includes(row.id) ? "yes" : "no",
        made: FROM_PRECURSORS.includes(row.id) ? "yes" : "no",
        precursors: precursors(row).join("; ") || "–",
        parameters: split(row, "reported_parameters").join("; "),
      },
    })),
  };
}
