/**
 * A made-up plant: a coal unit that supplies heat, co-fires sludge and is overhauled in May, and
 * a gas unit. The year is 2025, as coal's oxidation for later years is the platform's to give.
 */
import { say } from "../../../../sheets/form";
import type { Inputs } from "../../../../sheets/template";
import { monthsOf } from "../shared";

const COAL_UNIT = {
  fuel1_amount: [
    71240.5, 62180.25, 61875.4, 47310.8, 0, 46120.35, 58930.6, 60415.15, 45780.9, 48265.45, 61540.7,
    72310.2,
  ],
  fuel1_carbon: [
    0.5312,
    0.5287,
    0.5341,
    0.5268,
    undefined,
    0.5305,
    0.5249,
    0.5276,
    0.5332,
    0.5358,
    0.5294,
    0.5321,
  ],
  fuel1_measured: [
    20.412,
    20.305,
    20.538,
    20.221,
    undefined,
    20.376,
    20.148,
    20.263,
    20.497,
    20.604,
    20.339,
    20.451,
  ],
  fuel2_amount: [4.2, 0, 3.1, 0, 0, 58.6, 0, 2.4, 0, 5.3, 0, 3.8],
  boilerHeat: [
    1371900, 1189400, 1200300, 904100, 0, 890700, 1121500, 1155800, 887200, 939600, 1181700,
    1394200,
  ],
};
const COAL_OUTPUT = {
  generation: [
    127850.4, 111620.8, 119430.2, 101240.6, 0, 100180.5, 127310.9, 131220.3, 100050.7, 103460.1,
    117980.4, 129640.2,
  ],
  heat: [398200, 341600, 246900, 42300, 0, 35100, 33800, 34600, 36400, 71500, 243700, 408900],
  hours: [744, 672, 744, 648, 0, 655.5, 744, 744, 720, 744, 720, 744],
};
const GAS = [
  2310.45, 1620.8, 1985.3, 2140.65, 3120.2, 2760.9, 3410.55, 3385.1, 2490.75, 1870.35, 2055.6,
  2425.85,
];
const GAS_OUTPUT = {
  generation: [
    121300.5, 84210.2, 103640.8, 112150.4, 165420.6, 145310.3, 181120.7, 179650.9, 130770.1,
    97260.5, 107310.2, 127360.6,
  ],
  hours: [402, 288.5, 351, 376, 528, 470.5, 566, 561, 431, 330, 362.5, 420],
};

function rowsOf(
  unit: string,
  items: Record<string, (number | undefined)[]>,
  names: Record<string, string> = {},
): ReturnType<typeof monthsOf>[] {
  return Object.entries(items).map(([item, figures]) =>
    monthsOf(`${unit}_${item}`, figures, item in names ? { name: names[item] } : {}),
  );
}

function share(figures: readonly number[], part: number): number[] {
  return figures.map((figure) => Math.round(figure * part));
}

export function powerExample(): Inputs {
  return {
    entity: say(["示例热电有限公司（虚构）", "Example Power Ltd (made up)"]),
    year: 2025,
    prepared: "2026-03-10",
    industry: "热电联产 4412",
    units: [
      {
        key: "unit1",
        name: "1#机组",
        unitClass: "300MW等级及以下常规燃煤机组",
        capacity: 350,
        boiler: "超临界煤粉炉，1150 t/h",
        turbine: "抽凝式，350 MW",
        generator: "350 MW",
      },
      {
        key: "unit2",
        name: "2#机组",
        unitClass: "燃气机组",
        capacity: 400,
        boiler: "余热锅炉",
        turbine: "F 级联合循环",
        generator: "400 MW",
      },
    ],
    burning: [
      ...rowsOf("unit1", COAL_UNIT, { fuel1_amount: "常规燃煤", fuel2_amount: "柴油" }),
      { key: "unit1_biomass", name: say(["污泥", "sludge"]) },
      monthsOf("unit1_efficiencyGiven", [0.925]),
      monthsOf("unit2_fuel1_amount", GAS, { name: "天然气" }),
    ],
    summary: [...rowsOf("unit1", COAL_OUTPUT), ...rowsOf("unit2", GAS_OUTPUT)],
    auxiliary: [
      monthsOf("unit1_exported", share(COAL_OUTPUT.generation, 0.93)),
      monthsOf("unit2_exported", share(GAS_OUTPUT.generation, 0.98)),
      monthsOf("coal1_bought", share(COAL_UNIT.fuel1_amount, 1.02), { name: "烟煤" }),
      { key: "coal1_origin", name: say(["山西", "Shanxi"]) },
    ],
    holders: [
      { key: "unit1", lastYear: 1_268_400 },
      { key: "unit2", lastYear: 612_900 },
    ],
    price: 80,
  };
}
