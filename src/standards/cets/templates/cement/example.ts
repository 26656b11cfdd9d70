/** A made-up works with two lines. Both stand still in February. */
import { say } from "../../../../sheets/form";
import type { Inputs } from "../../../../sheets/template";
import { METHODS, monthsOf, scaled } from "../shared";
import { EQUIPMENT } from "./enterprise";

const CLINKER = {
  line1: [98200, 0, 141350, 150480, 154920, 139760, 121040, 118630, 147210, 155870, 151340, 102560],
  line2: [46100, 0, 68420, 74150, 76880, 70310, 58270, 57940, 72660, 77020, 74830, 49750],
};
const COAL_NCV = [
  23.412,
  undefined,
  23.108,
  22.954,
  23.276,
  23.531,
  22.847,
  22.903,
  23.365,
  23.62,
  23.188,
  23.049,
];

/** So much for each tonne of a line's clinker. */
function per(line: keyof typeof CLINKER, rate: number): number[] {
  return scaled(CLINKER[line], rate);
}

export function cementExample(): Inputs {
  const from = (zh: string, en: string): Record<string, string> => ({
    method: say(METHODS.measured),
    source: say([zh, en]),
  });
  const [weighed, stock, meter] = [
    from("皮带秤", "belt scale"),
    from("盘库", "stocktaking"),
    from("电能表", "meter"),
  ];
  const tested = { source: say(["化验报告", "lab reports"]) };
  return {
    entity: say(["示例水泥有限公司（虚构）", "Example Cement Ltd (made up)"]),
    year: 2026,
    prepared: "2027-03-10",
    industry: "水泥制造 3011",
    lines: [
      { key: "line1", name: "1#窑", type: "硅酸盐水泥熟料", capacity: 5000, kiln: "Φ4.8×72 m" },
      { key: "line2", name: "2#窑", type: "硅酸盐水泥熟料", capacity: 2500, kiln: "Φ4.0×60 m" },
    ],
    kiln: [
      monthsOf("line1_fuel1_amount", per("line1", 0.131), { name: "烟煤", ...weighed }),
      monthsOf("line1_fuel1_measured", COAL_NCV, tested),
      monthsOf("line2_fuel1_amount", per("line2", 0.118), { name: "烟煤", ...weighed }),
      monthsOf("line2_fuel1_measured", COAL_NCV, tested),
      monthsOf("line2_fuel2_amount", per("line2", 0.017), { name: "石油焦", ...weighed }),
    ],
    process: [
      monthsOf("line1_clinker", CLINKER.line1, stock),
      monthsOf("line1_material1_amount", per("line1", 0.045), { name: "钢渣", ...weighed }),
      monthsOf("line1_material2_amount", per("line1", 0.03), { name: "粉煤灰", ...weighed }),
      monthsOf("line2_clinker", CLINKER.line2, stock),
      monthsOf("line2_material1_amount", per("line2", 0.06), { name: "电石渣", ...weighed }),
    ],
    auxiliary: [
      monthsOf("line1_power", per("line1", 0.054), meter),
      monthsOf("line1_recovered", per("line1", 0.031), meter),
      monthsOf("line1_alternative", per("line1", 0.012), weighed),
      monthsOf("line2_power", per("line2", 0.061), meter),
    ],
    works: [
      monthsOf("product1_output", per("line1", 1.62), { name: say(["水泥", "Cement"]), ...stock }),
      monthsOf("powerIn", per("line1", 0.108), meter),
      monthsOf("other1_amount", [6, 0, 38, 4, 0, 5, 21, 0, 3, 0, 4, 7], { name: "柴油", ...stock }),
      { key: "other1_oxidation", name: EQUIPMENT.kiln },
      monthsOf("other2_amount", [29, 8, 42, 45, 46, 42, 36, 36, 44, 47, 45, 31], {
        name: "柴油",
        ...stock,
      }),
      { key: "other2_oxidation", name: EQUIPMENT.vehicles },
    ],
    powerCo2: 0,
    otherCo2: 0,
    holders: [
      { key: "line1", lastYear: 1_152_400 },
      { key: "line2", lastYear: 571_900 },
    ],
  };
}
