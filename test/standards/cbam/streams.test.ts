import fc from "fast-check";
import { call } from "../../../src/library";
import { column, expectClose } from "../../support/cases";
import { between, callColumns, gives, law, refuses } from "./checks";

gives("CBAM.CONSUMED", [
  ["ranges of different lengths", [column(10, "", 20, 5), column(1, 2), 7, 4], 35],
  ["0 in decimal", [0.3, column(0.1, 0.2), 0, 0], 0],
]);
refuses("CBAM.CONSUMED", [["a negative balance", [100, 0, 0, 101], "#VALUE!", "-1"]]);
gives("CBAM.PRODUCED", [["returns are deducted", [100, 10, 5, 8, 3], 90]]);

gives("CBAM.COMBUSTION", [
  ["wood is fossil without evidence", [1000, "wood"], 1747.2],
  ["the biomass part", [1000, "wood", null, "99%", 0.9, "biomass"], 1556.7552],
  ["ef may name another fuel", [1000, 30, "waste tyres"], 2550],
  ["an ef of 0", [1000, "coke", 0], 0],
]);
refuses("CBAM.COMBUSTION", [
  ["a numeric ncv without ef", [1, 48], "#VALUE!", "ef is blank"],
  ["kcal/kg", [1, 5500, 95], "#VALUE!", "kcal/kg"],
  ["t CO2/GJ", [1, 48, 0.0561], "#VALUE!", "t CO2/TJ"],
  ["a fuel without NCV", [1, "waste tyres"], "#N/A", "Waste tyres"],
  ["a material as a fuel", [1, "CaCO3"], "#N/A", "ncv"],
]);

gives("CBAM.PROCESS", [
  ["a fuel per tonne", [100, "natural gas", 0.5], 134.64],
  ["the fossil part", [100, 10, null, 0.25], 750],
]);

gives("CBAM.CARBONATE_EF", [
  [
    "1 in decimal, with an unlisted compound",
    [column("CaO", 0.5, "MgO"), column(0.56, 0.34, 0.1)],
    0.7188,
  ],
  ["a blank row is skipped", [column("CaCO3", ""), column(0.5, "")], 0.22],
]);
refuses("CBAM.CARBONATE_EF", [
  ["one fraction that counts too often", [column("CaO", "MgO"), 0.6], "#VALUE!", "120%"],
  ["both methods", [column("CaO", 1, "CaCO3"), 0.1], "#VALUE!", "row 3"],
  ["another group", ["urea", 1], "#N/A", "carbonate or oxide"],
]);

gives("CBAM.SCRUBBING", [
  ["gypsum", [1000, "gypsum"], 255.8],
  ["a carbonate", [100, "NaHCO3", 0.5], 26.2],
]);
refuses("CBAM.SCRUBBING", [["clinker", [1, "clinker"], "#N/A", "gypsum or urea"]]);
gives("CBAM.FLARE", [["an own factor", [1000, 0.01, 0.98], 9.8]]);

gives("CBAM.EF_FROM_CARBON", [
  ["per tonne", [0.5], 1.832],
  ["with a named NCV", [0.75, "methane"], 54.96],
]);
gives("CBAM.CARBON_CONTENT", [
  ["pure carbon", [3.664], 1],
  ["pure carbon from a worked-out factor", [3664 / 25.925, 25.925], 1],
  ["pure carbon per TJ", [114.5, 32], 1],
]);
refuses("CBAM.CARBON_CONTENT", [
  ["more carbon than mass", [3.665], "#VALUE!", "the most is 1"],
  ["a key", ["coke", 28], "#VALUE!", "ef"],
]);

const gain = [column(1000, -200), column(0.8, 0.5), column(0.1, 0.2)];
gives("CBAM.MASS_BALANCE", [
  ["a proven gain in biomass", [...gain, null, "true"], 2344.96],
  ["its biomass part", [...gain, "biomass", 1], 219.84],
  ["shares equal in decimal", [column(1, 1, -1), 0.5, column(0.7, 0.1, 0.4)], 1.0992],
  [
    "biomass leaving where no carbon enters",
    [column(100, -10), column(0, 0.5), column(0, 0.5)],
    -9.16,
  ],
]);
refuses("CBAM.MASS_BALANCE", [
  ["an unproven gain", gain, "#VALUE!", "evidence"],
  ["the slightest gain", [column(1, -1), 0.5, column(0.3, 0.300000000000001)], "#VALUE!", "B.3.2"],
  ["an oxide", [100, "CaO"], "#N/A", "carbon"],
]);

gives("CBAM.CLINKER", [
  [
    "two cements",
    [column(1000, "", 500), column(-100, "", 100), column(0.9, "", 0.5), 40, 30, 20],
    1160,
  ],
  ["one 0 beside many rows", [column(100, 200), 0, 0.8], 240],
  ["0 in decimal", [3, 0, 0.7, 2.1], 0],
]);
refuses("CBAM.CLINKER", [
  ["one stock change for many rows", [column(100, 200), 10, 0.8], "#VALUE!", "2 times"],
  ["one delivery for many ratios", [100, 0, column(0.8, 0.7)], "#VALUE!", "cement_deliveries"],
  ["a stock decrease above deliveries", [column(900, 10), column(0, 11), 0.8], "#VALUE!", "row 2"],
  ["negative clinker", [1000, 0, 0.8, 801], "#VALUE!", "-1 t"],
]);
gives("CBAM.CLINKER_CO2", [
  ["dust keeps 0.525", [1000, 0.5, 100], 552.5],
  ["partly calcined dust", [1000, 0.5, 100, 0.6], 525],
  ["uncalcined dust", [1000, 0.5, 100, 0], 500],
]);

law("fully calcined dust has the clinker's factor", between(0.001, 1), (ef) =>
  expectClose(call("CBAM.CKD_EF", 1, ef), ef),
);

law(
  "carbon content and factor are inverses",
  fc.tuple(between(0.2, 1), between(10, 50)),
  ([carbon, ncv]) =>
    expectClose(call("CBAM.CARBON_CONTENT", call("CBAM.EF_FROM_CARBON", carbon, ncv), ncv), carbon),
);

const streams = fc.array(fc.tuple(between(0, 1e5), between(0, 1), between(0, 1)), { minLength: 1 });
law("a mass balance is the sum of its rows, fossil and biomass", streams, (rows) => {
  const [fossil, biomass] = ["fossil", "biomass"].map((part) =>
    callColumns("CBAM.MASS_BALANCE", rows, part),
  );
  const whole = rows.reduce(
    (total, [mass, carbon]) => total + call("CBAM.MASS_BALANCE", mass, carbon),
    0,
  );
  expectClose(fossil + biomass, whole);
});
