/** 附表E.7: the whole enterprise. */
import { type CellSpec, type FormSheet, type Label } from "../../../../sheets/form";
import {
  CARBON_PER_GJ,
  FUEL,
  FUEL_CO2,
  type Item,
  type Items,
  NCV,
  OXIDATION,
  annex,
  blocks,
  copy,
  enterpriseTotal,
  keysOf,
  measure,
  monthly,
  notAmong,
  shown,
  total,
  typed,
} from "../shared";
import { LINE, type Sizes, cementFuel } from "./lines";

/** The first three are the guideline's, and set a solid fuel's oxidation. */
export const EQUIPMENT = {
  kiln: "水泥窑",
  powerBoiler: "发电锅炉",
  boiler: "工业锅炉",
  stationary: "其他固定设施",
  vehicles: "车辆等移动源",
} as const;

const OTHER_FUEL: Label = ["其他燃料", "Other fuel"];

function otherFuel(): Items {
  const [equipment, names] = ["{oxidation@name}", Object.values(EQUIPMENT)];
  const isTwice = `([@name]<>"")*(${equipment}="${EQUIPMENT.kiln}")*COUNTIF([kiln.name],[@name])`;
  const items = cementFuel(
    {
      ...{ most: [0.1, 0.01], per: "summary.all_clinker" },
      faults: [["{oxidation@status}<>[!ready]", ["缺少燃烧设备", "equipment?"]]],
      doubts: [[isTwice, ["已在附表E.3填过？", "already in E.3?"]]],
    },
    equipment,
  );
  const oxidation: Item = {
    ...items.oxidation,
    label: ["燃烧设备及碳氧化率", "Equipment, and oxidation"],
    faults: [notAmong("[@name]", names)],
    cells: { ...items.oxidation.cells, name: { input: names } },
  };
  return { ...items, oxidation };
}

/** A line's fuel as E.3 has it, so that it is typed once. */
function lineFuel(key: string): Items {
  const words = (item: string, column: string): CellSpec =>
    shown(`{kiln.${key}_${item}@${column}}&""`);
  return {
    amount: copy(measure("消耗量", "Amount", words("amount", "unit"), 2), `kiln.${key}_amount`, {
      name: words("amount", "name"),
    }),
    ncv: copy({ ...NCV, unit: words("ncv", "unit") }, `kiln.${key}_ncv`),
    carbonPerGj: copy(CARBON_PER_GJ, `kiln.${key}_carbonPerGj`),
    oxidation: copy(OXIDATION, `kiln.${key}_oxidation`),
  };
}

export function enterpriseSheet({ lines, fuels, otherFuels, products }: Sizes): FormSheet {
  const [electricity, heat] = [{ usual: { max: 500_000 } }, { usual: { max: 5_000_000 } }];
  const burnt = ["kiln.line", ...keysOf("other", otherFuels, "co2")];
  const items = {
    ...blocks("product", ["产品", "Product"], products, () => ({
      output: typed(measure("产量", "Output", "t", 2), {
        name: { input: "text", required: true },
        usual: { max: 3_000_000 },
      }),
    })),
    powerIn: typed(measure("购入总电量", "Electricity bought", "MWh", 3), electricity),
    powerOut: typed(measure("输出总电量", "Electricity supplied", "MWh", 3), electricity),
    heatIn: typed(measure("购入总热量", "Heat bought", "GJ", 2), heat),
    heatOut: typed(measure("输出总热量", "Heat supplied", "GJ", 2), heat),
    ...blocks("other", OTHER_FUEL, otherFuels, otherFuel),
    ...blocks("line", LINE, lines, (line) =>
      blocks("fuel", FUEL, fuels, (fuel) => lineFuel(`${line}_${fuel}`)),
    ),
    burnt: total(FUEL_CO2, burnt),
    calcined: total(measure("过程排放量", "Process emissions", "tCO2", 2), ["process.line"]),
    co2: total(measure("水泥熟料生产排放量", "Emissions of making clinker", "tCO2", 0), [
      "burnt",
      "calcined",
    ]),
  };
  const others: Label = [
    "其他非水泥熟料产品生产设施排放量",
    "Emissions of plant for other products",
  ];
  return annex("E.7", ["企业层级生产数据及排放量汇总表", "The enterprise as a whole"], {
    step: [
      "填写生产线之外的燃料、产品和其他设施的排放量。",
      "Type the other fuels, the products and other plant's emissions.",
    ],
    advice: [
      "生产线的燃料自动取自附表E.3，请勿重复填写。此处只填其余化石燃料，如点火、锅炉和厂内车辆用的燃料，并在“碳氧化率”一行选择燃烧设备。",
      "The lines' fuels come from E.3: do not type them again. Type only the other fossil fuels, such as those for ignition, boilers and vehicles on site, and choose each one's equipment in its row of oxidation.",
    ],
    blocks: [monthly("works", items), { fields: enterpriseTotal("[works.year:co2]", others) }],
  });
}
