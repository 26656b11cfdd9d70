/** The hours as given, and the same hours with their flags applied. */
import { type Column, type FormSheet, type Label, warning } from "../../../../sheets/form";
import { literal } from "../../../../sheets/formula";
import { flags } from "../../tables";
import { byId } from "../shared";
import { UNCORRECTED } from "./inputs";
import {
  CHANNELS,
  CORRECTED,
  FLOW,
  MEASURED,
  POLLUTANTS,
  QUANTITIES,
  type Quantity,
  TIME,
  corrected,
  formatOf,
} from "./quantities";

/** Our functions refuse it, so whatever rests on such an hour turns incomplete. */
export const UNREADABLE = warning("无法识别");
/** It stands under the hours. A paste that is too long for the table wipes it out. */
export const TABLE_END = literal("表格到此为止 End");

const FLAG: Label = ["标记", "Flag"];
const SENTINELS = [-9999, 9999.99];
/** The years that a time may have, as date serials: 2000 to 2099. */
const [EARLIEST, LATEST] = [36_526, 73_051];

export function hoursSheet(rows: number): FormSheet {
  const flag = { label: FLAG, input: flags.rows().map(({ id }) => id), width: 8 };
  const columns: Record<string, Column> = {
    time: { label: ["时间（小时起点）", "Start of the hour"], input: "time", total: TABLE_END },
    flag: { ...flag, label: ["整行标记", "Row flag"], width: 10 },
  };
  for (const channel of CHANNELS) {
    const { id, name: group, unit } = channel;
    const value = { group, unit, input: "number", width: 10 } as const;
    columns[id] = { ...value, label: MEASURED };
    if (POLLUTANTS.includes(channel))
      columns[corrected(channel).id] = { ...value, label: CORRECTED };
    columns[`${id}Flag`] = { ...flag, group };
  }
  return {
    name: "小时数据",
    title: ["小时数据（干基、标准状态）", "Hourly data, dry and at standard state"],
    blocks: [{ table: "hours", columns, rows, freeze: 1 }],
  };
}

function classOf(cells: string): string {
  return `XLOOKUP(${cells},[flagNames.name],[flagNames.class],${UNREADABLE})`;
}

/** A column that is wholly empty is not looked up: with a year of hours that saves seconds. */
function classOfFlag(column: string): string {
  const cells = `[hours.${column}]`;
  return `IF(COUNTA(${cells})=0,"N",IF(${cells}="","N",${classOf(cells)}))`;
}

/** The hour's number if its flags allow it, else the class that rules it out. A gap is empty. */
function screened({ id }: Quantity): string {
  const state = `IF([valid.flag]="",own,IF(own="F",own,[valid.flag]))`;
  return `IFERROR(LET(own,${classOfFlag(`${id}Flag`)},state,${state},IF(state="N",${reading(id)},state)),${UNREADABLE})`;
}

/** Only a column with text, or with a number that loggers write for a gap, is read cell by cell. */
function reading(id: string): string {
  const cells = `[hours.${id}]`;
  const plain = `COUNTA(${cells})=COUNT(${cells})-COUNT(${SENTINELS.map((each) => `XMATCH(${each},${cells})`).join(",")})`;
  const sentinel = SENTINELS.map((each) => `(${cells}*1=${each})`).join("+");
  const read = `IFERROR(IF(${sentinel}>0,${UNREADABLE},${cells}*1),SUBSTITUTE(${classOf(cells)},"N",""))`;
  return `IF(${cells}="","",IF(${plain},${cells},${read}))`;
}

/** The export's own corrected value, else ours. A flag on the pollutant or on O2 rules out both. */
function correctedHours(pollutant: Quantity): string {
  const [measured, o2] = [`[valid.${pollutant.id}]`, "[valid.o2]"];
  const usable = `ISNUMBER([referenceUsed])*ISNUMBER(${measured})*(${o2}>=0.25)*(${o2}<21)`;
  const ours = `HJ.O2_CORRECT(IF(usable,IF(${measured}<0,0,${measured}),""),IF(usable,${o2}&"%",""),[referenceUsed]&"%")`;
  const flagged = (cells: string): string => `ISTEXT(${cells})*(${cells}<>"")`;
  const value = `IF(${flagged(measured)},${measured},IF(${flagged(o2)},${o2},IF(given<>"",given,IF(usable,${ours},""))))`;
  return `IF([referenceO2]="${UNCORRECTED}",${measured},LET(given,${reading(corrected(pollutant).id)},usable,${usable},${value}))`;
}

export function validHoursSheet(rows: number): FormSheet {
  const start = `IF((moment>=${EARLIEST})*(moment<${LATEST})>0,INT(ROUND(moment*24,4))/24,${UNREADABLE})`;
  const amounts = [...POLLUTANTS, FLOW].map(({ id }) => `[hours.${id}]`).join("&");
  const spills: Record<string, string> = {
    ...byId(CHANNELS, screened),
    ...Object.fromEntries(POLLUTANTS.map((each) => [corrected(each).id, correctedHours(each)])),
  };
  return {
    name: "有效小时",
    title: ["计算过程：按标记筛选后的小时数据", "Working: the hours with their flags applied"],
    blocks: [
      {
        table: "valid",
        columns: {
          time: {
            label: TIME,
            width: 18,
            format: "yyyy-mm-dd hh:mm",
            spill: `IFERROR(IF([hours.time]="",IF(${amounts}="","",${UNREADABLE}),LET(moment,[hours.time]*1,${start})),${UNREADABLE})`,
          },
          flag: {
            label: ["整行标记", "Row flag"],
            width: 12,
            spill: `IF([hours.flag]="","",SUBSTITUTE(${classOf("[hours.flag]")},"N",""))`,
          },
          ...byId(QUANTITIES, (quantity) => ({
            label: quantity.name,
            unit: quantity.unit,
            width: 13,
            format: formatOf(quantity),
            spill: spills[quantity.id],
          })),
        },
        rows,
        freeze: 1,
      },
    ],
  };
}
