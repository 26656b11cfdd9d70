/** The carbon balance of a steelworks, as one CBAM process that ends in crude steel. */
import { CO2_PER_CARBON } from "../../../cbam/arguments";
import { goods, materials } from "../../../cbam/tables";
import { steelMaterialKey } from "../../tables";
import { CRUDE_STEEL } from "../steel/flows";
import { defineBridge } from "./define";
import { type Stream, beside, fuelOf, fuelStream, fuelsIn, leaveFuel, numberIn } from "./fuel";
import { type ItemId, type Source, tidy } from "./source";

/** The materials that CBAM has a standard carbon content for, by their ids in the two tables. */
const IN_CBAM: Readonly<Record<string, string>> = {
  electrode: "eaf_carbon_electrodes",
  pig_iron: "pig_iron",
  dri: "dri",
  scrap: "steel",
  crude_steel: "steel",
};

/** What leaves is negative, which only a mass balance takes. */
function fuelOut(source: Source, id: ItemId): Stream[] {
  const fuel = fuelOf(source, "steel", id);
  if (fuel?.text("state") === "gas" && fuel.id !== "natural_gas") {
    leaveFuel(source, "steel", id, [
      "Not carried: under CBAM its carbon stays with the works. Type it as waste gas exported.",
      "未带入：按 CBAM，其中的碳仍计入本厂。请作为输出废气填写。",
    ]);
    return [];
  }
  const { name, unit, amount, ncv, ef } = fuelStream(source, "steel", id, `out ${numberIn(id)}`);
  const carbon = ncv && ef && tidy((ncv * ef) / CO2_PER_CARBON.value / 1000);
  return [{ method: "Mass Balance", name, unit, amount: amount && -amount, carbon }];
}

function materialStream(
  source: Source,
  id: ItemId,
  sign: 1 | -1,
  typed = source.row(id).name,
): Stream {
  const found = typeof typed === "string" && typed ? steelMaterialKey.find(typed) : undefined;
  const mass = source.carry(
    [id],
    sign < 0 ? ["The months' sum, as an output", "各月之和，作为输出"] : undefined,
  );
  const stream = { method: "Mass Balance", unit: "t", amount: mass && sign * mass } as const;
  const place = `(${sign < 0 ? "out" : "in"} ${numberIn(id)})`.replace(" )", ")");
  // Crude steel has its own row, so a second one would be deducted twice.
  const isTwice = found?.id === "crude_steel" && id !== "works.steel";
  if (!found || isTwice || found.text("direction") === (sign < 0 ? "in" : "out"))
    return { ...stream, name: `${typed || "?"} ${place}` };
  const factor = found.figure("co2_t_per_t");
  const standard = IN_CBAM[found.id];
  const carbon = standard
    ? materials.row(standard).figure("carbon_t_c_per_t")
    : tidy((factor * 12) / 44);
  if (id !== "works.steel") {
    source.note(beside(id, "factor"), factor, {
      how: standard
        ? ["Replaced by CBAM's standard carbon content", "改用 CBAM 的标准含碳量"]
        : ["The guideline's default × 12/44", "指南缺省值 × 12/44"],
      carried: carbon,
      unit: "tC/t",
    });
  }
  return { ...stream, name: `${found.label.en} ${found.label.zh} ${place}`, carbon };
}

export const steelBridge = defineBridge("steel", {
  carry(source) {
    const used = (kind: string): ItemId[] =>
      fuelsIn(source, new RegExp(`^works\\.${kind}\\d+_amount$`));
    const streams = [
      ...used("fuel").map((id) => fuelStream(source, "steel", id, `in ${numberIn(id)}`)),
      ...used("fuelOut").flatMap((id) => fuelOut(source, id)),
      ...used("material").map((id) => materialStream(source, id, 1)),
      ...used("product").map((id) => materialStream(source, id, -1)),
      materialStream(source, "works.steel", -1, CRUDE_STEEL),
    ];
    for (const id of fuelsIn(source, /^plant\..*_amount$/)) {
      leaveFuel(source, "steel", id, [
        "Not carried: it is within the works' balance. Use it to divide the emissions among processes.",
        "未带入：已含在全厂的碳平衡中，可据此在各工序间分配排放量。",
      ]);
    }
    source.leave(source.all(/^(plant\..*_(output|generation|supplied)|auxiliary\.process.*)$/), [
      "Not carried: use it for further processes, and for electricity and heat.",
      "未带入：可用于增设工序，以及电力和热力的数据。",
    ]);
    const name = "Crude steel 粗钢";
    return {
      processes: [{ category: goods.row("crude_steel").label.en, name }],
      products: [{ name }],
      production: [{ process: "P1", amount: source.total("works.steel") }],
      streams,
    };
  },
  needs: {
    processes: {
      what: [
        "Each good's process, route and CN code. One process for crude steel is set up, with all the works' emissions: divide them if you also sell sinter, pig iron or rolled steel",
        "各商品的工序、生产路线和 CN 编码。目前只设了粗钢一道工序，承担全厂排放；如另有外销的烧结矿、生铁或钢材，请拆分",
      ],
      where: "A_InstData, D_Processes, Summary_Products",
      lacking: "COUNTA([products.cn])=0,COUNTA([processes.route])=0",
    },
    outside: {
      what: [
        "Emissions outside the goods' processes, such as of coking and lime kilns: take them out of DirEm*",
        "各商品工序之外的排放（如焦化、石灰窑），请从 DirEm* 中扣除",
      ],
      where: "D_Processes",
    },
    slag: {
      what: [
        "The carbon that leaves in slag, as a negative amount",
        "随炉渣带出的碳（数量填负数）",
      ],
      where: "B_EmInst",
      stream: true,
    },
    ignition: {
      what: ["Fuel for ignition, which C.3 leaves out", "附表C.3 未计入的点火用燃料"],
      where: "B_EmInst",
      stream: true,
    },
    wasteGas: {
      what: [
        "Waste gas imported or exported, in TJ. Own gas under Fuel out is not carried",
        "输入或输出的废气（TJ）。“输出燃料”中的自产煤气未带入",
      ],
      where: "D_Processes",
    },
    energy: {
      what: [
        "Heat imported or exported, electricity generated, and the electricity used for sinter",
        "输入或输出的热量、自发电量，以及烧结的用电量",
      ],
      where: "D_Processes",
    },
    precursors: {
      what: [
        "Bought sinter, pellets, pig iron, direct reduced iron and ferro-alloys, with their embedded emissions",
        "外购的烧结矿、球团、生铁、直接还原铁和铁合金，及其隐含排放",
      ],
      where: "A_InstData, E_PurchPrec",
    },
  },
  differences: [
    [
      ["Boundary", "核算边界"],
      [
        "The enterprise, with coking, lime and own-gas power. Slag is not deducted.",
        "整个企业，含焦化、石灰和自产煤气发电。炉渣不扣除。",
      ],
      [
        "Each good's process, less the carbon in slag, with corrections for waste gas, heat and power, and its precursors' emissions",
        "各商品的工序：扣除炉渣中的碳，对废气、热力和电力作修正，并计入前体的排放",
      ],
    ],
    [
      ["Factors, tCO2/t", "排放因子（tCO2/t）"],
      ["Electrodes 3.663; pig iron 0.172; scrap 0.037", "电极 3.663；生铁 0.172；废钢 0.037"],
      [
        "3.00; 0.15; 0.04. These are filled in, as carbon contents.",
        "3.00；0.15；0.04，已按含碳量填入。",
      ],
    ],
  ],
});
