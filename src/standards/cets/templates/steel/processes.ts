/** 附表C.2, C.4 and C.6: the main processes, and the power units that burn the works' own gas. */
import {
  type Column,
  type FormSheet,
  type Label,
  amount,
  choice,
  ifFilled,
  required,
  text,
} from "../../../../sheets/form";
import {
  type Items,
  FUEL,
  FUEL_NAME,
  NEGATIVE,
  OXIDATION,
  annex,
  blocks,
  blocksCo2,
  computed,
  constant,
  fuelFactor,
  fuelItems,
  intensity,
  keysOf,
  measure,
  monthly,
  namedAfter,
  notAmong,
  perTonne,
  plantSheet,
  ratio,
  shown,
  total,
  typed,
  upTo,
} from "../shared";
import { EMISSIONS, METERED, MOST, type Sizes, steelFuel, summed } from "./flows";

export const PROCESSES = {
  coking: "焦化",
  sintering: "烧结",
  pelletising: "球团",
  ironmaking: "炼铁",
  converter: "转炉炼钢",
  electric: "电炉炼钢",
} as const;
export const ORIGINS = { own: "自产", bought: "外购" } as const;

const PROCESS = ["工序", "Process"] as const;
const UNIT: Label = ["发电机组", "Power unit"];

export function processSheet({ processes }: Sizes): FormSheet {
  const types = Object.values(PROCESSES);
  // The allowance adds them up by type.
  const ofYear = (label: Label, unit: string): Column => ({
    label,
    unit,
    format: "#,##0.00",
    working: true,
  });
  return plantSheet("C.2", ["工序生产设施信息表", "The processes and their plant"], {
    ...{ table: "processes", key: "process", subject: PROCESS, count: processes },
    columns: {
      type: required(choice(["工序类别", "Type of process"], types, 14)),
      product: text(["产品名称", "Product"], 14),
      code: text(["产品代码", "Its code"], 12),
      capacity: { ...amount(["生产能力", "Capacity"], "万t/a"), usual: { max: 3000 } },
      plant: text(["设施名称", "Plant"], 18),
      size: text(["设施规格", "Its size"], 16),
      since: text(["投运时间", "In use since"], 12),
      output: ofYear(["全年产量", "The year's output"], "t"),
      co2: ofYear(["全年排放量", "The year's emissions"], "tCO2"),
    },
    cells: (key) => ({
      output: { formula: `[=plant.year:${key}_output]` },
      co2: { formula: `[=plant.year:${key}_co2]` },
    }),
    faults: [notAmong("[@type]", types)],
  });
}

function processItems(key: string, { inputs, outputs }: Sizes): Items {
  const unusual = [
    "ABS([@year])>2.5",
    ["大于 2.5，请核对单位", "over 2.5: check the units"],
  ] as const;
  // A blast furnace whose gas is not deducted comes to about 1.5.
  const unlikeIron = [
    `({output@name}="${PROCESSES.ironmaking}")*(ABS([@year]-0.8)>0.5)`,
    ["不在 0.3 至 1.3 之间：输出煤气？", "not 0.3 to 1.3: gas out?"],
  ] as const;
  return {
    ...summed("in", ["输入燃料", "fuel in"], inputs, (at) =>
      steelFuel(["输入量", "Amount in"], { required: at === 1 }),
    ),
    ...summed("out", ["输出燃料", "fuel out"], outputs, () => steelFuel(["输出量", "Amount out"])),
    co2: total(measure("工序排放量", "Emissions", "tCO2", 2), ["in"], {
      ...namedAfter("processes.type", key),
      less: outputs > 0 ? ["out"] : [],
      doubts: [NEGATIVE],
    }),
    output: typed(measure("工序产品产量", "Output", "t", 2), {
      ...namedAfter("processes.type", key),
      required: true,
      usual: { min: 100, max: 4_000_000 },
    }),
    intensity: intensity(
      measure("工序单位产品碳排放量", "CO2 per t", "tCO2/t", 4),
      "co2",
      "output",
      {
        doubts: [unusual, unlikeIron],
      },
    ),
  };
}

function unitFuel(required: boolean): Items {
  const origins = Object.values(ORIGINS);
  const rate = ifFilled([FUEL_NAME], fuelFactor("steel", "oxidation"));
  const oxidation = constant(OXIDATION, rate, "amount", { name: { input: origins } });
  return {
    ...fuelItems({
      ...{ sector: "steel", most: MOST, required },
      faults: [["{oxidation@status}<>[!ready]", ["自产还是外购？", "own or bought?"]]],
    }),
    oxidation: {
      ...oxidation,
      label: ["自产或外购，及碳氧化率", "Own or bought, and oxidation"],
      faults: [notAmong("[@name]", origins)],
    },
    co2: computed(EMISSIONS, `CETS.FUEL_CO2("steel",{amount},${FUEL_NAME},{ncv})`, {
      needs: ["amount"],
      follows: "ncv",
    }),
  };
}

function unitItems(fuels: number): Items {
  const heat = (zh: string, en: string, counts: (fuel: string) => string): Items[string] => {
    const terms = upTo(fuels).map(
      (at) => `N({fuel${at}_amount})*N({fuel${at}_ncv})${counts(`fuel${at}`)}`,
    );
    return computed(measure(zh, en, "GJ"), terms.join("+"), { needs: ["co2"], working: true });
  };
  return {
    ...blocks("fuel", FUEL, fuels, (_, at) => unitFuel(at === 1)),
    co2: total(measure("机组排放量", "Emissions", "tCO2", 2), keysOf("fuel", fuels, "co2")),
    generation: typed(measure("发电量", "Generated", "MWh", 3), {
      required: true,
      usual: { max: 400_000 },
    }),
    supplied: typed(measure("供热量", "Heat supplied", "GJ", 2), { usual: { max: 5_000_000 } }),
    allHeat: heat("全部燃料的热量", "Heat in all fuels", () => ""),
    ownHeat: heat(
      "自产燃料的热量",
      "Heat in own fuels",
      (fuel) => `*({${fuel}_oxidation@name}="${ORIGINS.own}")`,
    ),
    ownShare: ratio(
      measure("掺烧自产二次能源热量占比", "Share of own fuels", "%", 2),
      "ownHeat",
      "allHeat",
    ),
  };
}

export function plantDataSheet(sizes: Sizes): FormSheet {
  const items = {
    ...blocks("process", PROCESS, sizes.processes, (key) => processItems(key, sizes)),
    ...blocksCo2("process", PROCESS, sizes.processes),
    ...blocks("unit", UNIT, sizes.units, () => unitItems(sizes.unitFuels)),
  };
  return annex("C.4", ["工序生产数据及排放量表", "The processes' fuels, output and emissions"], {
    step: ["逐月填写各工序的燃料和产量。", "Type each process's fuels and output."],
    advice: [
      "工序输出的焦炭和煤气填正数，由公式扣除。没有燃料输入的工序，请任选一种燃料并填 0。发电机组只填掺烧自产二次能源的，并在“碳氧化率”一行注明燃料是自产还是外购。",
      "Type the coke and gas that leave a process as positive: the formulas subtract them. For a process that takes no fuel, name any and type 0. List only power units that burn the works' own gas or coke, and say in each fuel's row of oxidation whether it is own or bought.",
    ],
    blocks: [monthly("plant", items, { extra: METERED })],
  });
}

export function auxiliarySheet({ fuels, processes, units }: Sizes): FormSheet {
  const items = {
    ...blocks("fuel", ["固体燃料", "Solid fuel"], fuels, (key) => ({
      dry: typed(measure("净消耗量（干燥基）", "Net amount, dry", "t", 2), {
        name: shown(`IF({works.${key}_amount@unit}="t",{works.${key}_amount@name},"")`),
        usual: { max: MOST[0] },
      }),
      moisture: typed(measure("水分", "Moisture", "%", 2), { optional: true, weightedBy: "dry" }),
    })),
    ...blocks("process", PROCESS, processes, (key) => {
      const output = `plant.${key}_output`;
      return {
        power: typed(measure("消耗电量", "Electricity used", "MWh", 3), {
          ...namedAfter("processes.type", key),
          usual: { max: perTonne(1.5, output) },
        }),
        heat: typed(measure("消耗热量", "Heat used", "GJ", 2), {
          usual: { max: perTonne(5, output) },
        }),
      };
    }),
    ...blocks("unit", UNIT, units, (key) => {
      const per = (zh: string, en: string, unit: string, by: string, max: number): Items[string] =>
        typed(measure(zh, en, unit, 4), {
          optional: true,
          weightedBy: `plant.${key}_${by}`,
          usual: { max },
        });
      return {
        hours: typed(measure("运行小时数", "Running hours", "h", 2), { usual: { max: 744 } }),
        load: typed(measure("负荷（出力）系数", "Load factor", "%", 2), {
          optional: true,
          weightedBy: "hours",
        }),
        perMwh: per("发电碳排放强度", "CO2 per MWh", "tCO2/MWh", "generation", 5),
        perGj: per("供热碳排放强度", "CO2 per GJ", "tCO2/GJ", "supplied", 1),
      };
    }),
  };
  return annex("C.6", ["辅助报告项", "Auxiliary figures"], {
    step: [
      "填写电量等辅助数据，不影响排放量。",
      "Type electricity and other figures, which change no emissions.",
    ],
    blocks: [monthly("auxiliary", items)],
  });
}
