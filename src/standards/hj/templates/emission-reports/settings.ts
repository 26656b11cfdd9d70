/** What the user sets once: the source, its limits and the period shown. */
import { type Field, type FormSheet, type Label, warning } from "../../../../sheets/form";
import { referenceO2 } from "../../tables";
import { UNCORRECTED } from "./inputs";
import { POLLUTANTS, limitLabel } from "./quantities";

export const HEAD = {
  sourceName: ["排放源名称", "Source"],
  sourceId: ["排放源编号", "Source no."],
} as const satisfies Record<string, Label>;

export const FOOT = {
  organisation: ["上报单位（盖章）", "Reported by (seal)"],
  manager: ["负责人", "In charge"],
  reporter: ["报告人", "Reporter"],
} as const satisfies Record<string, Label>;

export const REPORT_DATE: Label = ["报告日期", "Report date"];

function texts(labels: Readonly<Record<string, Label>>): Record<string, Field> {
  return Object.fromEntries(
    Object.entries(labels).map(([id, label]) => [id, { label, input: "text" }]),
  );
}

function referenceFields(): Record<string, Field> {
  const rows = referenceO2.rows();
  const usual = [...new Set(rows.map((row) => row.figure("reference_o2_percent")))].sort(
    (a, b) => a - b,
  );
  const listed = (column: string): string =>
    `XLOOKUP([referenceO2],[references.name],[references.${column}])`;
  return {
    referenceO2: {
      label: ["基准氧含量，或污染源类型", "Reference O2, or kind of source"],
      input: [UNCORRECTED, ...usual, ...rows.map(({ label }) => label.zh)],
      note: [
        "以排污许可证为准；无须折算的选“不折算”",
        `As in your permit; ${UNCORRECTED} if none applies`,
      ],
    },
    referenceUsed: {
      label: ["采用的基准氧含量", "Reference O2 used"],
      unit: "%",
      format: "0.0#",
      // At 20% O2, a concentration of 1 is corrected to 21 less the reference, however that is given.
      formula: `IF(OR([referenceO2]="",[referenceO2]="${UNCORRECTED}"),"",IFERROR(21-HJ.O2_CORRECT(1,"20%",[referenceO2]),${warning("无法识别 not understood")}))`,
    },
    referenceSource: {
      label: ["其出处及确认程度", "Its source, and how well confirmed"],
      words: true,
      lines: 3,
      formula: `IF([referenceO2]="","",IFERROR(${listed("source")}&" "&${listed("check")},""))`,
    },
  };
}

function limitFields(): Record<string, Field> {
  return Object.fromEntries(
    POLLUTANTS.map((each) => [
      `${each.id}Limit`,
      { label: limitLabel(each), unit: each.unit, input: "number", min: 0 },
    ]),
  );
}

/** The first day with data from `start` to before `end`; `start` if there is none. */
function firstDay(start: string, end: string): string {
  return `MAX(${start},INT(MINIFS([valid.time],[valid.time],">="&${start},[valid.time],"<"&${end})))`;
}

function periodFields(): Record<string, Field> {
  const note: Label = ["留空则取最早的数据", "Blank: that of the earliest data"];
  const shown = (label: Label, format: string, formula: string): Field => ({
    label,
    format,
    formula: `IF(COUNT([valid.time])=0,"",IFERROR(${formula},${warning("无此日期 no such date")}))`,
  });
  const month = `IF([month]="",MONTH(${firstDay("[yearShown]", "EDATE([yearShown],12)")}),XMATCH([month],SEQUENCE(12)))`;
  const chosenDay = "[monthShown]+XMATCH([day],SEQUENCE(DAY(EOMONTH([monthShown],0))))-1";
  return {
    year: { label: ["年", "Year"], input: "whole", min: 2000, max: 2099, note },
    month: { label: ["月", "Month"], input: "whole", min: 1, max: 12, note },
    day: { label: ["日", "Day"], input: "whole", min: 1, max: 31, note },
    yearShown: shown(
      ["年报表显示", "The annual report shows"],
      "yyyy",
      'DATE(IF([year]="",YEAR(MIN([valid.time])),[year]),1,1)',
    ),
    monthShown: shown(
      ["月报表显示", "The monthly report shows"],
      "yyyy-mm",
      `DATE(YEAR([yearShown]),${month},1)`,
    ),
    dayShown: shown(
      ["日报表显示", "The daily report shows"],
      "yyyy-mm-dd",
      `IF([day]="",${firstDay("[monthShown]", "EDATE([monthShown],1)")},${chosenDay})`,
    ),
  };
}

export function settingsSheet(): FormSheet {
  return {
    name: "设置",
    title: ["排放源与报表设置", "The source and its reports"],
    blocks: [
      {
        fields: {
          ...texts(HEAD),
          ...texts(FOOT),
          reportDate: { label: REPORT_DATE, input: "date" },
        },
      },
      { heading: ["折算与排放限值", "Correction and emission limits"] },
      { fields: { ...referenceFields(), ...limitFields() } },
      { heading: ["报表时段", "The periods reported"] },
      { fields: periodFields() },
    ],
  };
}
