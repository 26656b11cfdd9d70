/** Which months a report has figures for. Every typed row is held to them. */
import { type FormSheet, type TableBlock, hint, warning } from "../../../../sheets/form";
import { MONTHS, monthColumns } from "./monthly";

function isMonthly(block: FormSheet["blocks"][number]): block is TableBlock {
  return "table" in block && MONTHS[0] in block.columns;
}

/** `sheets` are the report's others. */
export function monthSheet(sheets: readonly FormSheet[]): FormSheet {
  const main = sheets
    .flatMap(({ blocks }) => blocks.filter(isMonthly))
    .flatMap(({ table, rows }) =>
      (typeof rows === "number" ? [] : rows).flatMap(({ key, required }) =>
        required ? [{ table, key }] : [],
      ),
    );
  const flags = MONTHS.map((month) => {
    const cells = main.map(({ table, key }) => `[=${table}.${month}:${key}]`);
    return [month, { formula: `IF(COUNTA(${cells}),1,"")`, format: "0" }];
  });
  const count = "COUNT([inUse.m1..m12:flag])";
  // These words make the copy to hand in say that it is incomplete.
  const lacking = warning(["尚未填写", "not filled in"]);
  return {
    name: "月份",
    title: ["已填报的月份", "The months in use"],
    working: true,
    blocks: [
      hint([
        "本表无需填写。某月一旦填有产量或主要燃料，所有已使用的行都须填该月的数据。“全年”只合计这些月份。",
        "Nothing is typed here. Once a month has an output or a main fuel, every row in use needs a figure for it. The year covers these months only.",
      ]),
      {
        table: "inUse",
        columns: { item: { label: ["信息项", "Item"], width: 34 }, ...monthColumns({ width: 7 }) },
        rows: [
          { key: "flag", cells: { item: ["有数据", "Has figures"], ...Object.fromEntries(flags) } },
        ],
      },
      {
        fields: {
          months: { label: ["月数", "Months"], formula: `IF(${count},${count},"")`, format: "0" },
          otherMonths: {
            label: ["其余月份（停产月份请填 0）", "The other months (type 0 for a shutdown)"],
            formula: `IF(MOD(${count},12),${lacking},"")`,
            words: true,
          },
        },
      },
    ],
  };
}
