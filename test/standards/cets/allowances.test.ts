import { column } from "../../support/cases";
import { ERROR_CELL, checks } from "./support";

const [VALUE, NA] = ["#VALUE!", "#N/A"];
const _ = null;

checks("BENCHMARK", [
  ["class II's heat", ["Ⅱ", 2026, "heat"], 0.1021],
  ["class III", ["III", "2026", "发电"], 0.808],
  ["an earlier year", ["I", 2024], NA, "2025, 2026"],
  ["half a year", ["I", 2025.5], VALUE],
  ["coal of no class", ["coal", 2026], NA],
]);

checks("PEAK_FACTOR", [
  ["49.995 rounds up to 50", [49.995, 2026], 1],
  ["49.9949 does not", [0.499949, 2026], 1.100321],
  ["42.345 rounds up", [42.345, 2025], 1.142868],
  ["120% on either scale", [column(1.2, 120), 2026], column(1, 1)],
  ["2% on either scale", [column(0.02, 2), 2026], column(5.78784, 5.78784)],
  ["text below 2%", ["1%", 2026], 6.468815],
  ["between the scales", [1.5, 2026], VALUE],
  ["no load", [0, 2026], VALUE],
]);

checks("POWER_ALLOWANCE", [
  ["each part is rounded down on its own", ["III", 2026, 1, 9, _, _, "Allowance"], 0],
  ["a whole product stays whole", ["III", 2026, 0, 10000, _, _, "Heat"], 1021],
  [
    "the peak factor is rounded before it is used",
    ["I", 2026, 1e10, _, 0.4235, _, "Electricity"],
    9021799992,
  ],
  ["heat takes no peak factor", ["I", 2025, 0, 10000, 0.3, _, "Allowance"], 1027],
  ["class III reads neither", ["III", 2025, 10000, _, ERROR_CELL, "x", "Allowance"], 8162],
  ["coal reads no emissions", ["II", 2025, 10000, _, 60, -1, "Top-up"], 0],
  ["gas reads no load factor", ["IV", 2025, 10000, _, 0.3, 0, "Peak factor"], 1],
  ["gas keeps a surplus", ["gas", 2025, 10000, _, "x", 3000, "Allowance"], 3288],
  [
    "emissions are rounded, halves up",
    ["gas", 2025, 10000, _, _, column(3288.49, 3288.5), "Top-up"],
    column(0, 1),
  ],
  ["an idle coal unit still needs its load", ["I", 2026, 0], VALUE, "load factor"],
  ["an item fails where the spill would", ["gas", 2026, 1, _, _, _, "Heat"], VALUE, "emissions"],
  ["a year without a plan", ["III", 2027, 1], NA],
]);

checks("INTENSITY_ALLOWANCE", [
  [
    "a deviation without end gives a whole allowance",
    [200000, 0.87, 0.9, 2026, "Allowance"],
    201000,
  ],
  ["and below the balance", [200000, 0.93, 0.9, 2026, "Allowance"], 199000],
  ["at the upper limit", [100000, 0.64, 0.8, 2025, "Allowance"], 103000],
  ["at the lower limit", [100000, 0.96, 0.8, 2025, "Allowance"], 97000],
  ["the deviation is not held", [1, 0.4, 0.8, 2025, "Deviation"], 0.5],
  ["on the balance", [100000.5, 0.8, 0.8, 2025, "Allowance"], 100001],
  ["no emissions", [0, 10, 10, 2025, "Allowance"], 0],
  ["no intensity", [1, 0, 0.8, 2025], VALUE],
  ["a balance in kg", [1, 0.8, 800, 2025], VALUE],
  ["a year without a plan", [1, 0.8, 0.8, 2024], NA],
]);

checks("CARBIDE_SLAG", [
  ["exactly 15% is not above it", [160.5, 960, 2025, "Special"], false],
  ["a little more is", [160.500000001, 960, 2025, "Special"], true],
  ["no slag", [0, 960, 2026, "Rate"], 0],
  ["a year without a plan", [1, 960, 2027], NA],
]);

checks("POSITION", [
  ["each cell is rounded", ["steel", 2026, column(0.5, "", 0.5, 1.49), 0, _, _, "Obligation"], 3],
  ["allowances are not", ["steel", 2026, 10, column(4.5, 4.25), _, _, "Position"], -1.25],
  ["a shortfall of exactly 20%", ["power", 2025, 1000, 800, _, _, "Top-up"], 0],
  ["the top-up is rounded down", ["power", 2025, 1001, 700, _, _, "Top-up"], 100],
  ["in decimal", ["power", 2025, 5, column(0.1, 2.7, 0.2), _, _, "Top-up"], 1],
  ["what was bought does not lessen it", ["power", 2025, 1000, 700, 500, 50, "Position"], 350],
  ["only power gets one", ["cement", 2025, 1000, 100, _, _, "Position"], -900],
  ["the cap is rounded down", ["cement", 2025, 1019, 1019, _, 60, "Offset used"], 50],
  ["negative offsets", ["cement", 2025, 1, 1, _, -1], VALUE],
  ["negative emissions", ["cement", 2025, -1, 1], VALUE],
  ["a year without a plan", ["power", 2024, 1, 1], NA],
]);
