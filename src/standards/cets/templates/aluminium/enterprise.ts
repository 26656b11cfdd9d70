/** 附表C.6 to C.13: the whole enterprise. */
import { type FormSheet, type Label, amount, ifFilled } from "../../../../sheets/form";
import { constants } from "../../tables";
import {
  type Items,
  FUEL,
  FUEL_CO2,
  FUEL_NAME,
  OWN_MONTHS,
  OXIDATION,
  annex,
  blocks,
  computed,
  constant,
  enterpriseTotal,
  fuelFactor,
  fuelItems,
  keysOf,
  measure,
  measuredCarbon,
  monthly,
  namedAfter,
  oneOf,
  perTonne,
  total,
  typed,
} from "../shared";
import { POTLINE, type Sizes } from "./potlines";

const METAL = "summary.all_metal";
const CARBONATES = ["limestone", "soda_ash"].map((id) => constants.row(id).label.zh);
const CARBONATE_CO2 = measure("碳酸盐分解排放量", "Emissions from carbonates", "tCO2", 2);

function productSheet({ products }: Sizes): FormSheet {
  const items = blocks("product", ["产品", "Product"], products, () => ({
    output: typed(measure("产量", "Output", "t", 2), {
      name: { input: "text", required: true },
      usual: { max: 1_000_000 },
    }),
  }));
  const capacity = { ...amount(["产能", "Capacity"], "万t/a"), nextYear: "keep" } as const;
  return annex("C.6", ["企业层级产品产量表", "The enterprise's products"], {
    step: ["填写产品的产能和产量。", "Type the products' capacity and output."],
    blocks: [monthly("products", items, { extra: { capacity } })],
  });
}

function fuel(): Items {
  const items = fuelItems({
    ...{ sector: "aluminium", most: [0.1, 0.01], per: METAL },
    between: { carbon: measuredCarbon() },
  });
  const call = `CETS.FUEL_CO2("aluminium",{amount},${FUEL_NAME},{ncv},,{carbon})`;
  const oxidation = ifFilled([FUEL_NAME], fuelFactor("aluminium", "oxidation"));
  return {
    ...items,
    // Gas has four decimals.
    amount: { ...items.amount, month: { input: "number", min: 0, format: "#,##0.00##" } },
    oxidation: constant(OXIDATION, oxidation, "amount"),
    co2: computed(FUEL_CO2, call, { needs: ["amount"] }),
  };
}

function fuelSheet({ fuels }: Sizes): FormSheet {
  const items = {
    ...blocks("fuel", FUEL, fuels, fuel),
    co2: total(FUEL_CO2, keysOf("fuel", fuels, "co2")),
  };
  return annex("C.7", ["企业层级化石燃料燃烧排放表", "Fossil fuels burned by the enterprise"], {
    step: ["逐月填写化石燃料。", "Type the fossil fuels, month by month."],
    advice: [
      "发电设施的燃料不在此填写。未实测的元素碳含量和低位发热量留空，即取缺省值；填有元素碳含量的月份不使用低位发热量。",
      "The fuels of power units do not go here. Carbon and calorific values left blank take the defaults. A month with measured carbon does not use its calorific value.",
    ],
    blocks: [monthly("burnt", items)],
  });
}

function carbonate(): Items {
  const name = "{amount@name}";
  const isListed = `OR(${CARBONATES.map((each) => `${name}="${each}"`)})`;
  const factor = measure("排放因子", "Emission factor", "tCO2/t", 4);
  return {
    amount: typed(measure("消耗量", "Amount", "t", 2), {
      name: oneOf(CARBONATES),
      requiredIf: "COUNTA({measured@m1..m12})",
      usual: { max: perTonne(0.1, METAL) },
    }),
    measured: typed(measure("实测排放因子", "Factor, if measured", "tCO2/t", 4), {
      ...{ working: true, optional: true, weightedBy: "amount", usual: { min: 0.1 } },
      byDefault: `IF(${isListed},CETS.FACTOR("aluminium",${name}),"")`,
      faults: [[`MAX(${OWN_MONTHS})>1`, "> 1 tCO2/t"]],
    }),
    factor: computed(
      factor,
      'IF({measured}<>"",{measured},IF({measured@aside}="",[!incomplete],{measured@aside}))',
      { needs: ["amount"], year: { weightedBy: "amount" }, unrounded: true },
    ),
    co2: computed(CARBONATE_CO2, "{amount}*{factor}", { needs: ["amount"], follows: "factor" }),
  };
}

function carbonateSheet({ carbonates }: Sizes): FormSheet {
  const items = {
    ...blocks("carbonate", ["碳酸盐", "Carbonate"], carbonates, carbonate),
    co2: total(CARBONATE_CO2, keysOf("carbonate", carbonates, "co2")),
  };
  return annex("C.8", ["企业层级碳酸盐分解排放表", "Carbonates used by the enterprise"], {
    step: [
      "逐月填写碳酸盐，如脱硫用的石灰石。",
      "Type the carbonates, such as limestone for scrubbing.",
    ],
    advice: [
      "石灰石和纯碱有缺省值；其他碳酸盐须逐月填写实测排放因子。",
      "Limestone and soda ash have defaults. Any other carbonate needs its measured factor in every month.",
    ],
    blocks: [monthly("carbonates", items)],
  });
}

function totalSheets({ fuels, carbonates }: Sizes): FormSheet[] {
  const parts = [
    ...["summary.all_anode", "summary.all_effect"],
    ...(fuels > 0 ? ["burnt.co2"] : []),
    ...(carbonates > 0 ? ["carbonates.co2"] : []),
  ];
  const co2 = total(measure("铝冶炼设施排放量", "Emissions of smelting", "tCO2e", 0), parts);
  const others: Label = ["其他设施排放量", "Emissions of other plant"];
  return [
    annex("C.9", ["铝冶炼设施排放量表", "Emissions of smelting"], {
      blocks: [monthly("works", { co2 })],
    }),
    annex("C.10", ["企业排放量汇总表", "The enterprise's emissions, summed"], {
      step: [
        "填写发电设施和其他设施的排放量。",
        "Type the emissions of power units and other plant.",
      ],
      blocks: [{ fields: enterpriseTotal("[works.year:co2]", others) }],
    }),
  ];
}

/** What was bought, what was passed on, and the difference. */
function netUse(
  [zh, en]: readonly [string, string],
  unit: string,
  digits: number,
  out: string,
): Items {
  const usual = { max: 5_000_000 };
  return {
    bought: typed(measure(`购入${zh}`, `${en} bought`, unit, digits), {
      usual,
      requiredIf: "COUNTA({supplied@m1..m12})",
    }),
    supplied: typed(measure(`${out}${zh}`, `${en} supplied`, unit, digits), { usual }),
    net: total(measure(`净购入使用${zh}`, `${en} bought, net`, unit, digits), ["bought"], {
      less: ["supplied"],
    }),
  };
}

function auxiliarySheets({ potlines }: Sizes): FormSheet[] {
  const step: Label = ["辅助数据，不影响排放量。", "Auxiliary figures, which change no emissions."];
  const used = blocks("line", POTLINE, potlines, (line) => {
    // Our thresholds. A tonne takes about 13.5 MWh.
    const isUnusual = `IFERROR(ABS([@year]/{effects.${line}_metal@year}-15)>5,FALSE)`;
    return {
      power: typed(measure("交流电耗", "AC electricity used", "MWh", 3), {
        ...namedAfter("potlines.name", line),
        doubts: [[isUnusual, ["吨铝电耗不在 10 至 20 MWh 之间", "not 10 to 20 MWh a tonne"]]],
      }),
    };
  });
  return [
    annex("C.11", ["铝电解工序交流电耗表", "Electricity of the potlines"], {
      step,
      blocks: [monthly("auxiliary", used)],
    }),
    annex("C.12", ["净购入使用电量表", "Electricity bought"], {
      step,
      blocks: [monthly("electricity", netUse(["电量", "Electricity"], "MWh", 3, "转供输出"))],
    }),
    annex("C.13", ["净购入使用热量表", "Heat bought"], {
      step,
      blocks: [monthly("heat", netUse(["热量", "Heat"], "GJ", 2, "外供"))],
    }),
  ];
}

export function enterpriseSheets(sizes: Sizes): FormSheet[] {
  return [
    productSheet(sizes),
    ...(sizes.fuels > 0 ? [fuelSheet(sizes)] : []),
    ...(sizes.carbonates > 0 ? [carbonateSheet(sizes)] : []),
    ...totalSheets(sizes),
    ...auxiliarySheets(sizes),
  ];
}
