import {
  type Fault,
  type Row,
  type Table,
  type Text,
  type Value,
  choice,
  define,
  keys,
  notAvailable,
  number,
  optional,
  sentences,
  single,
  step,
  t,
} from "../../core";
import { fuelVocabulary } from "../fuel-names";
import { CO2_PER_CARBON } from "./arguments";
import {
  GRID_ANNOUNCEMENTS,
  GUIDELINE,
  carbonateKey,
  carbonates,
  constantKey,
  constants,
  fuelKey,
  fuels,
  grid,
  regionKey,
  wastewaterSystemKey,
  wastewaterSystems,
} from "./tables";

type Fields = Readonly<Partial<Record<string, (row: Row) => Value>>>;

const figure = (column: string) => (row: Row) => row.figure(column);
const text = (column: string) => (row: Row) => row.text(column);
const ncv = figure("ncv_gj_per_unit");
const carbonPerGj = figure("carbon_tc_per_gj");
const carbon = (fuel: Row): number => ncv(fuel) * carbonPerGj(fuel);
const oxidation = (fuel: Row): number => fuel.figure("oxidation_pct") / 100;
const provenance = { source: text("source"), check: text("check") };

const FIELDS = new Map<Table, Fields>([
  [
    fuels,
    {
      value: (fuel) => carbon(fuel) * oxidation(fuel) * CO2_PER_CARBON,
      ncv,
      carbon_per_gj: carbonPerGj,
      carbon,
      oxidation,
      unit: text("unit"),
      ...provenance,
    },
  ],
  [carbonates, { value: figure("co2_t_per_t"), ...provenance }],
  [
    wastewaterSystems,
    { value: figure("mcf"), low: figure("low"), high: figure("high"), ...provenance },
  ],
  [constants, { value: figure("value"), ...provenance }],
]);

const itemKey = keys(
  t(
    "a fuel, carbonate, wastewater system or constant of the guideline",
    "指南所列的燃料、碳酸盐、废水处理系统或常数",
    "指針に記載の燃料、炭酸塩、排水処理方式または定数",
  ),
  () => [fuelKey, carbonateKey, wastewaterSystemKey, constantKey].flatMap((key) => key.entries()),
  undefined,
  fuelVocabulary,
);

const fieldKey = choice(
  Object.fromEntries([...FIELDS.values()].flatMap(Object.keys).map((name) => [name, []])),
);

export const factor = define({
  name: "CN.FACTOR",
  source: { standard: GUIDELINE, clause: "appendix 2, tables 2.1 to 2.3", check: "secondary" },
  equation: ["default = table(item, field)"],
  args: {
    item: single(itemKey),
    field: single(optional(fieldKey, "value")),
  },
  compute({ item, field }) {
    const fields = FIELDS.get(item.table) ?? {};
    const read = fields[field];
    if (read) return step("default", read(item));
    const list = Object.keys(fields).join(", ");
    throw notAvailable(
      t(
        `"${item.id}" has only ${list}.`,
        `“${item.label.zh}”只有以下字段：${list}。`,
        `「${item.label.ja}」にあるのは ${list} だけです。`,
      ),
      { argument: "field", got: field },
    );
  },
});

/** "average 2021, 2022; ets 2021" */
function publishedFor(region: Row): string {
  const years = new Map<string, string[]>();
  for (const row of grid.rows()) {
    if (row.text("region") !== region.id) continue;
    years.set(row.text("kind"), [...(years.get(row.text("kind")) ?? []), row.text("year")]);
  }
  return Array.from(years, ([kind, list]) => `${kind} ${list.join(", ")}`).join("; ");
}

function gridOf(province: Row): Text {
  const [early, late] = [province.text("grid_2010_2012"), province.text("grid_from_2021")];
  if (late.includes("|")) {
    const [west, east] = late.split("|");
    return t(
      `Its west is in the grid "${west}", its east in "${east}".`,
      `其西部属 "${west}" 电网，东部属 "${east}" 电网。`,
      `西部は "${west}"、東部は "${east}" の電力網に属します。`,
    );
  }
  if (early === late) {
    return t(
      `Its grid is "${late}".`,
      `所属电网为 "${late}"。`,
      `所属する電力網は "${late}" です。`,
    );
  }
  return t(
    `Its grid is "${early}" for 2010 to 2012 and "${late}" from 2021.`,
    `所属电网在 2010 至 2012 年为 "${early}"，2021 年起为 "${late}"。`,
    `所属する電力網は 2010～2012 年が "${early}"、2021 年以降が "${late}" です。`,
  );
}

function noGridFactor(region: Row, year: number, kind: string): Fault {
  const [{ en, zh, ja }, list] = [region.label, publishedFor(region)];
  const missing = t(
    `${en} has no "${kind}" factor for the data year ${year}. It has: ${list}.`,
    `${zh}没有数据年份为 ${year} 的 "${kind}" 因子。现有：${list}。`,
    `${ja}にはデータ年 ${year} の "${kind}" 係数がありません。収録：${list}。`,
  );
  const isProvince = region.text("level") === "provincial";
  return notAvailable(sentences(missing, isProvince && gridOf(region)), { argument: "year" });
}

export const gridFactor = define({
  name: "CN.GRID_FACTOR",
  source: { standard: GRID_ANNOUNCEMENTS, clause: "data years 2010 to 2023", check: "secondary" },
  equation: ["factor = table(region, year, kind)"],
  unit: "tCO2/MWh",
  args: {
    region: single(regionKey),
    year: single(number({ whole: true })),
    kind: single(
      optional(choice({ average: ["平均"], residual: [], fossil: [], ets: [] }), "average"),
    ),
  },
  compute({ region, year, kind }) {
    const row = grid.find(region.id, year, kind);
    if (!row) throw noGridFactor(region, year, kind);
    return step("factor", row.figure("co2_t_per_mwh"));
  },
});
