import { column, expectClose, expectRefusal, outcomeOf } from "../../support/cases";

// Each row: what it shows, the function, its arguments, and the value worked out on paper.
const VALUES = [
  ["the edition as text", "GRID_EF", ["Southern", "2023"], 0.48595],
  ["a later crediting period", "GRID_CM", [0.8, 0.4, "25%"], 0.5],
  ["a fuel with no CO2", "EF_CAPTIVE", [0], 0],
  ["5 is 5%, not 500%", "EF_CAPTIVE", [35, 5], 2.52],
  ["text with % may lie below 5%", "EF_CAPTIVE", [100, "2%"], 18],
  ["a blank efficiency is 100%", "EF_HEAT", [column(90, 60), column(0.9, ""), 0.5], 80],
  ["shares on the upper limit", "EF_HEAT", [100, null, column(0.5, 0.501)], 100.1],
  ["a blank row has no share", "EF_HEAT", [column(90, "", "")], 90],
  ["a partial return", "HEAT_STEAM", [1e6, 2800, 400, 5e5], 2.6],
  ["no return", "HEAT_STEAM", [column(1e6, 2e6), 2800, 400, 0], 8.4],
  ["a blank mass_in is mass", "HEAT_STEAM", [column(1e6, 2e6), 2800, 400, column(0, "")], 7.6],
  ["one negative row", "HEAT_STEAM", [column(1e6, 1e6), column(2800, 300), 400], 2.3],
  ["0 in decimal, below it in binary", "HEAT_STEAM", [3, 100.1, 300.3, 1], 0],
  ["below the reference", "HEAT_CONTENT", [1e9, 1, 5, null, 25], -20],
  ["one flow for every hour", "HEAT_CONTENT", [1e6, 1, column(100, 300)], 0.4],
  ["all on their limits", "HEAT_CONTENT", [1e9, 15, 3000, 150000], 195000],
  ["heats of formation on their limits", "HEAT_REACTION", [1000, 20000, 1000, -20000], 40],
  ["its own reference", "PRESSURE_ENERGY", [1e9, column(300, 500), 2, 100, 0], 300],
  ["on the reference in decimal", "PRESSURE_ENERGY", [1e9, 0.3, 1, 0.1 + 0.2], 0],
  ["three years among blanks", "ABOVE_HISTORY", [10, column(1, "", 2, "", 6)], 7],
  ["a recipient's share", "ABOVE_PRACTICE", [1000, "70%", 0.5], 350],
  ["no waste energy", "FWCM", [0, 5], 0],
  ["nothing before or after", "FCAP", [0, 0], 1],
  ["nothing before", "FCAP", [0, 5], 0],
  ["a design above the mean", "FCAP_PRODUCT", [column(90, 110), 2, 400, 150], 0.5],
  ["a net import", "BE_ELEC", [0.5, 0.5, -100, 0.8], -20],
  ["a net intake", "BE_HEAT", [1, column(1, 0.5), column(10, -40), 100], -1000],
  ["a motor by its Chinese name", "BE_MECH", [0.5, 0.8, 3.6, 80, 1, "电机"], 500],
  ["separate lengths", "BE_COGEN", [1, 1, column(4, 5.4, -4), column(600, "", 400, 0), 100], 1000],
  ["blank mech ranges", "BE_COGEN", [1, 1, 9, 0, 100, "", column("", ""), column("", "")], 1000],
  ["less gas than before", "BE_FLARE", [100, column(300, 50), 1, 100, 50], -100],
  ["a year left out", "BE_FLARE", [100, 0, column(1, "", 3), column(50, "", 150), 50], 100],
  ["a loss for each row", "PROJECT_EMISSIONS", [column(100, 200), 0.5, column(0, "10%")], 160],
  ["blank fuel ranges", "PROJECT_EMISSIONS", [100, 0.5, 0, column("", ""), "", null], 50],
  ["a negative result rounds away from 0", "REDUCTIONS", [10, 10.2, 1], -1],
  ["just under a tonne", "REDUCTIONS", [1000, 1e-14, true], 999],
  ["a negative baseline term", "REDUCTIONS", [column(10, "", -3), column(1, 2)], 4],
] as const;

test.each(VALUES)("%s: CCER.%s", (_, name, args, expected) => {
  expectClose(outcomeOf(`CCER.${name}`, ...args), expected);
});

// Each row: the function, its arguments, and what the message must say.
const REFUSALS = [
  ["GRID_EF", ["north", ""], "edition is blank"],
  ["GRID_CM", [0.8, 0.4, 50], "type 50%"],
  ["EF_CAPTIVE", [34.9], "44/12"],
  ["EF_CAPTIVE", [94.6, 0], "efficiency is 0"],
  ["EF_CAPTIVE", [94.6, 2], "efficiency is 2"],
  ["EF_CAPTIVE", [94.6, "101%"], "efficiency"],
  ["EF_HEAT", [100, 1, column(0.5, 0.4989)], "add up to 99.89%"],
  ["EF_HEAT", [100, 1, column(0.5, 0.5011)], "add up to 100.11%"],
  ["EF_HEAT", [column(90, 60), 1, column(0.5, "")], "add up to 150%"],
  ["HEAT_STEAM", [1000, 0, 0], "h_out is 0"],
  ["HEAT_STEAM", [1000, column(2800, 2700), 400], "would count 2 times"],
  ["HEAT_STEAM", [column(1000, 900), 2800, 400, 500], "mass_in is 500"],
  ["HEAT_STEAM", [column("", ""), 2800, 400], "No cell is filled"],
  ["HEAT_CONTENT", [1000, 1, -274], "temp is -274"],
  ["HEAT_CONTENT", [1000, 1050, 100], /15\.$/],
  ["HEAT_CONTENT", [1000, 1, 100, 0, column(0, 25)], "t_ref: It takes one value"],
  ["HEAT_REACTION", [1, -393500, 1, 0], "hf_products is -393500"],
  ["HEAT_REACTION", [1, 0, column(1, 2), column(0, "")], "hf_reactants (row 2) is blank"],
  ["PRESSURE_ENERGY", [1, column(300, 80), 1], /pressure \(row 2\) is 80.*gauge/],
  ["PRESSURE_ENERGY", [1, 50001, 1], "pressure is 50001"],
  ["PRESSURE_ENERGY", [1, 300, 0], "density is 0"],
  ["ABOVE_HISTORY", [10, column("", "")], "history: No cell is filled"],
  ["ABOVE_HISTORY", [10, column(1, -1)], "history (row 2) is -1"],
  ["FWCM", [5, ""], "other: No cell is filled"],
  ["FWCM", [1e308, 1e308], "too large"],
  ["FCAP_PRODUCT", [column(1, 2, 3, 4), 1, 1], "production: It has 4 values"],
  ["FCAP_PRODUCT", [1, 1, 1, 0], "design is 0"],
  ["BE_ELEC", [1, "", 100, 0.8], "f_wcm is blank"],
  ["BE_ELEC", [1, column(1, 1), 100, 0.8], "f_wcm: It takes one value"],
  ["BE_HEAT", [1, column(1, ""), column(5, 5), 100], "f_wcm (row 2) is blank"],
  ["BE_MECH", [1, 1, 36, 0.9, 105, "motor"], "tCO2/MWh"],
  ["BE_COGEN", [1, 1, "", 100, 94.6], "heat: No cell is filled"],
  ["BE_COGEN", [1, 1, 5, 100, 94.6, null, 18], "mech_efficiency is blank"],
  ["BE_COGEN", [1, 1, 5, 100, 94.6, null, null, 0.9], "mech is blank"],
  ["BE_COGEN", [1, 1, 5, 0, 94.6, null, column(1, 2), column(0.9, "")], "(row 2) is blank"],
  ["BE_FLARE", [9, column(1, 2, 3, 4), 1, 1, 56], "gas_baseline: It has 4 values"],
  ["BE_FLARE", [9, 0, column(1, 2, 3, 4), column(1, 2, 3, 4), 56], "support: It has 4 values"],
  ["BE_FLARE", [9, 0, 1, column(1, 2, 3, 4), 56], "flared: It has 4 values"],
  ["BE_FLARE", [9, 0, column(1, 2), column(1, ""), 56], "flared (row 2) is blank"],
  ["PROJECT_EMISSIONS", [100, 0.5, ""], "loss is blank"],
  ["PROJECT_EMISSIONS", [100, 0.5, 0, null, 42, 74], "fuel is blank"],
  ["PROJECT_EMISSIONS", [100, 0.5, 0, 35, 0, 74], "ncv is 0"],
  ["PROJECT_EMISSIONS", [0, 0, 0, column(3, 4), column(42, ""), 74], "ncv (row 2) is blank"],
  ["REDUCTIONS", [100, ""], "project: No cell is filled"],
] as const;

test.each(REFUSALS)("CCER.%s refuses %j", (name, args, message) => {
  expectRefusal(`CCER.${name}`, args, "#VALUE!", message);
});

test("an edition that is not held lists the grid's own, and the way round", () => {
  expectRefusal("CCER.GRID_EF", ["central", 2024], "#N/A", "are 2019, 2023.", "CCER.GRID_CM");
  expectRefusal("CCER.GRID_EF", ["central", 2019.5], "#N/A");
});
