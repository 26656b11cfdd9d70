import {
  type KeyKind,
  type Row,
  type Value,
  choice,
  define,
  keys,
  notAvailable,
  optional,
  single,
  step,
  t,
  unread,
} from "../../core";
import { fuelVocabulary } from "../fuel-names";
import { ofAnySector, sector, unit_class, year } from "./arguments";
import { defaultOxidation } from "./fuel-carbon";
import {
  type Sector,
  ALL_GUIDELINES,
  PLAN_2026,
  benchmarks,
  bySector,
  clinkerKey,
  constants,
  fuelKeys,
  steelMaterialKey,
  substituteKey,
} from "./tables";

const AN_ITEM = t(
  "a fuel, material or constant of the sector's guideline",
  "本行业指南所列的燃料、物料或常数",
  "その業種の指針に記載の燃料、原材料または定数",
);

const MATERIALS: Partial<Record<Sector, KeyKind<Row>[]>> = {
  cement: [clinkerKey, substituteKey],
  steel: [steelMaterialKey],
};

const itemKeys = bySector((id) => {
  const ownConstants = constants.key(AN_ITEM, { where: (row) => row.text("sector") === id });
  const kinds = [fuelKeys[id], ...(MATERIALS[id] ?? []), ownConstants];
  return keys(AN_ITEM, () => kinds.flatMap((kind) => kind.entries()), undefined, fuelVocabulary);
});

const ncv = (fuel: Row): number => fuel.figure("ncv_gj_per_unit");
const carbonPerGj = (fuel: Row): number => fuel.figure("carbon_tc_per_gj");

/** Each field with the column that an item needs for it. */
const FIELDS = {
  value: {
    needs: ["value", "co2_t_per_t"],
    read: (row) => row.figure(row.table === constants ? "value" : "co2_t_per_t"),
  },
  ncv: { needs: ["ncv_gj_per_unit"], read: ncv },
  carbon_per_gj: { needs: ["carbon_tc_per_gj"], read: carbonPerGj },
  carbon: { needs: ["carbon_tc_per_gj"], read: (fuel) => ncv(fuel) * carbonPerGj(fuel) },
  oxidation: { needs: ["oxidation_pct"], read: defaultOxidation },
  unit: { needs: ["ncv_gj_per_unit"], read: (fuel) => fuel.text("unit") },
  source: { needs: ["source"], read: (row) => row.text("source") },
  check: { needs: ["check"], read: (row) => row.text("check") },
} satisfies Record<string, { needs: string[]; read: (row: Row) => Value }>;
type Field = keyof typeof FIELDS;
const FIELD_NAMES = Object.keys(FIELDS) as Field[];

function has(row: Row, field: Field): boolean {
  return FIELDS[field].needs.some(
    (column) => row.table.columns.includes(column) && row.text(column) !== "",
  );
}

export const factor = define({
  name: "CETS.FACTOR",
  source: { standard: ALL_GUIDELINES, clause: "appendix A; cement appendix C", check: "read" },
  equation: ["default = table(sector, item, field)"],
  args: {
    sector,
    item: unread(ofAnySector(AN_ITEM, Object.values(itemKeys))),
    field: single(
      optional(
        choice(Object.fromEntries(FIELD_NAMES.map((name) => [name, []])) as Record<Field, never[]>),
        "value",
      ),
    ),
  },
  compute({ sector, item, field }) {
    const row = item.readAs(itemKeys[sector]);
    if (has(row, field)) return step("default", FIELDS[field].read(row));
    const [name, list] = [row.label, FIELD_NAMES.filter((each) => has(row, each)).join(", ")];
    throw notAvailable(
      t(
        `For ${name.en}, choose from ${list}.`,
        `“${name.zh}”可选的字段：${list}。`,
        `「${name.ja}」で選べるのは ${list} です。`,
      ),
      { argument: "field", got: field },
    );
  },
});

export function benchmarkOf(unitClass: Row, year: number, product: "electricity" | "heat"): number {
  return benchmarks
    .row(unitClass.id, year)
    .figure(product === "heat" ? "co2_t_per_gj" : "co2_t_per_mwh");
}

export const benchmark = define({
  name: "CETS.BENCHMARK",
  source: { standard: PLAN_2026, clause: "table 1", check: "read" },
  equation: ["benchmark = table(unit_class, year, product)"],
  args: {
    unit_class,
    year,
    product: single(optional(choice({ electricity: ["发电"], heat: ["供热"] }), "electricity")),
  },
  compute: ({ unit_class, year, product }) =>
    step("benchmark", benchmarkOf(unit_class, year, product)),
});
