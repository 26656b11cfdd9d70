/** 附表C.2 to C.5: the potlines. */
import { type Column, type FormSheet, type Label, amount, text } from "../../../../sheets/form";
import { constants } from "../../tables";
import {
  type Items,
  annex,
  blocks,
  computed,
  constant,
  copy,
  intensity,
  keysOf,
  measure,
  monthly,
  namedAfter,
  plantSheet,
  ratio,
  total,
  typed,
  within,
} from "../shared";

export type Sizes = Record<"potlines" | "fuels" | "carbonates" | "products", number>;

export const POTLINE: Label = ["电解工序", "Potline"];
const METAL = measure("铝液产量", "Liquid aluminium", "t", 2);
const ANODE_CO2 = measure("能源作为原材料用途的排放量", "Emissions from anodes", "tCO2", 2);
const EFFECT_CO2 = measure("阳极效应排放量", "Emissions of anode effects", "tCO2e", 2);
const CO2 = measure("温室气体排放量", "Emissions", "tCO2e", 0);
export const INTENSITY = measure("吨铝碳排放量", "Emissions per t of aluminium", "tCO2e/t", 4);

export function potlineSheet({ potlines }: Sizes): FormSheet {
  const rated = (label: Label, unit: string, max: number): Column => ({
    ...amount(label, unit),
    format: "#,##0.0#",
    usual: { max },
  });
  return plantSheet("C.2", ["铝电解工序生产设施信息表", "The potlines"], {
    ...{ table: "potlines", key: "line", subject: POTLINE, count: potlines },
    columns: {
      current: rated(["设计电流", "Design current"], "kA", 1000),
      voltage: rated(["设计电压", "Design voltage"], "V", 3000),
      cells: { ...rated(["电解槽数量", "Cells"], "个", 1000), format: "#,##0" },
      rectifiers: text(["整流器", "Rectifiers"], 24),
      capacity: rated(["产能", "Capacity"], "万t/a", 200),
    },
  });
}

/** Rows of the guideline's fixed figures, each with its unit and decimals. */
function fixedFigures(beside: string, figures: Record<string, [string, number]>): Items {
  const rows = Object.entries(figures).map(([id, [unit, digits]]) => {
    const { zh, en } = constants.row(id).label;
    const of = measure(zh, en, unit, digits);
    return [id, constant(of, `CETS.FACTOR("aluminium","${id}")`, beside)];
  });
  return Object.fromEntries(rows);
}

export function anodeSheet({ potlines }: Sizes): FormSheet {
  const part = (item: string): string => `CETS.ALUMINIUM_CO2E({anodes},0,"${item}")`;
  const items = blocks("line", POTLINE, potlines, (line) => {
    const metal = `{effects.${line}_metal@year}`;
    // Our thresholds. A smelter issues about 0.5 t for a tonne of metal, and burns about 0.41 t.
    const perTonne = (test: string): string => `IFERROR([@year]/${metal}${test},FALSE)`;
    return {
      anodes: typed(measure("阳极消耗量", "Anode blocks issued, gross", "t", 2), {
        ...namedAfter("potlines.name", line),
        required: true,
        usual: { max: 60_000 },
        doubts: [[perTonne("<0.44"), ["偏低：是否填了净耗量？", "low: is it the net use?"]]],
      }),
      ...fixedFigures("anodes", {
        anode_loss: ["%", 2],
        anode_sulphur: ["%", 0],
        anode_ash: ["%", 1],
      }),
      net: computed(measure("阳极净耗量", "Net anodes", "t"), part("Net anodes")),
      co2: computed(ANODE_CO2, part("Anode"), { strong: true }),
    };
  });
  return annex("C.3", ["能源作为原材料用途的排放表", "Emissions from anodes"], {
    step: ["逐月填写各电解工序的阳极消耗量。", "Type each potline's anodes, month by month."],
    advice: [
      "填写领用的阳极炭块毛重，不是净耗量：损失率由本表扣除。损失率、含硫量和灰分只能取缺省值。",
      "Type the gross mass of the blocks issued, not the net use: the sheet deducts the loss. Loss, sulphur and ash must be the defaults.",
    ],
    blocks: [monthly("anodes", items)],
  });
}

export function effectSheet({ potlines }: Sizes): FormSheet {
  const items = blocks("line", POTLINE, potlines, (line) => ({
    metal: typed(METAL, {
      ...namedAfter("potlines.name", line),
      required: true,
      usual: { min: 20, max: 120_000 },
    }),
    ...fixedFigures("metal", {
      ef_cf4: ["kg/t", 2],
      ef_c2f6: ["kg/t", 4],
      gwp_cf4: ["tCO2e/t", 0],
      gwp_c2f6: ["tCO2e/t", 0],
    }),
    co2: computed(EFFECT_CO2, 'CETS.ALUMINIUM_CO2E(0,{metal},"Anode effect")', { strong: true }),
  }));
  return annex("C.4", ["阳极效应排放表", "Emissions of anode effects"], {
    step: ["逐月填写各电解工序的铝液产量。", "Type each potline's liquid aluminium."],
    advice: ["铝液产量不含回灌电解槽的部分。", "Leave out metal that was poured back into cells."],
    blocks: [monthly("effects", items)],
  });
}

export function summarySheet({ potlines }: Sizes): FormSheet {
  // Month by month, so that one figure in another unit shows.
  const unusual = [
    'COUNTIF([@m1..year],">"&2.2)+COUNTIF([@m1..year],"<"&1.1)',
    ["不在 1.1 至 2.2 之间，请核对单位", "not 1.1 to 2.2: check the units"],
  ] as const;
  const all = (item: string): string[] => keysOf("line", potlines, item);
  const items = {
    ...blocks("line", POTLINE, potlines, (line) => ({
      metal: copy(METAL, `effects.${line}_metal`, namedAfter("potlines.name", line)),
      co2: total(CO2, ["anode", "effect"], { strong: false }),
      anode: copy(ANODE_CO2, `anodes.${line}_co2`),
      effect: copy(EFFECT_CO2, `effects.${line}_co2`),
      intensity: intensity(INTENSITY, "co2", "metal", { doubts: [unusual] }),
    })),
    ...within("all", ["全部电解工序", "All potlines"], {
      metal: total(METAL, all("metal")),
      co2: total(CO2, all("co2")),
      anode: total(ANODE_CO2, all("anode"), { strong: false }),
      effect: total(EFFECT_CO2, all("effect"), { strong: false }),
      intensity: ratio(INTENSITY, "co2", "metal", { strong: true }),
    }),
  };
  return annex("C.5", ["生产数据及排放量汇总表", "Aluminium and its emissions, summed"], {
    blocks: [monthly("summary", items)],
  });
}
