import { type Column, totalOf } from "../../../../sheets/form";
import { FIRST_YEAR } from "../../definitive/tables";
import { constants } from "../../tables";
import { YEAR } from "./installation";
import { type Part, TONNES, needed, optional } from "./shared";

const CONTROLS = [
  "instruments",
  "IT",
  "separation of duties",
  "review",
  "correction",
  "outsourcing",
  "records",
];

export const controls: Part = {
  table: "controls",
  name: "Control system",
  zh: "控制体系",
  items: "22",
  clauses: "H",
  always: true,
  notes: [
    [
      "A row for each risk of a misstatement, and what guards against it.",
      "每项错报风险及其控制措施一行。",
    ],
  ],
  columns: {
    risk: needed("Risk", "风险", 32),
    control: needed("Control", "控制类别", 19, CONTROLS),
    procedure: needed("Procedure", "程序", 40),
    post: needed("Responsible post", "责任岗位", 20),
  },
};

const COST = "unreasonable cost";
/** Regulation (EU) 2025/2547 raised both figures of the test. */
const FROM_2026 = { reference_price: 80, cost_floor: 4000 };
/** The improvement assumed for a measure that does not lower an uncertainty. */
const DEFAULT_GAIN = "1%";

function byYear(id: keyof typeof FROM_2026): string {
  const before = constants.row(id).figure("value");
  return `IF(${YEAR}="","",IF(${YEAR}>=${FIRST_YEAR},${FROM_2026[id]},${before}))`;
}

export function derogations(): Part {
  const claimed = `([derogations.ground]="${COST}")`;
  const gain = `IF([derogations.gain]="",${DEFAULT_GAIN},[derogations.gain])`;
  const usable = `ISNUMBER([derogations.co2])*ISNUMBER([costPrice])*IFERROR((${gain}>0)*(${gain}<=1),0)`;
  const uncosted = `SUMPRODUCT(${claimed}*(1-ISNUMBER([derogations.cost])))>0`;
  // Rounded to the cent, so that a cost equal to the benefit does not exceed it.
  const benefit = `ROUND([costPrice]*[derogations.co2]*${gain},2)`;
  const exceeds = "([derogations.cost]>[derogations.benefit])*([costs]>[costFloor])";
  const tested = (column: Column): Column => ({
    ...column,
    group: ["The test of A.3(8)", "A.3(8) 的判定"],
  });
  const amount = (en: string, zh: string, unit: string): Column =>
    tested({ ...optional(en, zh, TONNES.width, "number"), ...TONNES, unit });
  return {
    table: "derogations",
    name: "Derogations",
    zh: "偏离",
    items: "",
    clauses: "A.3(7), A.3(8)",
    notes: [
      [
        `A cost is unreasonable if it exceeds the benefit, and the year's measures together exceed the floor. Benefit = reference price × related emissions × gain in uncertainty; leave the gain empty where there is none, and ${DEFAULT_GAIN} applies.`,
        `成本高于效益，且当年各项措施的成本合计超过下限时，即为不合理成本。效益 = 参考价格 × 相关排放量 × 不确定度的改善量；没有改善量时请留空，按 ${DEFAULT_GAIN} 计。`,
      ],
    ],
    columns: {
      data: needed("Data set", "数据集", 22),
      ground: needed("Ground", "理由", 17, ["not feasible", COST]),
      justification: needed("Justification", "说明", 34),
      cost: amount("Cost of the measure", "措施的成本", "EUR/year"),
      co2: amount("Related emissions", "相关排放量", "t CO2e/year"),
      gain: tested(optional("Gain in uncertainty", "不确定度的改善量", 12, "percent")),
      benefit: tested({
        ...TONNES,
        label: ["Benefit", "效益"],
        unit: "EUR/year",
        spill: `IF(${claimed},IF(${usable},${benefit},[!incomplete]),"")`,
      }),
      outcome: tested({
        label: ["The cost is", "成本判定"],
        words: true,
        width: 14,
        spill: `IF(${claimed},IF(ISNUMBER([derogations.benefit])*ISNUMBER([costs]),IF(${exceeds},"unreasonable","reasonable"),[!incomplete]),"")`,
      }),
    },
    findings: [
      ["[derogations.outcome]=[!incomplete]", ["test lacks inputs", "判定缺少输入"]],
      ['[derogations.outcome]="reasonable"', ["claim not upheld", "理由不成立"]],
    ],
    after: [
      {
        fields: {
          costs: {
            label: ["The year's measures together", "当年各项措施的成本合计"],
            unit: "EUR",
            format: TONNES.format,
            formula: totalOf(
              "derogations",
              `IF(${uncosted},[!incomplete],SUM([derogations.cost]))`,
            ),
          },
          costFloor: {
            label: ["Floor", "下限"],
            unit: "EUR",
            format: TONNES.format,
            formula: byYear("cost_floor"),
          },
          costPrice: {
            label: ["Reference price", "参考价格"],
            unit: "EUR/t CO2e",
            format: TONNES.format,
            formula: byYear("reference_price"),
          },
        },
      },
    ],
  };
}
