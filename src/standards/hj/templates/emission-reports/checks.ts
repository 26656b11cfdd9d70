/** What could make the reports wrong or short, said where the user will see it. */
import {
  type Field,
  type FixedRow,
  type FormSheet,
  type Label,
  warning,
} from "../../../../sheets/form";
import { TABLE_END, UNREADABLE } from "./hours";
import { UNCORRECTED } from "./inputs";
import { POLLUTANTS, QUANTITIES, type Quantity, corrected } from "./quantities";

/** Whether the data hold nothing that this quantity could come from. */
export function isUnmeasured({ id }: Pick<Quantity, "id">): string {
  return `[channels.given:${id}]=0`;
}

/** The first row of the hours for which `test` holds, by its number on that sheet. */
function firstRow(test: string): string {
  return `ROW([hours.time:1])-1+XMATCH(1,(${test})*1)`;
}

function channelRow(quantity: Quantity): FixedRow {
  const { id, name } = quantity;
  const from = POLLUTANTS.find((each) => corrected(each).id === id);
  const derivable = `OR([referenceO2]="${UNCORRECTED}",AND([referenceO2]<>"",COUNTA([hours.o2])>0))`;
  const own = `COUNTA([hours.${id}])`;
  const unreadable = `[valid.${id}]=${UNREADABLE}`;
  const cell = (formula: string): { formula: string } => ({
    formula: `IF([rowCount]="","",${formula})`,
  });
  return {
    key: id,
    cells: {
      name: [...new Set(name)].join(" "),
      given: cell(from ? `MAX(${own},IF(${derivable},COUNTA([hours.${from.id}]),0))` : own),
      valid: cell(`COUNT([valid.${id}])`),
      unreadable: cell(`SUMPRODUCT(--(${unreadable}))`),
      first: cell(`IF([@unreadable]=0,"",${firstRow(unreadable)})`),
    },
  };
}

interface Check {
  label: Label;
  /** How many faults there are. */
  count: string;
  /** It follows the count. */
  words: readonly [zh: string, en: string];
}

const IN_YEAR = 'COUNTIFS([valid.time],">="&[yearShown],[valid.time],"<"&EDATE([yearShown],12))';
const overPollutants = (term: (id: string) => string): string =>
  POLLUTANTS.map(({ id }) => term(id)).join("+");

const CHECKS: Readonly<Record<string, Check>> = {
  endCheck: {
    label: ["数据都在表格之内", "The data lie within the table"],
    count: `1-([hours.time:total]=${TABLE_END})*(ROW([hours.time:total])=ROW([hours.time:1])+ROWS([hours.time]))`,
    words: [
      "处数据超出表格末行：请撤销，先在表格中间插入足够的行",
      "overrun of the table's end: undo, and first insert rows inside it",
    ],
  },
  timeCheck: {
    label: ["每行都有时间", "Every row has a time"],
    count: "[rowCount]-COUNT([valid.time])",
    words: [
      "行的时间缺失或不是日期时间，见“有效小时”表",
      "rows lack a date and time: see 有效小时",
    ],
  },
  valueCheck: {
    label: ["数值和标记均可识别", "Values and flags are understood"],
    count: "SUM([channels.unreadable])",
    words: [
      "个数值或标记无法识别，行号见“数据检查”表",
      "values or flags are not understood: 数据检查 gives the row",
    ],
  },
  repeatCheck: {
    label: ["每小时只有一行", "Each hour has one row"],
    count: `${IN_YEAR}-[years.records]`,
    words: [
      "行与其他行同属一个小时：相同的只计一次，不同的无法统计",
      "rows repeat an hour: equal ones count once, unequal ones stop the totals",
    ],
  },
  yearCheck: {
    label: ["数据都在报表年度内", "The data lie in the year shown"],
    count: `COUNT([valid.time])-${IN_YEAR}`,
    words: [
      "行不在报表年度内，未计入：可在“设置”中另选年份",
      "rows lie outside the year shown and are left out: choose their year in 设置",
    ],
  },
  correctionCheck: {
    label: ["有效小时都有折算浓度", "Valid hours have a corrected value"],
    count: overPollutants(
      (id) => `SUMPRODUCT(ISNUMBER([valid.${id}])*([valid.${id}Corrected]=""))`,
    ),
    words: [
      "个小时值无法折算，未判断超标：请检查基准氧含量和 O2（9% 填 9）",
      "hourly values are neither corrected nor judged: check the reference O2, and O2 (9 for 9%)",
    ],
  },
  limitCheck: {
    label: ["已填写排放限值", "The limits are given"],
    count: overPollutants(
      (id) => `(COUNT([valid.${id}],[valid.${id}Corrected])>0)*(COUNT([${id}Limit])=0)`,
    ),
    words: ["种污染物没有排放限值，未判断超标", "pollutants have no limit, and are not judged"],
  },
};

/** Whether rows are lost to the statistics, which must then not look whole. */
export const ROWS_LOST = 'OR([endCheck]<>"✓",[timeCheck]<>"✓")';

/** Every warning of the checks, for the head of a report. */
export const WARNINGS = `TRIM(${Object.keys(CHECKS)
  .map((id) => `IF([${id}]="✓","",[${id}])`)
  .join('&" "&')})`;

function checkField({ label, count, words: [zh, en] }: Check): Field {
  const said = `${warning("")}&faults&" ${zh} "&faults&" ${en}"`;
  const formula = `IF([rowCount]="","",IFERROR(LET(faults,${count},IF(faults=0,"✓",${said})),[!incomplete]))`;
  return { label, words: true, lines: 3, formula };
}

export function checksSheet(): FormSheet {
  const count = { format: "#,##0", width: 20 };
  const rows = 'SUMPRODUCT(--([valid.time]<>""))';
  return {
    name: "数据检查",
    title: ["数据检查", "Checks of the data"],
    blocks: [
      {
        fields: {
          rowCount: {
            label: ["数据行数", "Rows of data"],
            format: count.format,
            formula: `IF(${rows}=0,"",${rows})`,
          },
        },
      },
      {
        fields: Object.fromEntries(
          Object.entries(CHECKS).map(([id, check]) => [id, checkField(check)]),
        ),
      },
      {
        table: "channels",
        columns: {
          name: { label: ["参数", "Quantity"], width: 46 },
          given: { label: ["有数据的行", "Rows with data"], ...count },
          valid: { label: ["有效的行", "Valid rows"], ...count },
          unreadable: { label: ["无法识别的行", "Not understood"], ...count },
          first: { label: ["其中首行的行号", "The first is row"], ...count, format: "0" },
        },
        rows: QUANTITIES.map(channelRow),
      },
    ],
  };
}
