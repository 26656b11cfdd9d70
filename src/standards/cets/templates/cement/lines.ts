/** 附表E.2 to E.6: the clinker lines. */
import {
  type Column,
  type FormSheet,
  type Label,
  amount,
  choice,
  required,
  text,
} from "../../../../sheets/form";
import { clinkers, substitutes } from "../../tables";
import {
  type FuelOptions,
  type Item,
  type Items,
  type Measure,
  FUEL,
  FUEL_CO2,
  FUEL_NAME,
  NEGATIVE,
  OXIDATION,
  annex,
  blocks,
  blocksCo2,
  computed,
  constant,
  copy,
  fuelItems,
  intensity,
  keysOf,
  measure,
  monthly,
  namedAfter,
  namesIn,
  notAmong,
  oneOf,
  perTonne,
  plain,
  plantSheet,
  ratio,
  shown,
  total,
  typed,
  upTo,
  within,
} from "../shared";

export type Sizes = Record<"lines" | "fuels" | "materials" | "otherFuels" | "products", number>;

export const LINE = ["生产线", "Line"] as const;
const MATERIAL: Label = ["替代原料", "Substitute"];
const CLINKER = measure("熟料产量", "Clinker made", "t", 2);
const CO2 = measure("二氧化碳排放量", "CO2 emissions", "tCO2", 0);
export const INTENSITY = measure("吨熟料碳排放量", "CO2 per t of clinker", "tCO2/t", 4);

export function lineSheet({ lines }: Sizes): FormSheet {
  const types = namesIn(clinkers);
  const approved = (zh: string, en: string): Column => text([`批复的${zh}`, `Approved: ${en}`], 18);
  return plantSheet("E.2", ["生产线及排放设施信息表", "Lines and their plant"], {
    ...{ table: "lines", key: "line", subject: LINE, count: lines },
    columns: {
      type: required(choice(["熟料类别", "Type of clinker"], types, 24)),
      variety: text(["熟料品种", "Variety"], 20),
      capacity: {
        ...amount(["批复的设计能力", "Approved capacity"], "t/d"),
        format: "#,##0",
        usual: { max: 20_000 },
      },
      kiln: text(["窑规格", "Size of the kiln"], 16),
      slag: approved("以电石渣为主要原料", "carbide slag"),
      alternative: approved("替代燃料处理能力和种类", "alternative fuels"),
      waste: approved("协同处置能力和废物种类", "co-processing"),
    },
    faults: [notAmong("[@type]", types)],
  });
}

/** A fuel's rows. `equipment` is the cell that names what burns it, where that is not the kiln. */
export function cementFuel(options: Partial<FuelOptions>, equipment?: string): Items {
  const call = (amount: string, ncv: string): string =>
    `CETS.FUEL_CO2("cement",${[amount, FUEL_NAME, ncv, equipment].filter(Boolean)})`;
  // The rate goes by both fuel and equipment, so it is worked back from one unit's emissions.
  const oxidation = `ROUND(${call("1", "{measured@aside}")}*12/44/{measured@aside}/{carbonPerGj},2)`;
  return {
    ...fuelItems({ sector: "cement", most: [100_000, 3000], ...options }),
    oxidation: constant(OXIDATION, `IF(${FUEL_NAME}="","",${oxidation})`, "amount"),
    // The guideline rounds the sum of all fuels, not each.
    co2: computed(measure("排放量", "Emissions", "tCO2", 2), call("{amount}", "{ncv}"), {
      needs: ["amount"],
      unrounded: true,
      working: true,
    }),
  };
}

export function kilnSheet({ lines, fuels }: Sizes): FormSheet {
  const items = blocks("line", LINE, lines, (line) => ({
    ...blocks("fuel", FUEL, fuels, (_, at) => cementFuel({ required: at === 1 })),
    co2: total(FUEL_CO2, keysOf("fuel", fuels, "co2"), namedAfter("lines.name", line)),
  }));
  return annex("E.3", ["熟料生产化石燃料燃烧排放表", "Fossil fuels burned for clinker"], {
    step: ["逐月填写各生产线的燃料。", "Type each line's fuels, month by month."],
    advice: [
      "替代燃料和点火用柴油不在此填写。未实测的低位发热量留空，即取缺省值。无法区分煤种的选“未分类煤”。",
      "Alternative fuels and diesel for ignition do not go here. A calorific value left blank takes the default. Coal of unproven rank is 未分类煤.",
    ],
    blocks: [monthly("kiln", { ...items, ...blocksCo2("line", LINE, lines) })],
  });
}

function processItems(line: string, materials: number): Items {
  const type = "{clinker@name}";
  const all = `material1_amount..material${materials}_amount`;
  const deducted = materials > 0 ? `,{${all}},{${all}@name}` : "";
  return {
    clinker: typed(CLINKER, {
      name: shown(`[=lines.type:${line}]&""`),
      required: true,
      usual: { min: 100, max: 600_000 },
    }),
    factor: constant(
      measure("熟料的过程排放因子", "Process emission factor", "tCO2/t", 3),
      `IF(${type}="","",CETS.FACTOR("cement",${type}))`,
      "clinker",
    ),
    // The amounts stand together, as one call reads them all.
    ...blocks("material", MATERIAL, materials, () => ({
      amount: typed(measure("消耗量", "Amount", "t", 2), {
        name: oneOf(namesIn(substitutes)),
        usual: { max: "2*MAX({clinker@m1..m12})" },
      }),
    })),
    ...blocks("material", MATERIAL, materials, (key) => ({
      deduction: constant(
        measure("扣减系数", "Deduction", "tCO2/t", 3),
        `IF({${key}_amount@name}="","",-CETS.CLINKER_CO2(0,"portland",1,{${key}_amount@name}))`,
        `${key}_amount`,
      ),
    })),
    co2: computed(
      measure("过程排放量", "Process emissions", "tCO2", 2),
      `CETS.CLINKER_CO2({clinker},${type}${deducted})`,
      { needs: ["clinker"], strong: true, doubts: [NEGATIVE], ...namedAfter("lines.name", line) },
    ),
  };
}

export function processSheet({ lines, materials }: Sizes): FormSheet {
  const items = blocks("line", LINE, lines, (line) => processItems(line, materials));
  return annex("E.4", ["熟料生产过程排放表", "Process emissions of clinker"], {
    step: [
      "逐月填写熟料产量和非碳酸盐替代原料。",
      "Type the clinker made and the non-carbonate raw materials.",
    ],
    advice: [
      "混合计量的替代原料用“+”连接（如“电石渣+粉煤灰”），取其中最小的扣减系数。列表之外的原料、与普通生料混合计量的原料不予扣减。",
      "Join substitutes that were weighed together with + (电石渣+粉煤灰): they take the lowest deduction. One that is not listed, or was weighed with ordinary raw materials, earns nothing.",
    ],
    blocks: [monthly("process", { ...items, ...blocksCo2("line", LINE, lines) })],
  });
}

/** The lines that make the `at`th of the types in E.2. */
function typeItems(lines: number, at: number): Items {
  const name = `IFERROR(INDEX(UNIQUE(FILTER([lines.type],[lines.type]<>"")),${at}),"")`;
  const ofType = (of: Measure, item: string): Item => {
    const parts = upTo(lines).map(
      (line) => `([=lines.type:line${line}]={clinker@name})*{line${line}_${item}}`,
    );
    const formula = `IF({clinker@name}="","",IF(ISNUMBER({all_${item}}),${parts.join("+")},{all_${item}}))`;
    return plain(of, formula, item === "clinker" ? { name: shown(name) } : {});
  };
  return {
    clinker: ofType(CLINKER, "clinker"),
    co2: ofType(CO2, "co2"),
    intensity: ratio(INTENSITY, "co2", "clinker"),
  };
}

export function summarySheet({ lines }: Sizes): FormSheet {
  const unusual = [
    "OR([@year]<0.3,[@year]>1.3)",
    ["不在 0.3 至 1.3 之间，请核对单位", "not 0.3 to 1.3: check the units"],
  ] as const;
  const items = {
    ...blocks("line", LINE, lines, (line) => ({
      clinker: copy(CLINKER, `process.${line}_clinker`, namedAfter("lines.name", line)),
      co2: total(CO2, [`kiln.${line}_co2`, `process.${line}_co2`], { strong: false }),
      intensity: intensity(INTENSITY, "co2", "clinker", { doubts: [unusual] }),
    })),
    ...(lines > 1 &&
      blocks("type", ["熟料类别", "Type"], Math.min(lines, clinkers.rows().length), (_, at) =>
        typeItems(lines, at),
      )),
    ...within("all", ["全部生产线", "All lines"], {
      clinker: total(CLINKER, keysOf("line", lines, "clinker")),
      co2: total(CO2, keysOf("line", lines, "co2")),
      intensity: ratio(INTENSITY, "co2", "clinker", { strong: true }),
    }),
  };
  return annex("E.5", ["熟料生产数据及排放量汇总表", "Clinker and its emissions, summed"], {
    blocks: [monthly("summary", items)],
  });
}

export function auxiliarySheet({ lines }: Sizes): FormSheet {
  const items = blocks("line", LINE, lines, (line) => {
    const atMost = (rate: number): { usual: { max: string } } => ({
      usual: { max: perTonne(rate, `process.${line}_clinker`) },
    });
    return {
      power: typed(measure("总消耗电量", "Electricity used", "MWh", 3), {
        ...atMost(0.5),
        ...namedAfter("lines.name", line),
      }),
      recovered: typed(
        measure("余热电站发电量", "Generated from waste heat", "MWh", 3),
        atMost(0.5),
      ),
      heat: typed(measure("总消耗热量", "Heat used", "GJ", 2), atMost(10)),
      milled: typed(measure("入磨煤消耗量", "Coal fed to the mill", "t", 2), atMost(1)),
      alternative: typed(measure("替代燃料消耗量", "Alternative fuels", "t", 2), atMost(1)),
    };
  });
  return annex("E.6", ["熟料生产辅助参数报告表", "Auxiliary figures of the lines"], {
    step: [
      "填写电量等辅助参数，不影响排放量。",
      "Type electricity and other figures, which change no emissions.",
    ],
    blocks: [monthly("auxiliary", items)],
  });
}
