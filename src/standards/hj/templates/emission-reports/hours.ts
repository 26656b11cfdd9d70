/** The hours as given, and the same hours with their flags applied. */
import {
  type Column,
  type FormSheet,
  byId,
  choice,
  firstOf,
  tableSheet,
  warning,
} from "../../../../sheets/form";
import { flags } from "../../tables";
import { UNCORRECTED } from "./inputs";
import {
  CHANNELS,
  CORRECTED,
  MEASURED,
  POLLUTANTS,
  QUANTITIES,
  type Quantity,
  TIME,
  corrected,
  quantityColumn,
} from "./quantities";

/** The years that a time may have, as date serials: 2000 to 2099. */
const [EARLIEST, LATEST] = [36_526, 73_051];
const NO_TIME = warning(["缺少日期时间", "no date and time"]);
const MOMENT = { width: 18, format: "yyyy-mm-dd hh:mm" };

/** It reads the screened hours: joining all the inputs of a year would take seconds. */
function status(): Column {
  const verdict = firstOf(
    [
      ["ISERROR(values)", warning(["数值或标记无法识别", "value or flag not understood"])],
      ["ISNUMBER([valid.time])", "[!ready]"],
      ['values&[valid.time]=""', '""'],
    ],
    NO_TIME,
  );
  const values = QUANTITIES.map(({ id }) => `[valid.${id}]`).join("&");
  const spill = `LET(values,${values},${verdict})`;
  return { label: ["状态", "Status"], width: 50, words: true, spill };
}

export function hoursSheet(rows: number): FormSheet {
  const letters = flags.rows().map(({ id }) => id);
  const columns: Record<string, Column> = {
    time: { label: ["时间（小时起点）", "Start of the hour"], input: "time", required: true },
    flag: choice(["整行标记", "Row flag"], letters, 10),
  };
  for (const channel of CHANNELS) {
    const { id, name: group, unit } = channel;
    const value = { group, unit, input: "number", width: 10 } as const;
    columns[id] = { ...value, label: MEASURED };
    if (POLLUTANTS.includes(channel))
      columns[corrected(channel).id] = { ...value, label: CORRECTED };
    columns[`${id}Flag`] = { ...choice(["标记", "Flag"], letters, 8), group };
  }
  return tableSheet({
    name: "小时数据",
    title: ["小时数据（干基、标准状态）", "Hourly data, dry and at standard state"],
    step: [
      "每小时一行（只粘贴数值），或在任务窗格中导入监测数据文件。",
      "Give one row an hour (paste values only), or import a monitoring export in the pane.",
    ],
    working: true,
    advice: [
      "O2、湿度和负荷 9% 填 9。未测量的列留空；折算浓度留空则由 O2 算出。标记空白即有效。",
      "For O2, moisture and load, 9 means 9%. Leave out what you do not measure. A blank corrected value is worked out from O2. A blank flag is valid.",
    ],
    table: "hours",
    columns: { ...columns, status: status() },
    rows,
    freeze: 1,
    required: true,
  });
}

function screened({ id }: Quantity): string {
  if (!id.endsWith("Corrected")) return `HJ.SCREEN([hours.${id}],[hours.${id}Flag],[hours.flag])`;
  const measured = `[valid.${id.replace("Corrected", "")}]`;
  return `IF([referenceO2]="${UNCORRECTED}",${measured},HJ.SCREEN_CORRECTED(${measured},[valid.o2],[referenceO2],[hours.${id}]))`;
}

export function validHoursSheet(rows: number): FormSheet {
  const start = `IF(([hours.time]*1>=${EARLIEST})*([hours.time]*1<${LATEST}),INT(ROUND([hours.time]*24,4))/24,"⚠")`;
  const pollutants = POLLUTANTS.map(({ id }) => `[valid.${id}]`);
  const hasFigure = pollutants.map((cells) => `ISNUMBER(${cells})`).join("+");
  return tableSheet({
    name: "有效小时",
    title: ["计算过程：按标记筛选后的小时数据", "Working: the hours with their flags applied"],
    working: true,

    table: "valid",
    columns: {
      time: { label: TIME, ...MOMENT, spill: `IF([hours.time]="","",IFERROR(${start},"⚠"))` },
      ...byId(QUANTITIES, (each) => ({ ...quantityColumn(each), spill: screened(each) })),
      // The reports open on the first of these; on any hour, if no pollutant has a figure.
      figures: {
        label: ["有污染物数值的小时", "Hour with a figure"],
        ...MOMENT,
        spill: `IF(${hasFigure}+(COUNT(${pollutants.join(",")})=0),[valid.time],"")`,
      },
      inMonth: {
        label: ["在报表月内", "In the month"],
        format: "0",
        spill:
          'IFERROR(IF(([valid.time]>=[monthShown])*([valid.time]<EDATE([monthShown],1)),1,""),"")',
      },
    },
    rows,
    freeze: 1,
  });
}
