/** 附表C.4: what each unit made, and its emissions. */
import {
  type Finding,
  type FormSheet,
  type Label,
  after,
  ifNumbers,
  orMark,
} from "../../../../sheets/form";
import {
  type Item,
  type Items,
  OWN_MONTHS,
  annex,
  blocks,
  keysOf,
  measure,
  monthly,
  namedAfter,
  plain,
  total,
  typed,
} from "../shared";
import { type Sizes, UNIT, ofUnit } from "./units";

const HOURS_IN_MONTHS = "{744,696,744,720,744,720,744,744,720,744,720,744}";
/** The MWh that earn about the allowance of one GJ of heat. It only serves a warning. */
const MWH_PER_GJ = 0.14;

function someMonth(test: string, words: Label): Finding {
  return [`SUMPRODUCT(${test})`, words];
}

function unitItems(unit: string): Items {
  const capacity = ofUnit(unit, "capacity");
  const load = `ROUND(CETS.LOAD_FACTOR({generation},${capacity},{hours}),4)`;
  const burnt = `{burning.${unit}_co2}`;
  return {
    generation: typed(measure("发电量", "Electricity generated", "MWh", 3), {
      ...namedAfter("units.name", unit),
      required: true,
      faults: [
        [
          `AND(N(${capacity})>0,MAX(${OWN_MONTHS})>1.2*744*N(${capacity}))`,
          ["超出装机容量：单位为 MWh", "over capacity: use MWh"],
        ],
      ],
    }),
    heat: typed(measure("供热量", "Heat supplied", "GJ", 2), {
      usual: { min: 200, max: 5_000_000 },
    }),
    hours: typed(measure("运行小时数", "Running hours", "h", 2), {
      required: true,
      faults: [
        someMonth(`--(${OWN_MONTHS}>${HOURS_IN_MONTHS})`, [
          "超过当月的小时数",
          "more than the month has",
        ]),
      ],
    }),
    load: plain(
      measure("负荷（出力）系数", "Load factor", "%", 2),
      `IF(SUM({generation},{hours})=0,"",${ifNumbers(["{generation}", capacity, "{hours}"], load)})`,
      {
        doubts: [
          [
            'COUNTIF([@m1..year],"<"&0.13)',
            ["负荷过低：1 万kWh = 10 MWh", "very low: 1 万kWh is 10 MWh"],
          ],
        ],
      },
    ),
    co2: plain(
      measure("二氧化碳排放量", "CO2 emissions", "tCO2", 0),
      after(burnt, `ROUND(${burnt},0)`),
      {
        strong: true,
        doubts: [
          someMonth(
            `ISNUMBER(${OWN_MONTHS})*(${OWN_MONTHS}>0)*({generation@m1..m12}=0)*({heat@m1..m12}=0)`,
            ["有的月份有燃料而无产出", "a month has fuel but no output"],
          ),
        ],
      },
    ),
    specific: plain(
      measure(
        `校核：排放量 ÷（发电量 + ${MWH_PER_GJ} × 供热量）`,
        `Check: CO2 ÷ (MWh + ${MWH_PER_GJ} × GJ)`,
        "tCO2/MWh",
        2,
      ),
      orMark(`{co2}/({generation}+${MWH_PER_GJ}*N({heat}))`, '""'),
      {
        working: true,
        doubts: [
          [
            "OR(MIN([@m1..year])<0.2,MAX([@m1..year])>2.5)",
            ["不在 0.2 至 2.5 之间，请核对单位", "not 0.2 to 2.5: check the units"],
          ],
        ],
      },
    ),
  };
}

export function productionSheet({ units }: Sizes): FormSheet {
  const ofAll = (zh: string, en: string, unit: string, digits: number, item: string): Item =>
    total(measure(`全部机组${zh}`, `All units: ${en}`, unit, digits), keysOf("unit", units, item));
  const items = {
    ...blocks("unit", UNIT, units, unitItems),
    generation: {
      ...ofAll("发电量", "electricity generated", "MWh", 3, "generation"),
      working: true,
    },
    co2: ofAll("二氧化碳排放总量", "CO2 emissions", "tCO2", 0, "co2"),
  };
  return annex("C.4", ["生产数据及排放量汇总表", "Output and emissions, summed"], {
    step: ["逐月填写发电量、供热量和运行小时数。", "Type electricity, heat and running hours."],
    advice: [
      "发电量的单位是 MWh：1 万kWh = 10 MWh。请填运行小时数，不是利用小时数。停机的月份填 0，不供热的机组供热量留空。",
      "Electricity is in MWh: 1 万kWh is 10 MWh. Type running hours, not utilisation hours. Type 0 for a month out of service, and leave heat blank for a unit that supplies none.",
    ],
    blocks: [monthly("summary", items, { sources: false })],
  });
}
