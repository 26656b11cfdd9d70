/** The reductions from power and from heat, a row for each facility and month. */
import {
  type Column,
  type Finding,
  type FormSheet,
  amount,
  choice,
  date,
  firstWarning,
  hint,
  ifNumbers,
  ifReady,
  lookUp,
  required,
  result,
  tableSheet,
  warning,
  working,
} from "../../../sheets/form";
import { TRANSITION_END, fuels } from "../tables";
import { FACILITY } from "./facilities";
import { SYMBOLS, type SymbolId } from "./plan";

const PERIOD = {
  facility: FACILITY,
  from: required(date(["期間開始", "From"], 11)),
  to: required(date(["期間終了", "To"], 11)),
};
const FACTOR = { input: "number", format: "0.0000", min: 0.1, max: 1.5 } as const;
const WORKING = { width: 11, working: true };
const STEP = [
  "算定期間の全日分を入力（休止月は 0）。",
  "Cover every day of the period (0 if idle).",
] as const;

function ofFacility(column: string): string {
  return lookUp("[@facility]", "facilities.name", column);
}

function headed(symbol: SymbolId, format?: string, formula?: string): Column {
  const [[ja, en], unit] = SYMBOLS[symbol];
  return { label: [`${ja} ${symbol}`, en], unit, format, formula, width: 12 };
}

function metered(symbol: SymbolId): Column {
  return { ...amount(""), ...headed(symbol, "#,##0"), required: true, total: true };
}

function days(table: string): Column {
  const meets = `([${table}.facility]=[@facility])*([${table}.from]<=[@to])*([${table}.to]>=[@from])`;
  const outside = `OR([@from]<${ofFacility("from")},[@to]>${ofFacility("to")},[@to]<[@from])`;
  const faults: Finding[] = [
    [outside, ["期間外", "outside period"]],
    [`SUMPRODUCT(${meets})>1`, ["期間重複", "dates overlap"]],
  ];
  const formula = ifReady(firstWarning(faults, "[@to]-[@from]+1"));
  return { label: ["日数", "Days"], formula, format: "0", ...WORKING };
}

function reduction(formula: string): Column {
  return { ...headed("EM", "#,##0", ifNumbers("[@ratio]", formula, '""')), total: true };
}

/** `letter` starts the numbers of this sheet's methodologies. */
function unlisted(letter: string): Finding {
  return [`${ofFacility("kind")}<>"${letter}"`, ["別紙1の設備・方法論を確認", "see annex 1"]];
}

/** An output outside `least` to `most` a day, or one that its auxiliary power `exceeds`. */
function unusual(cell: string, least: number, most: number, exceeds: string): Finding {
  const outside = `${cell}<${least}*N([@days]),${cell}>${most}*N([@days])`;
  return [`AND(${cell}>0,OR(${outside},${exceeds}))`, ["単位を確認", "check the units"]];
}

export function powerSheet(rows: number): FormSheet {
  const fiscalYear = (day: string): string => `YEAR([@${day}])-(MONTH([@${day}])<4)`;
  const yearsAt = (day: string): string =>
    ifNumbers("[@days]", `JP.YEARS([@start],[@${day}])`, '""');
  const stage = (years: string): string => `MATCH(N([@${years}]),{0,1,${TRANSITION_END}})`;
  const listed = `IFNA(JP.CEF(${TRANSITION_END},"FY"&[@year]),${warning(["Ca(t) を入力", "type Ca(t)"])})`;
  const allSource = ifNumbers("[@year]", `IF([@ownAllSource]="",${listed},[@ownAllSource])`, '""');
  const cef = `IF(AND([@transition]<1,[@marginal]=""),${warning(["Cmo を入力", "type Cmo"])},JP.CEF([@years],[@allSource],[@marginal]))`;
  const consumed = ifReady("JP.SELF_CONSUMED([@generated],[@sold],[@auxiliary])");
  const call = "JP.POWER_REDUCTION([@sold]-[@fit],[@selfConsumed],[@cef],[@ratio])";
  const year = ifNumbers("[@days]", fiscalYear("to"), '""');
  const spans = `OR([@year]<>${fiscalYear("from")},${stage("years")}<>${stage("yearsBefore")})`;
  return tableSheet({
    name: "算定 (電力)",
    title: ["排出削減量の算定（電力）", "Reductions from green power"],
    step: STEP,
    advice: [
      "設備・月ごとに 1 行とし、4 月 1 日と f(t) が変わる日（事業開始の 1 年後、2 年 6 か月後）で行を分けます。Cmo は f(t) が 1 未満の行に必要です。Ca(t) は、入力がなければその年度の J-クレジットの値です。",
      "One row for each facility and month, split at 1 April and where f(t) steps (12 and 30 months after the start). Cmo is needed while f(t) is below 1. Ca(t) is J-Credit's for the fiscal year unless you type one.",
    ],
    table: "power",
    freeze: 3,
    rows,
    columns: {
      ...PERIOD,
      generated: metered("E_G"),
      sold: metered("E_S"),
      fit: metered("E_FIT"),
      auxiliary: metered("E_A"),
      marginal: { ...headed("Cmo"), ...FACTOR, nextYear: "keep" },
      ownAllSource: { label: ["Ca(t)（任意）", "Own value"], ...FACTOR, ...WORKING },
      days: days("power"),
      year: { label: ["年度", "Fiscal year"], format: "0", width: 7, formula: year },
      selfConsumed: { ...headed("E_C", "#,##0", consumed), total: true },
      ratio: headed("S_B", "0.0%", ifNumbers("[@days]", ofFacility("ratio"), '""')),
      ...working({
        start: result(["事業開始日", "Start"], "", ifReady(ofFacility("start")), "yyyy-mm-dd", 11),
        yearsBefore: result(["開始時の t", "t at first"], "", yearsAt("from"), undefined, 11),
      }),
      years: { label: ["経過年 t", "Years, at its end"], width: 8, formula: yearsAt("to") },
      transition: headed("f(t)", "0.0", ifNumbers("[@years]", "JP.TRANSITION([@years])", '""')),
      allSource: headed("Ca(t)", "0.0000", allSource),
      cef: headed("CEF", "0.0000", ifNumbers("[@allSource]", cef, '""')),
      reduction: reduction(ifNumbers("[@cef]", call, '""')),
    },
    faults: [
      unlisted("P"),
      ["OR([@sold]>[@generated],[@fit]>[@sold])", ["売電量が過大", "oversold"]],
    ],
    doubts: [
      [spans, ["年度か f(t) の境で分割", "split the row"]],
      unusual("[@generated]", 10, 2_400_000, "[@auxiliary]>[@generated]"),
    ],
  });
}

export function heatSheet(rows: number): FormSheet {
  const names = [...new Set(fuels.textsOf("name_ja"))];
  const editions = [...new Set(fuels.textsOf("edition"))];
  const listed = `IF([edition]="",${warning(["版を選択", "choose the edition"])},JP.FUEL([@fuel],[edition]))`;
  const factor = ifReady(`IF([@ownFactor]="",${listed},[@ownFactor])`);
  const kept = { ...FACTOR, nextYear: "keep" } as const;
  const percent = { ...kept, input: "percent", min: 0.3, max: 1, format: undefined } as const;
  const call =
    "JP.HEAT_REDUCTION([@delivered],[@auxiliary],[@factor],[@efficiency],[@ratio],[@primary])";
  return {
    name: "算定 (熱)",
    title: ["排出削減量の算定（熱）", "Reductions from green heat"],
    step: STEP,
    blocks: [
      hint([
        "効率と一次エネルギー換算係数は、認定された計画の値を入力してください。排出係数は、入力がなければ下で選んだ版の値です（どちらも古い版です）。",
        "Take the efficiency and the primary energy factor from the approved plan. Unless you type the fuel's factor, it comes from the edition chosen below; both editions are old.",
      ]),
      { fields: { edition: choice(["燃料表の版", "Edition of the fuel table"], editions) } },
      {
        table: "heat",
        freeze: 3,
        rows,
        columns: {
          ...PERIOD,
          delivered: metered("Q_BL"),
          auxiliary: metered("E_PS"),
          primary: { ...headed("k"), ...kept, format: "0.00", min: 3.6, max: 12 },
          fuel: required(choice(["代替される燃料", "Fuel displaced"], names, 16)),
          efficiency: { ...required(headed("ε_BL")), ...percent, eitherScale: true, width: 21 },
          ownFactor: {
            label: ["排出係数（任意）", "Own value"],
            ...FACTOR,
            ...WORKING,
            min: 0.03,
            max: 0.15,
          },
          days: days("heat"),
          ratio: headed("S_B", "0.0%", ifNumbers("[@days]", ofFacility("ratio"), '""')),
          factor: { ...headed("CEF_fuel,BL", "0.0000", factor), width: 19 },
          reduction: reduction(ifNumbers("[@factor]", call, '""')),
        },
        faults: [
          unlisted("H"),
          ['AND([@auxiliary]>0,[@primary]="")', ["換算係数なし", "no MJ/kWh"]],
        ],
        doubts: [unusual("[@delivered]", 36, 4_000_000, "N([@reduction])<0")],
      },
    ],
  };
}
