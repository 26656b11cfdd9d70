/** What most people mean, whatever they typed: emission factors, the newest year, confirmed figures. */
import { type Row, type Table, isUnconfirmed, memoise } from "../../src/core";
import { tableParts } from "../../src/sheets/table-sheet";
import { codeOf, commonness } from "./goods-words";

const FACTOR = "emission factor|EF|CO2|carbon|碳排放因子|排放系数|二氧化碳|排出係数|排出原単位";
const GRID = `${FACTOR}|electricity|power|scope 2|电力|外购电|用电|電気|系統`;
const GWP = "GWP|global warming potential|温室效应|温暖化係数";
const EMBEDDED = `${FACTOR}|embedded emissions|SEE|import|carbon footprint|隐含排放|缺省值|进口|体化排出量|既定値|輸入`;

/** By a table's id or subject: what people call it beyond its title, and how often they mean it. */
const SUBJECTS: Readonly<Record<string, readonly [words: string, points: number]>> = {
  fuels: [`${FACTOR}|NCV|LHV|heating value|combustion|default|热值|燃烧|発熱量`, 32],
  "cn/grid": [`${GRID}|China|中国`, 32],
  grid: [GRID, 31],
  "ccer/grid": [GRID, 27],
  "ghg/gwp": [`${GWP}|refrigerant|制冷剂|冷媒`, 32],
  gwp: [GWP, 30],
  "cn/constants": [FACTOR, 25],
  reference_o2: ["oxygen|含氧量|酸素", 12],
  materials: [FACTOR, 30],
  carbonates: [FACTOR, 30],
  steel_materials: [FACTOR, 28],
  clinkers: [FACTOR, 28],
  pfc: [`${FACTOR}|anode effect|阳极效应|陽極効果`, 30],
  default_values: [EMBEDDED, 30],
  scope: ["HS code|tariff|covered|海关编码|税号", 30],
  benchmarks: ["free allocation|免费配额|無償割当", 26],
  "cets/benchmarks": ["free allocation|allowance|quota|免费配额|基准线|無償割当", 18],
  prices: ["carbon price|cost|碳价|炭素価格", 30],
  steam_saturated: ["steam|蒸汽|焓值|蒸気|エンタルピー", 30],
  steam_superheated: ["steam|蒸汽|焓值|蒸気|エンタルピー", 29],
  units: ["convert|conversion|换算|转换|換算|変換", 30],
};

const subjectOf = memoise(
  (table: Table) => SUBJECTS[table.id] ?? SUBJECTS[tableParts(table).subject] ?? ["", 0],
);

export function tableWords(table: Table): string[] {
  return subjectOf(table)[0].split("|");
}

const REPORT_YEARS: Readonly<Record<string, number>> = {
  SAR: 1995,
  AR4: 2007,
  AR5: 2013,
  AR6: 2021,
};

function yearOf({ id }: Row): number | undefined {
  const [, year, quarter = 0, report] =
    /\b(?:FY)?(20\d\d)(?:-Q(\d))?\b|\b(SAR|AR\d)$/.exec(id) ?? [];
  return year ? Number(year) + Number(quarter) / 4 : REPORT_YEARS[report];
}

/** 0 where the years are those of a law that is still to come. */
const newestYear = memoise((table: Table) =>
  table.declaration.status ? 0 : Math.max(0, ...table.rows().map((row) => yearOf(row) ?? 0)),
);

/** With no place named, the figure for all places comes first. */
const EVERYWHERE = /^(OTHER|national),/;

/** Points for a row. A name that fits as a whole word is worth 12. */
export function standing(row: Row): number {
  const { table, id } = row;
  const [newest, code] = [newestYear(table), codeOf(row)];
  const age = newest && newest - (yearOf(row) ?? 0);
  const { check, status } = row.citation(Object.keys(table.declaration.figures)[0]);
  return (
    subjectOf(table)[1] -
    // A figure for one sector comes after those for all.
    (tableParts(table).sector ? 2 : 0) -
    (3 * age) / (age + 2) -
    (isUnconfirmed(check) || status ? 0.75 : 0) +
    (code ? commonness(code) - 1 : 0) +
    (EVERYWHERE.test(id) ? 0.5 : 0)
  );
}

/** The families of the country in whose language a query is written. */
export function homeFamilies(query: string): string[] {
  if (/[\u3040-\u30ff]|排出|係数|系統|軽油|灯油|石炭|電気|発熱/.test(query)) return ["JP"];
  return /[\u4e00-\u9fff]/.test(query) ? ["CN", "CETS"] : [];
}
