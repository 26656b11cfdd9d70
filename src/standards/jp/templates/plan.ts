/** Part 1 of the plan (様式1-2), and the monitoring plan. Both list the equations' symbols. */
import {
  type FixedRow,
  type FormSheet,
  type Label,
  note,
  required,
  result,
  tableSheet,
  text,
} from "../../../sheets/form";

export const METHODS = {
  P001: ["風力発電", "Wind power"],
  P002: ["太陽光発電", "Solar power"],
  "P003-1": [
    "バイオマス発電（鶏糞、バガス等）",
    "Biomass power (poultry manure, bagasse and the like)",
  ],
  "P003-2": ["バイオガス発電", "Biogas power"],
  "P003-3": ["木質バイオマス発電", "Wood biomass power"],
  "P004-1": ["水力発電（新設）", "Hydropower, newly built"],
  "P004-2": ["水力発電（既設の設備に付加）", "Hydropower added to existing works"],
  P005: ["地熱発電", "Geothermal power"],
  H001: ["太陽熱（H001 の各方法論）", "Solar heat (the H001 series)"],
  "H002-1": ["木質バイオマス熱利用", "Wood biomass heat"],
  "H002-2": ["木質バイオマス蒸気供給（熱電供給）", "Wood biomass steam, from cogeneration"],
  H003: ["雪氷エネルギー", "Snow and ice energy"],
} as const satisfies Record<string, Label>;

export const SYMBOLS = {
  EM: [["排出削減量", "Reduction"], "kgCO2"],
  E_G: [["発電電力量", "Generated"], "kWh"],
  E_S: [["系統への販売電力量", "Sold to the grid"], "kWh"],
  E_FIT: [["うちFIT売電量", "Of it, feed-in tariff"], "kWh"],
  E_A: [["補機消費電力量", "Auxiliary power"], "kWh"],
  E_C: [["自家消費電力量", "Used on site"], "kWh"],
  S_B: [["バイオマス比率", "Biomass ratio"], ""],
  F_B: [["バイオマス燃料の熱量", "Heat of the biomass fuel"], "GJ"],
  F_T: [["全燃料の熱量", "Heat of all fuel"], "GJ"],
  t: [["経過年", "Years since start"], ""],
  "f(t)": [["移行関数", "Transition"], ""],
  Cmo: [["限界電源二酸化炭素排出係数", "Marginal factor"], "kgCO2/kWh"],
  "Ca(t)": [["全電源二酸化炭素排出係数", "All-source factor"], "kgCO2/kWh"],
  CEF: [["電力の二酸化炭素排出係数", "Power's factor"], "kgCO2/kWh"],
  Q_BL: [["生成熱量", "Heat delivered"], "MJ"],
  E_PS: [["補機消費電力量", "Auxiliary power"], "kWh"],
  k: [["一次エネルギー換算係数", "Primary energy"], "MJ/kWh"],
  "CEF_fuel,BL": [["単位発熱量当たりの二酸化炭素排出係数", "Displaced fuel's factor"], "kgCO2/MJ"],
  ε_BL: [
    [
      "代替される熱源設備のエネルギー消費効率（高位発熱量ベース）",
      "Efficiency displaced, on the higher heating value",
    ],
    "",
  ],
} as const satisfies Record<string, readonly [Label, string]>;

export type SymbolId = keyof typeof SYMBOLS;

const CALCULATED: readonly string[] = ["EM", "E_C", "S_B", "t", "f(t)", "CEF"] satisfies SymbolId[];

const SYMBOL_COLUMNS = {
  symbol: { label: ["記号", "Symbol"], width: 14 },
  meaning: { label: ["定義", "Meaning"], width: 50 },
  unit: { label: ["単位", "Unit"], width: 13 },
} as const;

export const CERTIFIED = result(
  ["グリーンエネルギーCO2削減相当量（別紙1の合計）", "Amount to certify (total of annex 1)"],
  "tCO2",
  "[facilities.tonnes:total]",
  "#,##0",
);

function symbolRows(): (FixedRow & { key: string })[] {
  return Object.entries(SYMBOLS).map(([symbol, [meaning, unit]]) => ({
    key: symbol,
    cells: { symbol, meaning, unit },
  }));
}

export function planSheet(): FormSheet {
  const methods = Object.entries(METHODS).map(([number, name]): FixedRow => ({
    cells: { number, name },
  }));
  return {
    name: "計画",
    step: ["計画の名称を記入します。", "Name the plan."],
    title: [
      "様式1-2 グリーンエネルギーCO2削減等計画書",
      "Form 1-2. Green energy CO2 reduction plan",
    ],
    blocks: [
      { heading: ["1.1 グリーンエネルギーCO2削減計画の名称", "Name of the plan"] },
      { fields: { name: { ...required(text(["名称", "Name"])), lines: 2 } } },
      { heading: ["1.2 グリーンエネルギーCO2削減計画に関わる設備", "Facilities"] },
      note(["別紙1のとおり。", "See annex 1."]),
      { heading: ["1.3 適用される方法論", "Methodologies applied"] },
      {
        table: "methods",
        rows: methods,
        columns: {
          applied: {
            label: ["チェック", "Used in annex 1"],
            words: true,
            width: 14,
            formula: 'IF(SUMPRODUCT(--([facilities.method]=[@number]))>0,"■","□")',
          },
          number: { label: ["種別方法論番号", "Number"], width: 20 },
          name: { label: ["種別方法論名称", "Name"], width: 50 },
        },
      },
      { heading: ["1.4 方法論で定める要件への適合性", "Conformity with the methodology"] },
      note([
        "別紙2① グリーン電力要件チェックリスト、または ② グリーン熱要件チェックリストのとおり（制度の様式を別途添付）。",
        "See annex 2, the checklist ① for green power or ② for green heat. Attach the scheme's own form.",
      ]),
      { heading: ["1.5 グリーンエネルギーCO2削減相当量の算定", "Calculation of the amount"] },
      note(
        "電力 Power:  EM = (E_S − E_FIT + E_C) × S_B × CEF;  E_C = E_G − E_S − E_A;  S_B = F_B ÷ F_T",
      ),
      note(
        "CEF = Cmo × (1 − f(t)) + Ca(t) × f(t);  f(t) = 0 (t < 1), 0.5 (1 ≤ t < 2.5), 1 (2.5 ≤ t)",
      ),
      note("熱（未確認） Heat (unconfirmed):  EM = (Q_BL − E_PS × k) × S_B × CEF_fuel,BL ÷ ε_BL"),
      { table: "symbols", rows: symbolRows(), columns: SYMBOL_COLUMNS },
      { fields: { certified: CERTIFIED } },
    ],
  };
}

export function monitoringSheet(): FormSheet {
  return tableSheet({
    name: "モニタリング",
    step: ["各値の把握方法を記入します。", "Say how each figure is monitored."],
    title: ["モニタリング計画", "Monitoring plan"],

    table: "monitoring",
    freeze: 1,
    rows: symbolRows().filter(({ key }) => !CALCULATED.includes(key)),
    columns: {
      ...SYMBOL_COLUMNS,
      meaning: { ...SYMBOL_COLUMNS.meaning, width: 40 },
      method: text(["モニタリング方法", "How it is monitored"], 36),
      evidence: text(["根拠資料", "Evidence"], 30),
    },
  });
}
