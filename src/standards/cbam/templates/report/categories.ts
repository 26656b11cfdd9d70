import type { Row } from "../../../../core";
import type { Finding, FormSheet } from "../../../../sheets/form";
import { goods } from "../../tables";
import { LABELS } from "./columns";
import { lookUp } from "./joins";

/** Cement, fertilisers and sinter. It decides only where no CN code is given. */
const INDIRECT_COUNTED = new Set([
  "calcined_clay",
  "cement_clinker",
  "cement",
  "aluminous_cement",
  "ammonia",
  "nitric_acid",
  "urea",
  "mixed_fertilisers",
  "sintered_ore",
]);

function listed(row: Row, column: string): string[] {
  return row.text(column).split("|").filter(Boolean);
}

export function categoryNames(): string[] {
  return goods.rows().map(({ label }) => label.en);
}

export function routeNames(): string[] {
  return ["All production routes", ...goods.rows().flatMap((row) => listed(row, "routes"))];
}

export function ofCategory(categories: string, column: "counted" | "precursors"): string {
  return lookUp(categories, "[categories.name]", `[categories.${column}]&""`);
}

export function irrelevantPrecursor(consumer: string, precursor: string): Finding {
  const relevant = `"; "&${ofCategory(consumer, "precursors")}&";"`;
  return [
    `ISERROR(SEARCH("; "&${precursor}&";",${relevant}))`,
    ["Not a listed precursor", "不是所列的相关前体"],
  ];
}

/** The mass that passes on its free allocation: the hydrogen used for ammonia passes on none. */
export function allocatedMass(consumer: string, precursor: string, mass: string): string {
  return `IF((${consumer}="Ammonia")*(${precursor}="Hydrogen"),0,${mass})`;
}

export function categorySheet(): FormSheet {
  return {
    name: "Categories",
    title: ["Aggregated goods categories", "综合商品类别"],
    blocks: [
      {
        table: "categories",
        freeze: 1,
        columns: {
          name: { label: LABELS.category, width: 24 },
          counted: { label: LABELS.counted, width: 11 },
          routes: { label: ["Routes", "生产路线"], width: 44 },
          precursors: { label: ["Relevant precursors", "相关前体"], width: 48 },
          parameters: { label: ["Parameters to report", "须报告的参数"], width: 48 },
        },
        rows: goods.rows().map((row) => ({
          cells: {
            name: row.label.en,
            counted: INDIRECT_COUNTED.has(row.id) ? "yes" : "no",
            routes: listed(row, "routes").join("; "),
            precursors: listed(row, "relevant_precursors")
              .map((id) => goods.row(id).label.en)
              .join("; "),
            parameters: listed(row, "reported_parameters").join("; "),
          },
        })),
      },
    ],
  };
}
