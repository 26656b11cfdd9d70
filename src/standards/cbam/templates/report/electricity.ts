import { type FormSheet, ifReady, sumOf } from "../../../../sheets/form";
import { LABELS, amount, factor, pick, required, result, typed, words } from "./columns";
import {
  PROCESS_IDS,
  type Say,
  beside,
  checkColumn,
  lacksNumber,
  nameOf,
  ofProcess,
  unknownId,
  unsigned,
} from "./joins";

export const ELECTRICITY_SOURCES = [
  "D.4(a)",
  "D.4(b)",
  "D.4.1",
  "D.4.2",
  "D.4.3.1",
  "D.4.3.2",
  "Mix",
] as const;

export function electricitySheet(say: Say, rows: number): FormSheet {
  const keys = "[electricity.process]";
  const product = ["[electricity.amount]", "[electricity.factor]"].map(unsigned).join("*");
  const emissions = `IF([electricity.amount]=0,0,IFERROR(${product},[!incomplete]))`;
  const weighted = `${ofProcess(keys, "allElectricity")}/${ofProcess(keys, "megawattHours")}`;
  return {
    name: "Electricity",
    title: ["(j) Electricity consumption", "(j) 用电量"],
    blocks: [
      {
        note: [
          'A row for each process and source. It is needed for cement, fertilisers and sinter (type 0 MWh if there is none). For other goods it is not counted, and shows only under "all electricity". No grid factors are built in.',
          "每个工序的每个电源一行。水泥、化肥和烧结矿必须填写（没有则填 0 MWh）。其他商品不计入，仅显示在“含全部用电”列中。本表未内置电网因子。",
        ],
      },
      {
        note: [
          "Sources, as the Commission's workbook names them: D.4(a) the Commission's grid factor; D.4(b) another public grid factor; D.4.1 own plant; D.4.2 own CHP; D.4.3.1 direct link; D.4.3.2 power purchase agreement.",
          "来源代码同欧盟委员会的工作簿：D.4(a) 欧盟委员会的电网因子；D.4(b) 其他公开的电网因子；D.4.1 自备电厂；D.4.2 自备热电联产；D.4.3.1 直连线路；D.4.3.2 购电协议。",
        ],
      },
      {
        table: "electricity",
        rows,
        freeze: 1,
        columns: {
          process: pick(LABELS.process, "processes"),
          name: words(LABELS.name, 24, nameOf(keys)),
          source: typed(LABELS.source, 12, ELECTRICITY_SOURCES),
          country: typed(LABELS.country, 16),
          amount: required(amount(["Electricity consumption", "用电量"], "MWh", 14)),
          factor: factor(LABELS.factor, "tCO2/MWh", 12),
          basis: typed(["Actual or default", "实际值或默认值"], 10, ["Actual", "Default"]),
          emissions: {
            ...result(["Emissions", "排放量"], "tCO2", ifReady("electricity", emissions)),
            total: sumOf("electricity", "[electricity.emissions]"),
          },
          weighted: {
            ...result(
              ["Weighted factor of the process", "工序的加权因子"],
              "tCO2/MWh",
              beside(keys, weighted, '""'),
            ),
            format: "0.0000",
          },
          counted: words(LABELS.counted, 12, beside(keys, ofProcess(keys, "counted"))),
          check: checkColumn(
            say,
            "electricity",
            [
              unknownId(keys, PROCESS_IDS),
              lacksNumber("[electricity.emissions]", ["Check MWh, factor", "请核对电量和因子"]),
              ["[electricity.factor]>1.5", ["Is it in t per MWh?", "单位是否为 t/MWh？"]],
            ],
            20,
          ),
        },
      },
    ],
  };
}
