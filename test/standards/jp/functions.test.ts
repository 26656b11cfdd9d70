import { column, expectClose, expectRefusal, outcomeOf } from "../../support/cases";

// Each row: what it shows, the function, its arguments, and the value worked out on paper.
const VALUES = [
  ["an idle month", "SELF_CONSUMED", [0, 0, 150], -150],
  ["all sold, in decimal", "SELF_CONSUMED", [0.3, 0.1 + 0.2, 1], -1],
  ["a single 0 for every month", "SELF_CONSUMED", [column(900, 800), 0, 0], 1700],
  ["mostly fossil is not refused", "BIOMASS_RATIO", [column(1, 3), 10, column("80%", 0)], 0.2],
  ["the time of day is ignored", "YEARS", ["2020-04-01 18:00", "2020-04-01 06:00"], 0],
  ["a short month does not complete", "YEARS", ["2020-01-31", "2020-02-29"], 0],
  ["a leap day's anniversary", "YEARS", ["2020-02-29", "2021-03-01"], 1],
  ["dates in digits", "YEARS", [20200401, "202210"], 2.5],
  ["just under a year", "TRANSITION", [0.999], 0],
  ["a year in decimal", "TRANSITION", [1 - 2 ** -53], 0.5],
  ["on the second step", "TRANSITION", [2.5], 1],
  ["on the limit", "TRANSITION", [150], 1],
  ["an error cell that is not read", "CEF", [2.5, "0.45", { error: "#DIV/0!" }], 0.45],
  ["a low marginal factor is not raised", "CEF", [0, 0.5, 0.4], 0.4],
  ["it spills", "CEF", [column(0, 1, 3), 0.4, column(0.6, 0.6, "")], column(0.6, 0.5, 0.4)],
  ["a wholly blank ratio", "POWER_REDUCTION", [0, column(10, 30), 0.5, column("", "")], 20],
  ["a blank row", "POWER_REDUCTION", [0, column(10, ""), 0.5, column(0.8, "")], 4],
  ["a negative row", "HEAT_DELIVERED", [10, column(60, 10), 20, 4], 1200],
  ["single values skip a blank row", "HEAT_DELIVERED", [10, 30, 20, column(4, "", 5)], 900],
  [
    "a blank capacity is that of water",
    "HEAT_DELIVERED",
    [column(10, 10), 30, 20, column(4, "")],
    818.6,
  ],
  ["0 in decimal", "HEAT_DELIVERED", [1, column(60.3, 60), column(60.2, 60.1)], 0],
  ["more power than heat", "HEAT_REDUCTION", [100, 50, 0.05, "50%", null, 10], -40],
  ["text with % below 30%", "HEAT_REDUCTION", [100, 0, 0.05, "25%"], 20],
  ["no power in any row", "HEAT_REDUCTION", [column(100, 300), column(0, 0), 0.05, 1], 20],
  ["a Japanese property", "FUEL", ["ＬＰガス", "fy2013", "単位発熱量"], 50.1],
  ["negative months net off", "CERTIFIED_TONNES", [column(2500, -600)], 1],
  ["0 in decimal", "CERTIFIED_TONNES", [column(0.3, -0.1, -0.2)], 0],
] as const;

test.each(VALUES)("%s: JP.%s", (_, name, args, expected) => {
  expectClose(outcomeOf(`JP.${name}`, ...args), expected);
});

// Each row: the function, its arguments, and what the message must say.
const REFUSALS = [
  ["SELF_CONSUMED", [column(900, 100), column(0, 200), 0], "sold (row 2) is 200"],
  ["SELF_CONSUMED", [900, column(1, 2), 0], "generated is 900"],
  ["SELF_CONSUMED", [column(900, 800), 0, 5], "auxiliary is 5"],
  ["SELF_CONSUMED", [900, "", 0], "sold is blank"],
  ["BIOMASS_RATIO", [10, 0, 1], "heating_value is 0"],
  ["BIOMASS_RATIO", [column(1, 2), 1, column(1, "")], "biomass_share (row 2) is blank"],
  ["YEARS", ["2020-04-15", "2020-04-14"], "before start, 2020-04-15"],
  ["YEARS", ["2021-02-29", "2022-01-01"], "start"],
  ["TRANSITION", [150.1], "JP.YEARS"],
  ["CEF", [3, 2023], '"FY2023"'],
  ["CEF", [3, "2023"], '"FY2023"'],
  ["CEF", [0, "", 0.5], "all_source is blank"],
  ["CEF", [2.4, 0.4, 1.6], "marginal is 1.6"],
  ["POWER_REDUCTION", [-1, 0, 0.4], "sold is -1"],
  ["POWER_REDUCTION", [5, column(1, 2), 0.4], "would count 2 times"],
  ["POWER_REDUCTION", [0, 5, column(0.4, 0.5)], "would count 2 times"],
  ["POWER_REDUCTION", [0, 5, 0.4, 95], "type 95%"],
  ["HEAT_DELIVERED", [1, 333, 288], "t_warm is 333"],
  ["HEAT_REDUCTION", [column(9, 9), column(0, 1), 0.07, 0.9], "mj_per_kwh is blank"],
  ["HEAT_REDUCTION", [column(9, 9), 1, 0.07, 0.9, 1, 10], "would count 2 times"],
  ["HEAT_REDUCTION", [column(9, 9), 0, 0.07, 0.9, column("", 1)], "biomass_ratio (row 1)"],
  ["HEAT_REDUCTION", [9, 0, 0.07, 0.29], "efficiency is 0.29"],
  ["HEAT_REDUCTION", [9, 0, 0.07, "101%"], "efficiency"],
  ["HEAT_REDUCTION", [9, 1, 0.07, 0.9, 1, 3.5], "mj_per_kwh is 3.5"],
  ["CERTIFIED_TONNES", [column("", "")], "No cell is filled"],
] as const;

test.each(REFUSALS)("JP.%s refuses %j", (name, args, message) => {
  expectRefusal(`JP.${name}`, args, "#VALUE!", message);
});

test.each([
  ["CEF", [0, "FY2010", "FY2010"], "all_source"],
  ["CEF", [0, 0.4, "FY2023"], "marginal"],
  ["FUEL", ["灯油", "FY2023"], '"FY2013", "earlier"'],
  ["FUEL", ["灯油", "FY2013", "lhv"], "lhv_ratio"],
])("JP.%s has no figure for %j", (name, args, message) => {
  expectRefusal(`JP.${name}`, args, "#N/A", message);
});
