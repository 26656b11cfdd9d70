/** A made-up works that sinters and makes iron with bought coke, and burns its own gas for power. */
import { say } from "../../../../sheets/form";
import type { Inputs } from "../../../../sheets/template";
import { monthsOf, scaled } from "../shared";
import { ORIGINS, PROCESSES } from "./processes";

const IRON = [
  201400, 183900, 206800, 199500, 207300, 198200, 195600, 197100, 200900, 208400, 202700, 204300,
];

/** So much for each tonne of iron. */
function per(key: string, rate: number, name?: string): ReturnType<typeof monthsOf> {
  return monthsOf(key, scaled(IRON, rate), name ? { name } : {});
}

export function steelExample(): Inputs {
  return {
    entity: say(["示例钢铁有限公司（虚构）", "Example Steel Ltd (made up)"]),
    year: 2026,
    prepared: "2027-03-10",
    industry: "炼钢 3120",
    processes: [
      {
        key: "process1",
        name: "烧结车间",
        type: PROCESSES.sintering,
        product: "烧结矿",
        capacity: 340,
      },
      {
        key: "process2",
        name: "1#高炉",
        type: PROCESSES.ironmaking,
        product: "生铁",
        capacity: 250,
      },
    ],
    works: [
      per("fuel1_amount", 0.42, "焦炭"),
      per("fuel2_amount", 0.15, "无烟煤"),
      per("fuel3_amount", 0.0004, "天然气"),
      per("fuelOut1_amount", 0.002, "转炉煤气"),
      per("material1_amount", 0.16, "石灰石"),
      per("material2_amount", 0.07, "白云石"),
      per("material3_amount", 0.17, "废钢"),
      per("product1_amount", 0.02, "生铁"),
      per("steel", 1.08),
    ],
    plant: [
      per("process1_in1_amount", 0.06, "焦炭"),
      per("process1_in2_amount", 0.005, "高炉煤气"),
      per("process1_output", 1.35),
      per("process2_in1_amount", 0.36, "焦炭"),
      per("process2_in2_amount", 0.15, "无烟煤"),
      per("process2_out1_amount", 0.085, "高炉煤气"),
      per("process2_output", 1),
      per("unit1_fuel1_amount", 0.04, "高炉煤气"),
      { key: "unit1_fuel1_oxidation", name: ORIGINS.own },
      per("unit1_fuel2_amount", 0.0001, "天然气"),
      { key: "unit1_fuel2_oxidation", name: ORIGINS.bought },
      per("unit1_generation", 0.14),
    ],
    auxiliary: [per("process1_power", 0.06), per("process2_power", 0.03)],
    holders: [{ key: "works", lastYear: 4_080_000 }],
  };
}
