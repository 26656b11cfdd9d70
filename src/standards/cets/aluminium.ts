import { define, range, step, sum } from "../../core";
import { CO2_PER_CARBON, tonnes } from "../cn/arguments";
import { items } from "../items";
import { GUIDELINES, constants } from "./tables";

const { item, give } = items("Total", "Anode", "Anode effect", "Net anodes", "Intensity");

const fixed = (id: string): number => step(id, constants.row(id).figure("value"));

export const aluminiumCo2e = define({
  name: "CETS.ALUMINIUM_CO2E",
  source: { standard: GUIDELINES.aluminium, clause: "eq. 1 to 4", check: "read" },
  equation: [
    "Net_anodes = Σ anodes × (1 − anode_loss)",
    "Anode = Net_anodes × (1 − anode_sulphur − anode_ash) × 44/12",
    "metal = Σ aluminium",
    "Anode_effect = metal × (ef_cf4 × gwp_cf4 + ef_c2f6 × gwp_c2f6) / 1000",
    "Total = Anode + Anode_effect",
    "Intensity = Total / metal",
  ],
  args: {
    anodes: range(tonnes),
    aluminium: range(tonnes),
    item,
  },
  returns: "items",
  compute({ anodes, aluminium, item }) {
    const net = step("Net_anodes", sum(anodes.values()) * (1 - fixed("anode_loss")));
    const anode = step(
      "Anode",
      net * (1 - fixed("anode_sulphur") - fixed("anode_ash")) * CO2_PER_CARBON,
    );
    const metal = step("metal", sum(aluminium.values()));
    const perTonne =
      (fixed("ef_cf4") * fixed("gwp_cf4") + fixed("ef_c2f6") * fixed("gwp_c2f6")) / 1000;
    const effect = step("Anode_effect", metal * perTonne);
    const total = step("Total", anode + effect);
    return give(item, {
      Total: total,
      Anode: anode,
      "Anode effect": effect,
      "Net anodes": net,
      Intensity: metal === 0 ? "" : step("Intensity", total / metal),
    });
  },
});
