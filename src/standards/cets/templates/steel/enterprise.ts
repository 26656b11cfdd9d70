/** 附表C.3 and C.5: the carbon balance of the whole enterprise, and how it divides. */
import type { Finding, FormSheet } from "../../../../sheets/form";
import {
  type Items,
  NEGATIVE,
  annex,
  computed,
  intensity,
  keysOf,
  measure,
  monthly,
  total,
  typed,
} from "../shared";
import { CRUDE_STEEL, METERED, type Sizes, material, steelFuel, summed } from "./flows";

export const INTENSITY = measure("单位粗钢碳排放量", "CO2 per t of crude steel", "tCO2/t", 4);

/** Our thresholds for a tonne of steel. A works burns little oil, so oil in kg shows. */
const PER_STEEL = { most: ['IF(RIGHT([@name])="油",0.02,2)', 0.3], per: "steel" } as const;

/** The carbon of a gas that a process gives off is counted in the coal and coke that it came from. */
const OWN_GAS: Finding = [
  '(RIGHT([@name],3)="炉煤气")*COUNTIFS([plant.name],[@name],[plant.item],"*输出量*")',
  ["自产煤气不计入", "own gas counts twice"],
];

export function balanceSheet({ fuels, fuelsOut, materials, materialsOut }: Sizes): FormSheet {
  const flows: Items = {
    ...summed("fuel", ["燃料", "Fuel"], fuels, (at) =>
      steelFuel(["净消耗量", "Net amount used"], {
        required: at === 1,
        ...PER_STEEL,
        doubts: [OWN_GAS],
      }),
    ),
    ...summed("fuelOut", ["输出燃料", "Fuel out"], fuelsOut, () =>
      steelFuel(["输出量", "Amount out"]),
    ),
    ...summed("material", ["碳酸盐、电极或含碳原料", "Material"], materials, () => material("in")),
    ...summed("product", ["含碳产品", "Product"], materialsOut, () => material("out")),
  };
  const present = (...keys: string[]): string[] => keys.filter((key) => key in flows);
  const unusual = [
    'COUNTIF([@m1..year],">"&3.5)+COUNTIF([@m1..year],"<"&0.01)',
    ["不在 0.01 至 3.5 之间，请核对单位", "not 0.01 to 3.5: check the units"],
  ] as const;
  const items = {
    ...flows,
    steel: typed(measure("粗钢产量", "Crude steel made", "t", 2), {
      required: true,
      usual: { min: 100, max: 3_000_000 },
    }),
    inSteel: computed(
      measure("粗钢隐含的排放量", "Emissions bound in crude steel", "tCO2", 2),
      `-CETS.STEEL_MATERIAL_CO2(-{steel},"${CRUDE_STEEL}")`,
    ),
    co2: total(measure("二氧化碳排放总量", "Total CO2", "tCO2", 2), present("fuel", "material"), {
      less: [...present("fuelOut", "product"), "inSteel"],
      doubts: [NEGATIVE],
    }),
    intensity: intensity(INTENSITY, "co2", "steel", { strong: true, doubts: [unusual] }),
  };
  return annex("C.3", ["企业层级生产数据及排放量表", "The enterprise's carbon balance"], {
    step: [
      "逐月填写全厂的燃料、物料和粗钢产量。",
      "Type the works' fuels, materials and crude steel.",
    ],
    advice: [
      "“燃料”填外购并消耗的量，不含自产的焦炭和煤气，也不要先减去输出量；外销的自产焦炭和煤气，以及供给按发电设施指南报告的机组的燃料，填在“输出燃料”。一律填正数。粗钢中的碳自动扣除。点火和运输用燃料、炉渣不计入。焦炭只能取缺省低位发热量。",
      '"Fuel" is what was bought and used: leave out own coke and gas, and subtract nothing. Own coke and gas that were sold, and fuel for units that report under the power guideline, go under "Fuel out". Type every figure positive. The carbon in crude steel is deducted for you. Fuel for ignition and transport, and slag, do not count. Coke must take its default calorific value.',
    ],
    blocks: [monthly("works", items, { extra: METERED })],
  });
}

export function summarySheet({ units }: Sizes): FormSheet {
  const of = (zh: string, en: string): ReturnType<typeof measure> =>
    measure(`${zh}排放量`, en, "tCO2", 0);
  const power = total(of("发电设施", "Own-gas power units"), keysOf("plant.unit", units, "co2"));
  const items = {
    co2: total(of("企业层级", "The enterprise"), ["works.co2"]),
    main: total(of("主要工序", "Main processes"), ["plant.process"]),
    ...(units > 0 && { power }),
    other: total(of("其他", "The rest"), ["co2"], {
      less: units > 0 ? ["main", "power"] : ["main"],
      doubts: [NEGATIVE],
    }),
  };
  return annex("C.5", ["排放量汇总表", "Emissions, summed"], {
    blocks: [monthly("summary", items)],
  });
}
