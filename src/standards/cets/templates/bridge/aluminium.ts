/** The potlines of a smelter, as one CBAM process. */
import { routes } from "../../../cbam/definitive/tables";
import { goods } from "../../../cbam/tables";
import { constants } from "../../tables";
import { defineBridge } from "./define";
import {
  type Stream,
  WEIGHTED,
  beside,
  fuelStream,
  fuelsIn,
  numberIn,
  weightedAverage,
} from "./fuel";
import { type ItemId, type Source } from "./source";

function carbonateStream(source: Source, id: ItemId): Stream {
  const name = String(source.row(id).name || "?");
  const listed = constants
    .rows()
    .find((row) => row.label.zh === name && row.text("unit") === "tCO2/t");
  const amount = source.carry([id]);
  const factors = source
    .figures(beside(id, "measured"))
    ?.map((each) => each ?? listed?.figure("value"));
  const ef = weightedAverage(
    source,
    id,
    factors?.map((each) => (Number(each) <= 1 ? each : undefined)),
  );
  source.covers(beside(id, "measured"));
  source.note(beside(id, "factor"), ef, {
    how: WEIGHTED,
    carried: ef,
  });
  const stream = { method: "Process emissions", unit: "t", efUnit: "tCO2/t" } as const;
  return { ...stream, name: `${name} (C.8, ${numberIn(id)})`, amount, ef };
}

export const aluminiumBridge = defineBridge("aluminium", {
  carry(source) {
    const anodes = source.carry(source.all(/^anodes\..*_anodes$/), [
      "Gross, as the input of a mass balance",
      "按毛重，作为质量平衡的输入",
    ]);
    const metal = source.carry(source.all(/^effects\..*_metal$/), [
      "As production, and as the activity data of PFC",
      "作为产量，并作为全氟碳化物的活动数据",
    ]);
    const fuels = fuelsIn(source, /^burnt\..*_amount$/).map((id) =>
      fuelStream(source, "aluminium", id, `C.7, ${numberIn(id)}`),
    );
    const carbonates = fuelsIn(source, /^carbonates\..*_amount$/).map((id) =>
      carbonateStream(source, id),
    );
    source.leave(source.all(/^products\./), [
      "Not carried: use it for the mass cast, and for each product.",
      "未带入：可用于填写铸造产量和各产品。",
    ]);
    const power = source.all(/^auxiliary\..*_power$/);
    const name = "Primary aluminium 原铝";
    return {
      processes: [
        {
          category: goods.row("unwrought_aluminium").label.en,
          name,
          route: routes.row("K").label.en,
        },
      ],
      products: [{ name }],
      production: [{ process: "P1", amount: metal }],
      streams: [
        { method: "Mass Balance", name: "Anode blocks 阳极炭块", amount: anodes, unit: "t" },
        ...fuels,
        ...carbonates,
      ],
      pfc: [{ amount: metal }],
      ...(power.some((id) => source.isUsed(id)) && {
        electricity: [{ process: "P1", country: "China", amount: source.carry(power) }],
      }),
    };
  },
  needs: {
    anodes: {
      what: ["The analysed carbon content of the anode blocks", "阳极炭块的实测含碳量"],
      where: "B_EmInst",
      lacking: "COUNT([streams.carbon])=0",
    },
    butts: {
      what: [
        "The anode butts that leave, as a negative amount, with their carbon content",
        "输出的残极（数量填负数）及其含碳量",
      ],
      where: "B_EmInst",
      stream: true,
    },
    pfc: {
      what: [
        "Anode effect records for the slope or overvoltage method, and the cell technology",
        "斜率法或过电压法所需的阳极效应记录，以及电解槽类型",
      ],
      where: "B_EmInst",
      lacking: "[pfc!unfinished]>0,[pfc!lines]=0",
    },
    casting: {
      what: [
        "Further fuel for preheating and casting. Those of C.7 are carried: take out what vehicles burn",
        "预热和铸造用的其他燃料。附表C.7 的燃料已带入，请扣除车辆所用的部分",
      ],
      where: "B_EmInst",
      stream: true,
    },
    scrubbing: {
      what: [
        "Materials for flue gas treatment that are not in C.8",
        "附表C.8 之外的烟气治理用物料",
      ],
      where: "B_EmInst",
      stream: true,
    },
    cast: {
      what: [
        "The mass cast, if it differs from the liquid metal, and each product's CN code",
        "铸造产量（如与铝液产量不同）和各产品的 CN 编码",
      ],
      where: "D_Processes, Summary_Products",
      lacking: "COUNTA([products.cn])=0",
    },
    precursors: {
      what: [
        "Unwrought aluminium that is bought and cast with your own",
        "外购并与自产铝液一同铸造的未锻轧铝",
      ],
      where: "A_InstData, E_PurchPrec",
    },
  },
  differences: [
    [
      ["Boundary", "核算边界"],
      ["Cells and rectifiers", "电解槽和整流器"],
      [
        "Also fuel for preheating and casting, and flue gas treatment (Annex I 3.17.2)",
        "另含预热和铸造用燃料及烟气治理（附件 I 3.17.2）",
      ],
    ],
    [
      ["Anodes", "阳极"],
      ["Fixed loss, sulphur and ash", "损失率、含硫量和灰分取固定值"],
      ["A mass balance of blocks and butts (our choice)", "炭块与残极的质量平衡（本产品的约定）"],
    ],
    [
      ["PFC", "全氟碳化物"],
      ["A fixed 0.14481 tCO2e/t", "固定为 0.14481 tCO2e/t"],
      [
        "The slope or overvoltage method (B.7). The warming potentials are the same.",
        "斜率法或过电压法（B.7）。全球变暖潜势相同。",
      ],
    ],
  ],
});
