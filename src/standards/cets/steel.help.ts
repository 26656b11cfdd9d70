import { type HelpOf, t } from "../../core";
import { NCV_HELP } from "./arguments.help";
import type * as topic from "./steel";

const SIGNED = t(
  "Positive for what comes in, negative for what leaves.",
  "输入为正，输出为负。",
  "入るものは正、出るものは負。",
);

export const help: HelpOf<typeof topic> = {
  "CETS.STEEL_FUEL_CO2": {
    summary: t(
      "The fuels in the carbon balance of a steelworks or one of its processes, in tCO2.",
      "钢铁企业或工序碳平衡中化石燃料的排放量（tCO2）。",
      "製鉄所または工程の炭素収支のうち燃料の分（tCO2）。",
    ),
    args: {
      amount: SIGNED,
      fuel: t(
        'Such as "coke" or "blast furnace gas".',
        '如 "焦炭" 或 "高炉煤气"。',
        '例："コークス"、"高炉ガス"。',
      ),
      ncv: NCV_HELP,
    },
    notes: [
      t(
        "For the enterprise: bought fuels used, less own coke and gas sold, and less the fuel of power units that report under the power guideline. For a process: fuels in, less coke and gas out.",
        "企业层级：外购燃料消耗量，减去外销的自产焦炭和煤气，再减去按发电设施指南报告的机组所用燃料。工序层级：输入的燃料减去输出的焦炭和煤气。",
        "企業全体では、購入燃料の消費量から、外販した自社のコークスとガス、発電の指針で報告するユニットの燃料を引きます。工程では、投入燃料から産出したコークスとガスを引きます。",
      ),
      t(
        "There is no oxidation factor. Fuel for ignition and transport stays out (5.2). Coke must take its default ncv (6.2.2.2).",
        "不乘碳氧化率。点火和运输用燃料不计入（5.2）。焦炭的 ncv 须取缺省值（6.2.2.2）。",
        "酸化率は掛けません。点火用と輸送用の燃料は含めません（5.2）。コークスの ncv は既定値に限ります（6.2.2.2）。",
      ),
    ],
    example: { args: [1000, "coke"], result: 3067.378233333 },
  },

  "CETS.STEEL_MATERIAL_CO2": {
    summary: t(
      "Fluxes, electrodes, raw materials and products in a steelworks' carbon balance, in tCO2.",
      "钢铁企业碳平衡中碳酸盐、电极、含碳原料和含碳产品的排放量（tCO2）。",
      "製鉄所の炭素収支のうち、副原料、電極、原料、製品の分（tCO2）。",
    ),
    args: {
      amount: SIGNED,
      material: t(
        'Such as "limestone" or "crude steel".',
        '如 "石灰石" 或 "粗钢"。',
        '例："limestone"、"crude steel"。',
      ),
    },
    notes: [
      t(
        "Bought fluxes, electrodes, iron, alloys and scrap go in. All crude steel made goes out, as do pig iron, tar and crude benzene that are sold (6.2.1.3). Slag is not counted.",
        "外购的熔剂、电极、生铁、合金和废钢为输入；全部粗钢产量以及外销的生铁、焦油、粗苯为输出（6.2.1.3）。炉渣不计入。",
        "購入した副原料、電極、銑鉄、合金、スクラップは投入です。粗鋼の全生産量と、外販した銑鉄、タール、粗軽油は産出です（6.2.1.3）。スラグは計上しません。",
      ),
    ],
    example: {
      args: [
        [[52000], [-340000]],
        [["石灰石"], ["粗钢"]],
      ],
      result: 10300,
    },
  },
};
