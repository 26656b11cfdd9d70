/** 別紙1, which lists the facilities and gathers their results, and their fuels. */
import {
  type Column,
  type FormContext,
  type FormSheet,
  checksOf,
  countFor,
  figureFor,
  ifReady,
  sumFor,
  sumOf,
  unlisted,
} from "../../../sheets/form";
import { METHODS } from "./plan";

export type Say = FormContext<never>["say"];

export const FACILITY: Column = {
  label: ["設備名称", "Facility"],
  input: { from: "facilities.name" },
  required: true,
  width: 16,
};
export const DATE = { input: "date", required: true, width: 11 } as const;
export const REDUCTION = { unit: "kgCO2", format: "#,##0", width: 12 } as const;
export const RATIO = { format: "0.0%", width: 11 } as const;
export const CHECK: Column = { label: ["確認", "Check"], words: true, width: 28 };

/** For each row of `table`, a column of its facility in 別紙1. */
export function ofFacility(table: string, column: string): string {
  return `XLOOKUP([${table}.facility]&"",[facilities.name]&"",[facilities.${column}],"")`;
}

export function isStray(table: string): string {
  return unlisted(`[${table}.facility]`, "[facilities.name]");
}

/** A row of no listed facility could belong to any, so it leaves them all incomplete. */
function strayRows(table: string): string {
  return `SUMPRODUCT([${table}!started]*${isStray(table)})`;
}

/** A facility that burns nothing has a ratio of 1. One that burns biomass must list its fuels. */
export function biomassRatio(table: string): string {
  const name = `[${table}.facility]`;
  const method = `LEFT(${ofFacility(table, "method")},4)`;
  const burns = `(${method}="P003")+(${method}="H002")+${countFor(name, "[fuels.facility]")}>0`;
  return `IF(${burns},${figureFor(name, "[fuels.facility]", "[fuels.ratio]")},1)`;
}

/** For each facility, the sum of a figure over its rows of power and of heat. */
function overPeriods(figure: (table: string) => string): string {
  const sums = ["power", "heat"].map((table) =>
    sumFor("[facilities.name]", `[${table}.facility]`, figure(table)),
  );
  return `(${sums.join("+")})`;
}

export function facilitySheet(say: Say, rows: number): FormSheet {
  const days = overPeriods((table) => `IFERROR([${table}.to]-[${table}.from]+1,0)`);
  const uncovered = `IFERROR(${days}<>[facilities.to]-[facilities.from]+1,TRUE)`;
  const twice = `${countFor("[facilities.name]", "[facilities.name]")}>1`;
  const failed = overPeriods((table) => `1-ISNUMBER([${table}.reduction])`);
  const faults = [failed, uncovered, `(${twice})`, strayRows("power"), strayRows("heat")];
  const reduction = overPeriods(
    (table) => `IF(ISNUMBER([${table}.reduction]),[${table}.reduction],0)`,
  );
  const group = ["算定期間", "Period"] as const;
  return {
    name: "別紙1 事業リスト",
    title: [
      "別紙1 本計画におけるグリーンエネルギーCO2削減事業リスト",
      "Annex 1. The projects under this plan",
    ],
    blocks: [
      {
        note: [
          "電力と熱の両方を算定する設備は、名称を変えて 2 行に記入します。1 トン未満は設備ごとに切り捨てます。",
          "List a plant that gives both power and heat twice, under two names. Tonnes are rounded down for each facility.",
        ],
      },
      {
        table: "facilities",
        freeze: 2,
        rows,
        columns: {
          number: {
            label: "No.",
            format: "0",
            width: 11,
            spill: 'IF([facilities!started],SEQUENCE(ROWS([facilities.name])),"")',
          },
          name: { ...FACILITY, input: "text", width: 20 },
          place: { label: ["所在地", "Location"], input: "text" },
          method: {
            label: ["種別方法論番号", "Methodology"],
            input: Object.keys(METHODS),
            required: true,
            width: 17,
          },
          capacity: { label: ["設備容量", "Capacity"], input: "text", width: 11 },
          start: { label: ["事業開始日", "Project start"], ...DATE, width: 13 },
          from: { label: ["開始", "From"], group, ...DATE },
          to: { label: ["終了", "To"], group, ...DATE },
          reduction: {
            label: ["排出削減量", "Reduction"],
            ...REDUCTION,
            width: 14,
            spill: ifReady("facilities", `IF(${faults.join("+")}>0,[!incomplete],${reduction})`),
            total: sumOf("facilities", "[facilities.reduction]"),
          },
          tonnes: {
            label: ["グリーンエネルギーCO2削減相当量", "Amount to certify"],
            unit: "tCO2",
            format: "#,##0",
            width: 22,
            headline: true,
            formula: "IF(ISNUMBER([@reduction]),JP.CERTIFIED_TONNES([@reduction]),[@reduction])",
            total: sumOf("facilities", "[facilities.tonnes]"),
          },
          check: {
            ...CHECK,
            spill: checksOf("facilities", say, [
              [twice, ["名称重複", "name twice"]],
              [uncovered, ["日数不一致", "days differ"]],
              [
                `${overPeriods((table) => `--([${table}.check]<>"")`)}>0`,
                ["算定表を確認", "see its rows"],
              ],
              [
                `${sumFor("[facilities.name]", "[power.facility]", '--([power.split]<>"")')}>0`,
                ["要分割の行", "split a row"],
              ],
              [
                `${sumFor("[facilities.name]", "[fuels.facility]", '--([fuels.check]<>"")')}>0`,
                ["燃料を確認", "see its fuels"],
              ],
            ]),
          },
        },
      },
    ],
  };
}

export function fuelSheet(say: Say, rows: number): FormSheet {
  const own = '([fuels.facility]&""=[@facility]&"")';
  const columns = ["quantity", "heatingValue", "share"].map((id) => `FILTER([fuels.${id}],${own})`);
  const lacking = `SUMPRODUCT(${own}*(1-[fuels!ready]))+${strayRows("fuels")}>0`;
  const figure = { input: "number", min: 0, required: true, width: 13 } as const;
  return {
    name: "燃料",
    title: ["燃料とバイオマス比率", "Fuels and the biomass ratio"],
    blocks: [
      {
        note: [
          "算定期間の使用量を、補助燃料も含めて記入します。単位発熱量は設備ごとに同じ基準・同じ熱量単位とし、湿った燃料は使用時の値とします。",
          "Give each fuel burned in the period, auxiliary fuel too. A facility's heating values share one basis and energy unit; wet fuel takes its value as fired.",
        ],
      },
      {
        table: "fuels",
        freeze: 1,
        rows,
        columns: {
          facility: { ...FACILITY, width: 20 },
          fuel: { label: ["燃料名", "Fuel"], input: "text", width: 18 },
          quantity: { label: ["使用量", "Quantity"], ...figure, format: "#,##0.0##" },
          unit: { label: ["単位", "Unit"], input: "text", width: 11 },
          heatingValue: { label: ["単位発熱量", "Heating value"], unit: "GJ/単位", ...figure },
          share: {
            label: ["バイオマス分", "Biomass share"],
            ...figure,
            input: "percent",
            width: 15,
          },
          ratio: {
            label: ["設備のバイオマス比率 S_B", "The facility's ratio"],
            ...RATIO,
            width: 15,
            formula: ifReady(
              "@",
              `IF(${lacking},[!incomplete],JP.BIOMASS_RATIO(${columns.join(",")}))`,
            ),
          },
          check: {
            ...CHECK,
            spill: checksOf("fuels", say, [
              [isStray("fuels"), ["別紙1にない", "not listed"]],
              ["IF(ISNUMBER([fuels.ratio]),[fuels.ratio]<=0.5,FALSE)", ["50%以下", "half or less"]],
            ]),
          },
        },
      },
    ],
  };
}
