import { column } from "../../support/cases";
import { ERROR_CELL, checks } from "./support";

const CO2 = 44 / 12;
const [VALUE, NA] = ["#VALUE!", "#N/A"];

checks("FACTOR", [
  ["each sector has its own coal", ["steel", "烟煤", "ncv"], 23.736],
  ["power's coke oven gas is as printed", ["power", "COG", "ncv"], 173.54],
  ["carbon is the product", ["aluminium", "bituminous coal", "carbon"], 23.337 * 0.02618],
  ["oxidation is a fraction", ["power", "diesel", "oxidation"], 0.98],
  ["a gas is in 万Nm3", ["cement", "天然气", "unit"], "万Nm3"],
  ["a single source says so", ["power", "refinery gas", "check"], "single"],
  ["a source", ["cement", "电石渣", "source"], "CETS-AG-02.01-V01-2024 table C.2"],
  ["a clinker", ["cement", "white"], 0.55],
  ["an equipment's oxidation", ["cement", "工业锅炉"], 0.85],
  ["steel's tar is a product", ["steel", "焦油"], 2.699],
  ["aluminium's carbonate", ["aluminium", "纯碱"], 0.4149],
  ["a fuel has no value", ["cement", "diesel"], NA, "ncv, carbon_per_gj, carbon, oxidation, unit"],
  ["a material has no unit", ["steel", "scrap", "unit"], NA],
  ["a constant has no unit", ["cement", "kiln", "unit"], NA],
  ["another sector's material", ["cement", "limestone"], NA],
  ["another sector's fuel", ["cement", "cleaned coal", "ncv"], NA],
  ["an unknown field", ["cement", "diesel", "price"], NA],
  ["an unknown sector", ["glass", "diesel", "ncv"], NA],
  ["a blank item", ["cement", ""], VALUE],
  ["it spills", [column("cement", "steel"), "烟煤", "ncv"], column(23.076, 23.736)],
]);

checks("CARBON_AR", [
  ["exactly 1 in decimal stands", [0.7, 0, 0.3], 1],
  ["exactly 1, with both moistures", [0.95, 0.2, 0.24], 1],
  ["just above 1", [0.700000000001, 0, 0.3], VALUE, "more than 1 t"],
  ["the moistures' limits", [0.6, 0.8, 0.4], 0.2],
  ["too wet", [0.6, 0.81], VALUE],
  ["too wet a sample", [0.6, 0.5, 0.41], VALUE],
  ["no carbon", [0, 0.1], VALUE],
  ["points", [0.6, 14.2], VALUE, "type 14.2%"],
]);

checks("COAL_NCV", [
  ["no test at all", [column(10, 20)], 26.7],
  ["the limits", [column(1, 1), column(2.67, 40)], 21.335],
  ["below them", [1, 2.66], VALUE],
  ["above them", [1, 40.01], VALUE, "kcal/kg"],
  ["no coal, no test read", [column(0, 5), column(ERROR_CELL, 20)], 20],
  ["a test without its mass", [column("", 5), column(21, 20)], VALUE, "mass (row 1)"],
  ["nothing filled", [column("", "")], VALUE],
]);

checks("POWER_CO2", [
  ["both penalties", [100, "coal", 2023], 100 * 26.7 * 0.03085 * 0.99 * CO2],
  ["unconventional coal", [100, "非常规燃煤", 2025, "", 12], 100 * 12 * 0.02858 * 0.99 * CO2],
  ["oxidation given before 2026", [100, "coal", 2024, 0.5, "", 0.9], 165],
  ["in points", [100, "coal", 2035, 0.5, "", 90], 165],
  ["as text below 50%", [100, "coal", 2026, 0.5, "", "45%"], 82.5],
  ["for gas too", [1, "天然气", 2026, 6, "", 100], 22],
  ["oil's default in 2026", [1, "diesel", 2026], 42.652 * 0.0202 * 0.98 * CO2],
  [
    "coal in 2026",
    [column(1, 1), column("diesel", "unconventional coal"), 2026],
    VALUE,
    /oxidation \(row 2\).*platform/,
  ],
  ["oxidation of 0", [1, "coal", 2025, "", "", 0], VALUE],
  ["with carbon, ncv is not read", [100, "coal", 2026, 0.5, ERROR_CELL, 90], 165],
  [
    "an amount of 0 reads nothing",
    [
      column(0, 100),
      column("peat", "coal"),
      2026,
      column("x", 0.5),
      column(ERROR_CELL, ""),
      column(7, 90),
    ],
    165,
  ],
  ["a lone 0 needs no fuel", [0, "", 2026], 0],
  ["but its year is read", [0, "", 2022], VALUE],
  ["a year too late", [1, "diesel", 2036], VALUE],
  ["half a year", [1, "diesel", 2025.5], VALUE],
  ["a tenth of the ncv", [1, "coal", 2025, "", 2.67], 2.67 * 0.03085 * 0.99 * CO2],
  ["three times", [1, "coal", 2025, "", 80.1], 80.1 * 0.03085 * 0.99 * CO2],
  ["less", [1, "coal", 2025, "", 2.669], VALUE, "26.7 GJ/t"],
  ["more", [1, "coal", 2025, "", 80.11], VALUE],
  ["a tenth of the carbon", [1, "coal", 2025, 0.0823695], 0.0823695 * 0.99 * CO2],
  ["less carbon", [1, "coal", 2025, 0.0823694], VALUE],
  ["all carbon", [1, "coal", 2025, 1], 3.63],
  ["more than all", [1, "coal", 2025, 1.001], VALUE],
  ["a gas may hold more than 1", [1, "天然气", 2025, 17.8926876], 17.8926876 * 0.99 * CO2],
  ["but not over three times", [1, "天然气", 2025, 17.8926877], VALUE],
  ["a link to an empty cell", [1, "coal", 2025, 0], VALUE, "empty cell"],
  ["a rank of coal", [1, "无烟煤", 2025], NA, "class of the unit"],
  ["one amount beside two fuels", [1, column("coal", "diesel"), 2025], VALUE, "count 2 times"],
  ["a negative amount", [-1, "coal", 2025], VALUE],
]);

checks("BOILER_HEAT", [
  ["no reheat, no rise read", [1000, 3000, 1000, "", 0, "x"], 2000],
  [
    "no steam, nothing read",
    [column(0, 1000), column("", 3000), column(ERROR_CELL, 1000), column(900, ""), column(-1, "")],
    2000,
  ],
  ["no feed water", [1000, 3000, 1000, 0], 3000],
  ["the limits", [1000, 4200, 50, "", 1000, 1500], 5650],
  ["exactly 0 in decimal", [0.7, 3000, 1000, 2.1], 0],
  ["a negative row in a positive total", [column(10, 1000), 3000, 1000, column(40, 1000)], 1990],
  ["a negative total", [10, 3000, 1000, 31], VALUE, "feed water"],
  ["steam in kcal/kg", [1000, 820, 220], VALUE, "kJ/kg"],
  ["too small a rise", [1000, 3000, 1000, "", 5, 9], VALUE],
  ["one reheat beside two months", [column(1, 2), 3000, 1000, "", 1, 500], VALUE, "count 2 times"],
  ["one steam beside two feeds", [1, 3000, 1000, column(1, 1)], VALUE],
]);

checks("BIOMASS_SHARE", [
  ["no fossil fuel, no ncv read", [100, 90, 0, ""], 1],
  ["the limits of ncv", [2700, 0.9, column(1, 1), column(1, 1500)], 1499 / 3000],
  ["kcal/kg", [100, 90, 1, 5000], VALUE],
  ["an ncv is needed", [100, 90, 1, ""], VALUE],
  ["an efficiency of 45", [100, 45, 1, 20], VALUE],
]);

checks("LOAD_FACTOR", [
  ["generation is summed on its own", [column(100, "", 200), 10, column(20, 40)], 0.5],
  ["units with the same hours", [300, column(10, 20), 20], 0.5],
  ["exactly 120% in decimal", [column(0.1, 0.26), 0.1, 3], 1.2],
  ["just above", [1200.00000001, 10, 100], VALUE, "not kWh"],
  ["no generation", [0, 10, 100], 0],
  ["blank generation", ["", 10, 100], VALUE],
  ["a leap year of the largest unit", [8784000, 2000, 8784], 0.5],
  ["more hours", [1, 10, 8785], VALUE],
  ["capacity in kW", [1, 660000, 100], VALUE],
  ["a row without capacity", [1, column(10, ""), column(5, 0)], VALUE, "row 2"],
]);

checks("METER_ADJUST", [
  ["better than required", [1000, "activity", 0.005, 0.002], 1000],
  ["a perfect meter", [1000, "production", 0.005, 0], 1000],
  ["production, worse than required", [1000, "生产数据", 0.01, 0.05], 960],
  ["no accuracy", [1000, "activity", 0], VALUE],
  ["beyond 5%", [1000, "activity", 0.01, 0.051], VALUE],
  ["an unknown kind", [1000, "fuel", 0.01], NA],
]);

checks("FUEL_CO2", [
  ["a power boiler", ["cement", 1, "lignite", "", "power boiler"], 14.759 * 0.02797 * 0.95 * CO2],
  [
    "equipment is not read for oil",
    ["cement", 1, "diesel", "", "lorry"],
    42.652 * 0.0202 * 0.98 * CO2,
  ],
  ["nor for aluminium", ["aluminium", 1, "lignite", "", "lorry"], 13.901 * 0.02797 * 0.98 * CO2],
  ["nor for steel", ["steel", 1, "coke", 28.435, ERROR_CELL], 28.435 * 0.02942 * 0.99 * CO2],
  ["unknown equipment", ["cement", 1, "lignite", "", "lorry"], NA],
  ["another sector's constant", ["cement", 1, "lignite", "", "anode ash"], NA],
  ["steel's tested coke", ["steel", 1, "coke", 28.4], VALUE, "must take the default"],
  ["cement may test its coke", ["cement", 1, "coke", 28.4], 28.4 * 0.02942 * 0.99 * CO2],
  ["steel's measured carbon", ["steel", 1, "天然气", "", "", 6], VALUE, "measured carbon"],
  ["aluminium's carbon hides ncv", ["aluminium", 1, "天然气", "x", "", 6], 21.78],
  [
    "an amount of 0 reads nothing",
    ["cement", column(0, 0), column("peat", "烟煤"), "x", "y", 0.6],
    0,
  ],
  ["coal with no rank", ["cement", 1, "煤"], NA, "unclassified_coal"],
  ["a fuel of another sector", ["cement", 1, "洗精煤"], NA],
]);

checks("CLINKER_CO2", [
  [
    "pairs of different lengths",
    [column(1000, 1000), column("white", "aluminate"), column(100, 100, 100), "飞灰"],
    750.5,
  ],
  [
    "the lowest, wherever it stands",
    [1000, "portland", 100, "熟石灰、粉煤灰 ＋ steel slag"],
    529.5,
  ],
  ["one of them unlisted", [1000, "portland", 100, "电石渣+石灰石"], NA, "earns nothing"],
  ["one of them missing", [1000, "portland", 100, "电石渣+"], NA],
  ["another mark is not guessed at", [1000, "portland", 100, "电石渣/粉煤灰"], NA],
  ["a negative result", [100, "portland", 200, "电石渣"], -42.5],
  ["no clinker, no type read", [0, "x", 100, "钢渣"], -21.5],
  ["no amount, no material read", [1000, "portland", column(0, 100), column("x", "钢渣")], 513.5],
  ["both wholly blank", [1000, "portland", column("", ""), column("", "")], 535],
  ["a material alone", [1000, "portland", "", "钢渣"], VALUE],
  [
    "a row without its amount",
    [1000, "portland", column(5, ""), column("钢渣", "铜渣")],
    VALUE,
    "amount (row 2)",
  ],
  ["one amount beside two materials", [1000, "portland", 5, column("钢渣", "铜渣")], VALUE],
]);

checks("ALUMINIUM_CO2E", [
  ["the fixed PFC", [0, 1000, "Total"], 144.81],
  ["no metal, no intensity", [10, 0, "Intensity"], ""],
  ["blank metal", [10, column("", "")], VALUE],
  ["a negative month", [column(10, -1), 20], VALUE],
]);

checks("STEEL_FUEL_CO2", [
  ["what leaves", [-1, "COG"], -173.854 * 0.0121 * CO2],
  ["coke's default, in decimal", [1, "coke", 28.435000000000002], 28.435 * 0.02942 * CO2],
  ["coke that leaves", [-1, "coke", 30], VALUE],
  ["semi-coke may be tested", [1, "兰炭", 27], 27 * 0.02942 * CO2],
  ["an amount of 0 reads nothing", [0, "coke", 30], 0],
  ["ncv in kJ/kg", [1, "无烟煤", 27315], VALUE],
]);

checks("STEEL_MATERIAL_CO2", [
  ["scrap only comes in", [-1, "scrap"], VALUE, "positive"],
  ["tar only leaves", [column(1, 1), column("dri", "tar")], VALUE, /row 2.*negative/],
  ["an amount of 0 reads nothing", [column(0, 0, -1000), column("slag", "粗钢", "粗苯")], -3382],
  ["slag", [-1, "steel slag"], NA, "not counted"],
]);
