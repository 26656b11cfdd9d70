/** The clinker lines of a cement works, as one CBAM process. */
import { routes } from "../../../cbam/definitive/tables";
import { goods, materials } from "../../../cbam/tables";
import { clinkers } from "../../tables";
import { EQUIPMENT } from "../cement/enterprise";
import { defineBridge } from "./define";
import { type Stream, beside, fuelStream, fuelsIn, leaveFuel, numberIn } from "./fuel";
import type { Source } from "./source";

const CLINKER_CODE = "25231000";
/** The benchmark's route for a type of clinker. */
const ROUTES = { portland: "A", white_portland: "B" };

function otherFuels(source: Source): Stream[] {
  return fuelsIn(source, /^works\.other\d+_amount$/).flatMap((id) => {
    const { name: equipment } = source.row(beside(id, "oxidation"));
    if (equipment !== EQUIPMENT.vehicles && equipment !== EQUIPMENT.powerBoiler)
      return fuelStream(source, "cement", id, `E.7, ${numberIn(id)}`);
    leaveFuel(
      source,
      "cement",
      id,
      equipment === EQUIPMENT.vehicles
        ? [
            "Not carried: vehicles are outside CBAM (B.1).",
            "未带入：车辆不在 CBAM 的边界内（B.1）。",
          ]
        : [
            "Not carried: it belongs in the factor of your own electricity.",
            "未带入：应计入自发电的排放因子。",
          ],
    );
    return [];
  });
}

/** None where the lines make different types, or one that has no route. */
function route(source: Source): string | undefined {
  const types = source.rows("lines").map(({ type }) => type);
  const found = Object.entries(ROUTES).find(
    ([id]) => types.length > 0 && types.every((type) => type === clinkers.row(id).label.zh),
  );
  return found && routes.row(found[1]).label.en;
}

export const cementBridge = defineBridge("cement", {
  carry(source) {
    const kiln = fuelsIn(source, /^kiln\..*_amount$/).map((id) =>
      fuelStream(source, "cement", id, `line ${numberIn(id)}`),
    );
    const others = otherFuels(source);
    const clinker = source.carry(source.all(/^process\..*_clinker$/), [
      "As production, and as the stream of process emissions",
      "作为产量，并作为过程排放的源流",
    ]);
    const power = source.carry(source.all(/^auxiliary\..*_power$/));
    source.leave(source.all(/^process\..*_amount$/), [
      "Not carried: CBAM has no deductions. Type an analysed clinker factor instead.",
      "未带入：CBAM 没有扣减系数，可改填实测的熟料排放因子。",
    ]);
    source.leave(source.all(/^auxiliary\..*_alternative$/), [
      "Not carried: CBAM needs each fuel's kind and factors. See above.",
      "未带入：CBAM 需要每种燃料的品种和因子，见上表。",
    ]);
    source.leave(source.all(/^auxiliary\..*_recovered$/), [
      "Not carried: use it to split the electricity by source.",
      "未带入：可据此按电源拆分用电量。",
    ]);
    const category = goods.row("cement_clinker").label.en;
    const ef = materials.row("clinker").figure("ef_t_co2_per_t");
    const name = "Clinker 熟料";
    return {
      processes: [{ category, name, route: route(source) }],
      products: [{ cn: CLINKER_CODE, name }],
      production: [{ process: "P1", amount: clinker }],
      electricity: [{ process: "P1", country: "China", amount: power }],
      streams: [
        { method: "Process emissions", name, amount: clinker, unit: "t", ef, efUnit: "tCO2/t" },
        ...kiln,
        ...others,
      ],
    };
  },
  needs: {
    electricity: {
      what: [
        "The electricity used for clinker, by source, each with its emission factor",
        "生产熟料的用电量（按电源分列）及各电源的排放因子",
      ],
      where: "D_Processes",
      lacking: "[electricity!unfinished]>0,[electricity!lines]=0",
    },
    alternative: {
      what: [
        "Alternative fuels and co-processed waste, with their biomass share",
        "替代燃料和协同处置的废物，及其生物质比例",
      ],
      shownBy: "替代燃料消耗量",
      where: "B_EmInst",
      stream: true,
    },
    nonKiln: {
      what: [
        "Other fuels that serve production, such as for drying. Those of E.7 are carried, except for vehicles and power boilers",
        "用于生产的其他燃料（如烘干用）。附表E.7 的燃料已带入，车辆和发电锅炉用的除外",
      ],
      where: "B_EmInst",
      stream: true,
    },
    rawMeal: {
      what: ["Non-carbonate carbon in the raw meal", "生料中的非碳酸盐碳"],
      where: "B_EmInst",
      stream: true,
    },
    dust: {
      what: ["Kiln and bypass dust that is discarded", "外排的窑灰和旁路放风粉尘"],
      where: "B_EmInst",
      stream: true,
    },
    scrubbing: {
      what: ["Carbonate or urea for flue gas scrubbing", "烟气治理用的碳酸盐或尿素"],
      where: "B_EmInst",
      stream: true,
    },
    cement: {
      what: [
        "If you export cement: its process, production, clinker content and electricity. Only clinker is set up",
        "如出口水泥：其工序、产量、熟料含量和用电量。目前只设了熟料工序",
      ],
      where: "A_InstData, D_Processes",
    },
  },
  differences: [
    [
      ["Boundary", "核算边界"],
      [
        "The kiln system's conventional fuels and clinker; vehicles at enterprise level",
        "窑系统的常规燃料和熟料；企业层级含车辆",
      ],
      [
        "Also fossil alternative fuels, non-kiln fuels, non-carbonate carbon in raw meal, scrubbing and discarded dust (Annex I 3.3.2; B.9.2.3). No vehicles (B.1).",
        "另含替代燃料的化石部分、窑外燃料、生料中的非碳酸盐碳、烟气治理和外排窑灰（附件 I 3.3.2；B.9.2.3）。不含车辆（B.1）。",
      ],
    ],
    [
      ["Clinker factor", "熟料排放因子"],
      [
        "0.535 tCO2/t for Portland clinker, less deductions",
        "硅酸盐水泥熟料 0.535 tCO2/t，再作扣减",
      ],
      [
        "Analysed, or the standard 0.525, which is filled in. No deductions.",
        "实测值，或标准值 0.525（已填入）。没有扣减。",
      ],
    ],
  ],
});
