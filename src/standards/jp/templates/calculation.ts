/** The reductions from power and from heat, a row for each facility and month. */
import {
  type Column,
  type FormSheet,
  type Label,
  checksOf,
  ifReady,
  sumOf,
  totalOf,
} from "../../../sheets/form";
import { TRANSITION_END, fuels } from "../tables";
import {
  CHECK,
  DATE,
  FACILITY,
  RATIO,
  REDUCTION,
  type Say,
  biomassRatio,
  isStray,
  ofFacility,
} from "./facilities";
import { SYMBOLS, type SymbolId } from "./plan";

type Check = readonly [test: string, words: Label];

const PERIOD = {
  facility: FACILITY,
  from: { label: ["期間開始", "From"], ...DATE },
  to: { label: ["期間終了", "To"], ...DATE },
} as const satisfies Record<string, Column>;

const FACTOR = { format: "0.0000", width: 12 };
const GIVEN: Label = ["入力（任意）", "Own value"];

function headed(symbol: SymbolId): Column {
  const [[ja, en], unit] = SYMBOLS[symbol];
  return { label: [`${ja} ${symbol}`, en], unit };
}

function metered(table: string, id: string): Omit<Column, "label"> {
  const total = totalOf(table, `SUMPRODUCT(1*[${table}.${id}])`);
  return { input: "number", min: 0, required: true, format: "#,##0", width: 12, total };
}

/** What keeps a row from counting. `letter` starts the numbers of this sheet's methodologies. */
function periodFaults(table: string, letter: string): Check[] {
  const [name, from, to] = ["facility", "from", "to"].map((id) => `[${table}.${id}]`);
  const meets = `(${name}&""=TRANSPOSE(${name}&""))*(${from}<=TRANSPOSE(${to}))*(${to}>=TRANSPOSE(${from}))`;
  const outside = [
    `${from}<${ofFacility(table, "from")}`,
    `${from}<${ofFacility(table, "start")}`,
    `${to}>${ofFacility(table, "to")}`,
    `${to}<${from}`,
  ];
  return [
    [isStray(table), ["別紙1にない", "not listed"]],
    [`LEFT(${ofFacility(table, "method")},1)<>"${letter}"`, ["方法論違い", "methodology"]],
    [`(${outside.join(")+(")})>0`, ["期間外", "outside period"]],
    [`MMULT(${meets},1*[${table}!started])>1`, ["期間重複", "dates overlap"]],
  ];
}

function fiscalYear(dates: string): string {
  return `(YEAR(${dates})-(MONTH(${dates})<4))`;
}

/** A spilling call of ours, made for the rows of power that are ready. It skips blank ones. */
function forReadyRows(name: string, ...columns: readonly string[]): string {
  return `${name}(${columns.map((column) => `IF([power!ready],${column},"")`).join(",")})`;
}

function yearsAt(dates: string): string {
  return forReadyRows("JP.YEARS", ofFacility("power", "start"), dates);
}

function derived(formula: string): string {
  return ifReady("power", `IFERROR(${formula},[!incomplete])`);
}

function powerChecks(say: Say): { fault: string; split: string } {
  const oversold = "([power.sold]>[power.generated])+([power.fit]>[power.sold])";
  const negative = "([power.fit]<0)+([power.auxiliary]<0)";
  return {
    fault: checksOf("power", say, [
      ...periodFaults("power", "P"),
      [`${oversold}+${negative}>0`, ["電力量の誤り", "bad kWh"]],
      ["1-ISNUMBER([power.cef])", ["係数が未確定", "no factor"]],
    ]),
    split: checksOf("power", say, [
      [
        `IFERROR(${fiscalYear("[power.from]")}<>${fiscalYear("[power.to]")},FALSE)`,
        ["年度", "year"],
      ],
      [`IFERROR(JP.TRANSITION(${yearsAt("[power.from]")})<>[power.transition],FALSE)`, "f(t)"],
    ]),
  };
}

export function powerSheet(say: Say, rows: number): FormSheet {
  const { fault, split } = powerChecks(say);
  const factor = { ...FACTOR, input: "number", min: 0.1, max: 1.5 } as const;
  const listed = `JP.CEF(${TRANSITION_END},IF([power!ready],"FY"&[power.year],""))`;
  const marginal = 'IF([power.marginal]="","",[power.marginal])';
  const credited = "[power.sold]-[power.fit]+[power.selfConsumed]";
  const soldWithValue = 'IF([power!ready],[power.sold]-[power.fit],"")';
  return {
    name: "算定 (電力)",
    title: ["排出削減量の算定（電力）", "Reductions from green power"],
    blocks: [
      {
        note: [
          "設備・月ごとに 1 行とし、4 月 1 日と f(t) が変わる日（事業開始の 1 年後、2 年 6 か月後）で行を分けます。Cmo は f(t) が 1 未満の行に必要です。Ca(t) は、入力がなければその年度の J-クレジットの値です。",
          "One row for each facility and month, split at 1 April and where f(t) steps (12 and 30 months after the start). Cmo is needed while f(t) is below 1. Ca(t) is J-Credit's for the fiscal year unless you type one.",
        ],
      },
      {
        table: "power",
        freeze: 3,
        rows,
        columns: {
          ...PERIOD,
          year: {
            label: ["年度", "Fiscal year"],
            format: "0",
            width: 9,
            spill: derived(fiscalYear("[power.to]")),
          },
          generated: { ...headed("E_G"), ...metered("power", "generated") },
          sold: { ...headed("E_S"), ...metered("power", "sold") },
          fit: { ...headed("E_FIT"), ...metered("power", "fit") },
          auxiliary: { ...headed("E_A"), ...metered("power", "auxiliary") },
          selfConsumed: {
            ...headed("E_C"),
            format: "#,##0",
            width: 12,
            spill: derived("[power.generated]-[power.sold]-[power.auxiliary]"),
            total: totalOf(
              "power",
              "JP.SELF_CONSUMED([power.generated],[power.sold],[power.auxiliary])",
            ),
          },
          ratio: { ...headed("S_B"), ...RATIO, spill: derived(biomassRatio("power")) },
          years: {
            label: ["経過年 t（期間終了時）", "Years, at its end"],
            width: 10,
            spill: derived(yearsAt("[power.to]")),
          },
          transition: {
            ...headed("f(t)"),
            format: "0.0",
            width: 11,
            spill: derived("JP.TRANSITION([power.years])"),
          },
          marginal: { ...headed("Cmo"), ...factor },
          ownAllSource: { label: [`Ca(t) ${GIVEN[0]}`, GIVEN[1]], ...factor, width: 10 },
          allSource: {
            ...headed("Ca(t)"),
            ...FACTOR,
            spill: derived(`IF([power.ownAllSource]="",${listed},[power.ownAllSource])`),
          },
          cef: {
            ...headed("CEF"),
            ...FACTOR,
            spill: derived(`JP.CEF([power.years],[power.allSource],${marginal})`),
          },
          reduction: {
            ...headed("EM"),
            ...REDUCTION,
            spill: derived(
              `IF([power.check]="",(${credited})*[power.ratio]*[power.cef],[!incomplete])`,
            ),
            total: `IF(ISNUMBER(${sumOf("power", "[power.reduction]")}),JP.POWER_REDUCTION(${soldWithValue},[power.selfConsumed],[power.cef],[power.ratio]),${sumOf("power", "[power.reduction]")})`,
          },
          check: { ...CHECK, width: 26, spill: fault },
          split: { label: ["要分割", "Split at"], words: true, width: 12, spill: split },
        },
      },
    ],
  };
}

export function heatSheet(say: Say, rows: number): FormSheet {
  const listed = 'JP.FUEL(IF([heat.fuel]="","",[heat.fuel]),[edition])';
  const call =
    "JP.HEAT_REDUCTION([@delivered],[@auxiliary],[@factor],[@efficiency],[@ratio],[@primary])";
  const usable = 'AND([@check]="",COUNT([@factor],[@ratio])=2)';
  return {
    name: "算定 (熱)",
    title: ["排出削減量の算定（熱）", "Reductions from green heat"],
    blocks: [
      {
        note: [
          "効率と一次エネルギー換算係数は、認定された計画の値を入力してください。排出係数は、入力がなければ下で選んだ版の値です（どちらも古い版です）。",
          "Take the efficiency and the primary energy factor from the approved plan. Unless you type the fuel's factor, it comes from the edition chosen below; both editions are old.",
        ],
      },
      {
        fields: {
          edition: {
            label: ["J-クレジットの燃料表の版", "Edition of J-Credit's fuel table"],
            input: [...new Set(fuels.textsOf("edition"))],
            words: false,
          },
        },
      },
      {
        table: "heat",
        freeze: 3,
        rows,
        columns: {
          ...PERIOD,
          delivered: { ...headed("Q_BL"), ...metered("heat", "delivered") },
          auxiliary: { ...headed("E_PS"), ...metered("heat", "auxiliary") },
          primary: { ...headed("k"), input: "number", min: 3.6, max: 12, width: 13 },
          ratio: { ...headed("S_B"), ...RATIO, spill: ifReady("heat", biomassRatio("heat")) },
          fuel: {
            label: ["代替される燃料", "Fuel displaced"],
            input: [...new Set(fuels.textsOf("name_ja"))],
            required: true,
            width: 16,
          },
          ownFactor: {
            label: [`排出係数 ${GIVEN[0]}`, GIVEN[1]],
            ...FACTOR,
            input: "number",
            min: 0.03,
            max: 0.15,
          },
          factor: {
            ...headed("CEF_fuel,BL"),
            ...FACTOR,
            width: 19,
            spill: ifReady(
              "heat",
              `IF([heat.ownFactor]="",IFERROR(${listed},[!incomplete]),[heat.ownFactor])`,
            ),
          },
          efficiency: { ...headed("ε_BL"), input: "percent", min: 0.3, required: true, width: 21 },
          reduction: {
            ...headed("EM"),
            ...REDUCTION,
            formula: ifReady("@", `IF(${usable},${call},[!incomplete])`),
            total: sumOf("heat", "[heat.reduction]"),
          },
          check: {
            ...CHECK,
            spill: checksOf("heat", say, [
              ...periodFaults("heat", "H"),
              ['([heat.auxiliary]>0)*([heat.primary]="")', ["換算係数なし", "no MJ/kWh"]],
            ]),
          },
        },
      },
    ],
  };
}
