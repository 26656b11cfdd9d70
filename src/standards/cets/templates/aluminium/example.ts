/** A made-up smelter with two potlines. */
import { say } from "../../../../sheets/form";
import type { Inputs } from "../../../../sheets/template";
import { monthsOf, scaled } from "../shared";

const METAL = {
  line1: [25480, 23010, 25530, 24690, 25410, 24520, 25270, 25330, 24610, 25560, 24750, 25590],
  line2: [16920, 15260, 16980, 16410, 16870, 16290, 16740, 16810, 16350, 17010, 16470, 17040],
};

export function aluminiumExample(): Inputs {
  const { line1, line2 } = METAL;
  return {
    entity: say(["示例铝业有限公司（虚构）", "Example Aluminium Ltd (made up)"]),
    year: 2026,
    prepared: "2027-03-10",
    industry: "铝冶炼 3216",
    potlines: [
      { key: "line1", name: "一系列", current: 500, voltage: 880, cells: 220, capacity: 30 },
      { key: "line2", name: "二系列", current: 400, voltage: 740, cells: 184, capacity: 20 },
    ],
    anodes: [
      monthsOf("line1_anodes", scaled(line1, 0.468)),
      monthsOf("line2_anodes", scaled(line2, 0.483)),
    ],
    effects: [monthsOf("line1_metal", line1), monthsOf("line2_metal", line2)],
    products: [monthsOf("product1_output", scaled(line1, 1.65), { name: say(["铝锭", "Ingots"]) })],
    burnt: [
      monthsOf("fuel1_amount", scaled(line1, 0.002), { name: "天然气" }),
      monthsOf("fuel2_amount", scaled(line1, 0.003), { name: "柴油" }),
    ],
    carbonates: [monthsOf("carbonate1_amount", scaled(line1, 0.04), { name: "石灰石" })],
    powerCo2: 0,
    otherCo2: 0,
    auxiliary: [
      monthsOf("line1_power", scaled(line1, 13.21)),
      monthsOf("line2_power", scaled(line2, 13.48)),
    ],
    electricity: [monthsOf("bought", scaled(line1, 22.9))],
    holders: [
      { key: "line1", lastYear: 468_900 },
      { key: "line2", lastYear: 319_200 },
    ],
  };
}
