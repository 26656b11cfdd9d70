/** The position sheet of the sectors whose allowance goes by intensity. */
import { type Column, type Field, type FormSheet, type Label } from "../../../../sheets/form";
import type { Sector } from "../../tables";
import { type Holder, type Position, TONNES, ifOrdinary, positionSheet } from "./position";

export function figure(
  zh: string,
  en: string,
  unit: string | undefined,
  format: string,
  formula?: string,
): Column {
  return { label: [zh, en], unit, format, formula, width: 13 };
}

export const EMISSIONS = figure("碳排放量", "Emissions", "tCO2e", TONNES);

const NO_BALANCE: Label = [
  "核查后由平台公布，填入后才估算配额",
  "type the platform's value to get an estimate",
];

const BALANCE: Field = {
  label: ["行业平衡值", "The sector's balance value"],
  unit: "tCO2e/t",
  input: "number",
  min: 0,
  max: 10,
  format: "0.0000",
  note: ["没有缺省值", "It has no default"],
  doubts: [
    ['AND([balance]="",COUNT([holders.emissions]))', NO_BALANCE],
    [
      'COUNTIF([holders.deviation],">"&0.5)+COUNTIF([holders.deviation],"<"&-0.5)',
      ["与碳排放强度相差悬殊", "far from the intensity"],
    ],
  ],
};

/** Each holder gives `output`, `emissions`, `intensity`, and any of `columns`. */
export function intensityPosition(
  sector: Exclude<Sector, "power">,
  holders: readonly Holder[],
  { columns, outside, doubts }: Partial<Pick<Position, "columns" | "outside" | "doubts">> = {},
): FormSheet {
  const line = (item: string): string =>
    ifOrdinary(
      ["[@emissions]", "[@intensity]", "[balance]"],
      `CETS.INTENSITY_ALLOWANCE([@emissions],[@intensity],[balance],[year],"${item}")`,
    );
  // A line that stood still all year has no intensity.
  const ifRun = (item: string, otherwise = '""'): string =>
    `IF([@emissions]=0,${otherwise},${line(item)})`;
  return positionSheet({
    sector,
    holders,
    fields: { balance: BALANCE },
    columns: {
      output: figure("产量", "Output", "t", "#,##0.00"),
      emissions: EMISSIONS,
      intensity: figure("碳排放强度", "Intensity", "tCO2e/t", "0.0000"),
      ...columns,
      deviation: figure("偏离度", "Deviation", undefined, "0.00%", ifRun("Deviation")),
      coefficient: figure(
        "碳排放强度系数",
        "Coefficient",
        undefined,
        "0.000%",
        ifRun("Coefficient"),
      ),
    },
    allowance: ifRun("Allowance", "0"),
    outside,
    doubts,
  });
}
