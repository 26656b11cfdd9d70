import {
  type Block,
  amount,
  choice,
  factor,
  guarded,
  hint,
  ifReady,
  note,
  orMark,
  required,
  text,
  words,
  working,
} from "../../../../sheets/form";
import { LABELS, PROCESS, co2e, ofProcess, specific } from "./columns";

export const ELECTRICITY_SOURCES = [
  "D.4(a)",
  "D.4(b)",
  "D.4.1",
  "D.4.2",
  "D.4.3.1",
  "D.4.3.2",
  "Mix",
] as const;

/** Our threshold, in MWh a tonne. Aluminium takes about 15, and hydrogen by electrolysis 55. */
const MOST_PER_TONNE = `IF(${ofProcess("category")}="Hydrogen",100,25)`;

export function electricityBlocks(rows: number): Block[] {
  const weighted = orMark(`${ofProcess("allElectricity")}/${ofProcess("megawattHours")}`, '""');
  const perTonne = orMark(`[@amount]/${ofProcess("level")}`, '""');
  return [
    { heading: ["(j) Electricity consumption", "(j) 用电量"] },
    hint([
      'A row for each process and source. It is needed for cement, fertilisers and sinter (type 0 MWh if there is none). For other goods it is not counted, and shows only under "all electricity". No grid factors are built in.',
      "每个工序的每个电源一行。水泥、化肥和烧结矿必须填写（没有则填 0 MWh）。其他商品不计入，仅显示在“含全部用电”列中。本表未内置电网因子。",
    ]),
    note([
      "Sources, as the Commission's workbook names them: D.4(a) the Commission's grid factor; D.4(b) another public grid factor; D.4.1 own plant; D.4.2 own CHP; D.4.3.1 direct link; D.4.3.2 power purchase agreement.",
      "来源代码同欧盟委员会的工作簿：D.4(a) 欧盟委员会的电网因子；D.4(b) 其他公开的电网因子；D.4.1 自备电厂；D.4.2 自备热电联产；D.4.3.1 直连线路；D.4.3.2 购电协议。",
    ]),
    {
      table: "electricity",
      requiredIf: 'COUNTIF([results.counted],"yes")',
      rows,
      columns: guarded(ifReady, {
        process: PROCESS.pick,
        source: choice(LABELS.source, ELECTRICITY_SOURCES, 12),
        country: text(LABELS.country, 14),
        amount: required(amount(["Electricity consumption", "用电量"], "MWh", 14)),
        factor: { ...factor(LABELS.factor, "tCO2/MWh"), usual: { max: 1.5, min: 0.002 } },
        basis: choice(["Actual or default", "实际值或默认值"], ["Actual", "Default"], 10),
        owner: PROCESS.owner,
        emissions: { ...co2e(LABELS.emissions, "[@amount]*[@factor]"), total: true },
        weighted: specific(["Weighted factor", "工序的加权因子"], weighted, "tCO2/MWh"),
        counted: words(LABELS.counted, ofProcess("counted"), 12),
        ...working({ perTonne: specific(LABELS.perTonne, perTonne, "MWh/t") }),
      }),
      faults: [PROCESS.fault, ['AND([@amount]>0,[@factor]="")', LABELS.noFactor]],
      doubts: [[`N([@perTonne])>${MOST_PER_TONNE}`, ["In MWh, not kWh?", "是 MWh 而非 kWh 吗？"]]],
    },
  ];
}
