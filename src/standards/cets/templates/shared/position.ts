/** The allowance position: a row for each unit, line or works, and then the entity. */
import {
  type Column,
  type Field,
  type Finding,
  type FormSheet,
  type Label,
  amount,
  choice,
  firstOf,
  quoted,
  say,
} from "../../../../sheets/form";
import { type Sector, years } from "../../tables";
import { notAmong } from "./front";

export const TREATMENTS = {
  no: ["否", "no"],
  yes: ["是", "yes"],
  outside: ["不纳入", "not covered"],
} as const satisfies Record<string, Label>;

export const TONNES = "#,##0";
export const IS_ORDINARY = `[@treated]=${quoted(TREATMENTS.no)}`;
const IS_OUTSIDE = `[@treated]=${quoted(TREATMENTS.outside)}`;
/** Of the plan for 2026. */
const LEAST_COVERED = 26_000;

export interface Holder {
  key: string;
  label: Label;
  /** The formulas of its own cells, by column. One is `emissions`. */
  cells: Readonly<Record<string, string>>;
  doubts?: readonly Finding[];
}

export interface Position {
  sector: Sector;
  holders: readonly Holder[];
  /** Typed above the table. */
  fields?: Readonly<Record<string, Field>>;
  /** Between the inputs and the allowance. One is `emissions`. */
  columns: Readonly<Record<string, Column>>;
  /** The formula of an ordinary row's allowance. */
  allowance: string;
  /** The test for a row that gets no allowance, whatever is typed. */
  outside?: string;
  /** The test for a row that is a special case, even where it is not marked as one. */
  special?: string;
  doubts?: readonly Finding[];
}

/** A doubt of a row that a computed figure makes a special case, until it is marked as one. */
export function looksSpecial(test: string, why: readonly [string, string]): Finding {
  return [`AND(${IS_ORDINARY},${test})`, [`${why[0]}：特殊情形？`, `${why[1]}: special?`]];
}

/** `call` in an ordinary row where `cells` are numbers, in a year that has rules. */
export function ifOrdinary(cells: readonly string[], call: string): string {
  const all = [...cells, "[planShare]"];
  return `IF(${IS_ORDINARY},IF(COUNT(${all})=${all.length},${call},[!incomplete]),"")`;
}

function shareFields(sector: Sector): Record<string, Field> {
  const plans = years.rows().filter((row) => row.text("sector") === sector);
  const shares = plans.map(
    (row) => [`[year]=${row.text("year")}`, row.text("advance_share")] as const,
  );
  const known = plans.map((row) => row.text("year"));
  const noRules: Label = [
    `仅有 ${known.join("、")} 年度的分配规则`,
    `rules exist for ${known.join(" and ")} only`,
  ];
  return {
    planShare: {
      label: ["分配方案的预分配比例", "Share allocated in advance, by the plan"],
      formula: firstOf(shares),
      format: "0%",
      doubts: [['AND([year]<>"",[planShare]="")', noRules]],
    },
    ownShare: {
      label: ["本省调低后的比例（如有）", "The province's lower share, if any"],
      input: "percent",
    },
  };
}

function holderTable({
  holders,
  columns,
  allowance,
  outside,
  special,
  doubts = [],
}: Position): FormSheet["blocks"][number] {
  const tonnes = (label: Label, formula: string): Column => ({
    label,
    unit: "tCO2e",
    formula,
    format: TONNES,
  });
  const [no, yes, none] = Object.values(TREATMENTS).map(quoted);
  const treated = firstOf(
    [
      ['[@emissions]=""', '""'],
      ['LEFT([@status])="⚠"', "[!incomplete]"],
      [`OR([@special]=${none}${outside ? `,${outside}` : ""})`, none],
      [special ? `OR([@special]=${yes},${special})` : `[@special]=${yes}`, yes],
    ],
    no,
  );
  const due = `IF([@treated]="","",IF(${IS_OUTSIDE},0,IFERROR(ROUND([@emissions],0),[!incomplete])))`;
  const given = `IF(${IS_ORDINARY},${allowance},IF([@treated]=[!incomplete],[!incomplete],[@due]))`;
  const share = 'IF([ownShare]="",[planShare],[ownShare])';
  const advance = `IF(COUNT([@lastYear],[planShare])<2,"",ROUNDDOWN(ROUND(${share}*[@lastYear],6),0))`;
  const entries = Object.values(TREATMENTS).map(say);
  const farOff = "([@lastYear]>20*[@due])*[@due]+([@lastYear]<[@due]/20)*[@lastYear]";
  return {
    table: "holders",
    slots: true,
    when: "NOT(ISTEXT([@allowance]))",
    rows: holders.map(({ key, label, cells, doubts }) => ({
      key,
      doubts,
      cells: {
        holder: label,
        ...Object.fromEntries(
          Object.entries(cells).map(([id, formula]) => [id, { formula, words: columns[id].words }]),
        ),
      },
    })),
    columns: {
      holder: { label: ["对象", "Of"], width: 20 },
      special: { ...choice(["特殊情形", "Special case"], entries, 17), nextYear: "clear" },
      lastYear: {
        ...amount(["上一年度经核查排放量", "Verified last year"], "tCO2e"),
        format: TONNES,
      },
      ...columns,
      treated: {
        label: ["按特殊情形处理", "Taken as special"],
        formula: treated,
        words: true,
        width: 17,
      },
      due: tonnes(["应清缴配额", "To surrender"], due),
      allowance: tonnes(["核定配额", "Allowance"], given),
      advance: tonnes(["预分配配额", "In advance"], advance),
    },
    faults: [notAmong("[@special]", ["", ...entries])],
    doubts: [...doubts, [farOff, ["请核对上年值", "last year's?"]]],
  };
}

function entityFields(sector: Sector, count: number): Record<string, Field>[] {
  const held = (zh: string, en: string): Field => ({
    ...amount([zh, en], "t"),
    format: TONNES,
    usual: { max: 100_000_000 },
  });
  const figure = (label: Label, formula: string, unit = "t"): Field => ({
    label,
    unit,
    formula,
    format: TONNES,
  });
  const line = (label: Label, item: string): Field =>
    figure(
      label,
      `IF(ISNUMBER([allocated]),CETS.POSITION("${sector}",[year],[holders.due],[holders.allowance],[traded],[ccer],"${item}"),[allocated])`,
    );
  const allocated = `IF(COUNTBLANK([holders.treated])=${count},"",IF(COUNT([holders.due],[holders.allowance],[planShare])<${2 * count + 1},[!incomplete],SUM([holders.allowance])))`;
  const isSmall = `AND([year]>2025,[months]=12,COUNTIF([holders.treated],${quoted(TREATMENTS.no)}),SUMIF([holders.due],">0")<${LEAST_COVERED},ISNUMBER([allocated]))`;
  const moves = "[banked],[bought],[sold]";
  const ifBoth = (a: string, b: string, sign: string): string =>
    `IF(COUNT(${a},${b})=2,${a}${sign}${b},"")`;
  return [
    {
      banked: held("结转的有效配额", "Valid allowances banked"),
      bought: held("买入配额", "Allowances bought"),
      sold: held("卖出配额", "Allowances sold"),
      ccer: {
        ...held("拟用于抵销的 CCER", "CCERs offered"),
        note: ["限 2024 年 1 月 22 日起登记的", "Only those registered since 22 January 2024"],
      },
      price: { ...amount(["配额价格", "Price"], "元/t"), usual: { min: 5, max: 1000 } },
    },
    {
      traded: figure(
        ["结转与净买入", "Banked and bought, less sold"],
        `IF(COUNT(${moves}),SUM([banked],[bought])-SUM([sold]),"")`,
      ),
      allocated: {
        ...figure(["各行核定配额之和", "Sum of the rows' allowances"], allocated),
        doubts: [[isSmall, ["不足 2.6 万吨：特殊情形？", "under 26 kt: special?"]]],
      },
      ...(sector === "power" && {
        topUp: line(["履约缺口上限补足量", "Top-up that limits the shortfall"], "Top-up"),
      }),
      allowance: line(["核定配额", "Allowance"], "Allowance"),
      obligation: line(["应清缴配额", "To surrender"], "Obligation"),
      offsetCap: line(["抵销上限", "Offset cap"], "Offset cap"),
      offsetUsed: line(["抵销量", "Offset used"], "Offset used"),
      position: line(POSITION, "Position"),
      worth: figure(["盈缺金额", "Its value"], ifBoth("[position]", "[price]", "*"), "元"),
      advanced: figure(
        ["预分配配额", "Allocated in advance"],
        `IF(COUNT([holders.advance])=0,"",IF(COUNT([holders.advance])<${count},[!incomplete],SUM([holders.advance])))`,
      ),
      settled: figure(
        ["多退少补配额", "Still to receive (+) or return (−)"],
        ifBoth("[allowance]", "[advanced]", "-"),
      ),
    },
  ];
}

export const POSITION: Label = [
  "配额盈余（+）或缺口（−），估算",
  "Surplus (+) or shortfall (−), estimated",
];

/** It is no part of the report, and nothing that it lacks makes the report incomplete. */
export function positionSheet(position: Position): FormSheet {
  const { sector, holders, fields } = position;
  const [typed, results] = entityFields(sector, holders.length);
  return {
    name: "配额盈缺",
    title: [
      "配额盈缺：仅为估算，并非配额分配结果",
      "Allowance position. Estimate, not an allocation",
    ],
    step: ["可选填：估算配额盈缺。", "Optional: estimate the allowance position."],
    working: true,
    blocks: [
      {
        note: [
          "以本报告的排放量代替经核查排放量。特殊情形（如当年新投产、分配前关停、经核查不足 2.6 万吨）的配额等于排放量，留空按“否”计；不参与分配的选“不纳入”，既无配额也不清缴。没有上年排放量的行请填 0。",
          'The emissions of this report stand in for verified ones. A special case (new that year, closed before allocation, verified below 26,000 t, among others) gets an allowance equal to its emissions; a blank is "no". A row that is "not covered" gets none and surrenders none. Type 0 for a row without emissions last year.',
        ],
      },
      { fields: { ...fields, ...shareFields(sector) } },
      holderTable(position),
      { heading: ["持有与交易（没有可留空）", "Holdings and trades (blank if none)"] },
      { fields: typed },
      { heading: ["企业的配额盈缺", "The entity's position"] },
      { fields: results },
    ],
  };
}
