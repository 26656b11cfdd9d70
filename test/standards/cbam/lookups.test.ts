import {
  fuels,
  gwp,
  materials,
  pfc,
  referenceEfficiencies,
} from "../../../src/standards/cbam/tables";
import { outcomeOf } from "../../support/cases";
import { gives, refuses } from "./checks";

gives("CBAM.FACTOR", [
  ["subscripts match digits", ["CaCO₃", "ef_t"], 0.44],
  ["a fuel's factor per tonne", ["天然气", "EF_T"], 2.6928],
  ["Table 5 comes before EF × NCV", ["petcoke", "EF_T"], 3.19],
  ["Table 5's printed carbon", ["転炉ガス", "CC"], 0.3493],
  ["a name in two tables is still a fuel", ["petcoke", "EF"], 97.5],
  ["a carbonate's carbon", ["CaCO3", "CC"], 0.44 / 3.664],
  ["urea's carbon", ["urea", "CC"], 0.2],
  ["a fuel's carbon", ["methane", "CC"], 2.745 / 3.664],
  ["it spills over names", [[["N2O"], [""], ["coke"]], "GWP"], [[265], [""], [{ error: "#N/A" }]]],
]);

refuses("CBAM.FACTOR", [
  ...["CaO", "gypsum", "clinker", "ckd"].map((name) => [
    `the carbon of ${name}`,
    [name, "CC"],
    "#N/A",
    "carbon content",
  ]),
  ["a key of another table", ["CaCO3", "EF"], "#N/A", "a fuel"],
  ["a fuel without NCV per tonne", ["waste tyres", "EF_T"], "#N/A", "Net calorific value"],
  ["coal", ["coal", "EF_T"], "#N/A", "not one substance"],
  ["an empty PFC cell", ["VSS", "OVC"], "#N/A", "SWPB"],
  ["an unknown item", ["coke", "price"], "#N/A", "item"],
  ["a blank name", ["", "EF"], "#VALUE!", "name is blank"],
]);

gives("CBAM.REF_EFFICIENCY", [
  ["electricity in 2015", ["G10", "electricity", 2015], 0.525],
  ["electricity in 2016", ["G10", "electricity", 2016], 0.53],
  ["hot water in 2015", ["diesel", "hot water", 2015], 0.89],
  ["hot water in 2016", ["diesel", "hot_water", 2016], 0.85],
  ["5 points more without return", ["lignite", "steam no return", 1900], 0.86],
  ["exhaust gas", ["biogas", "exhaust", 2100], 0.72],
]);

refuses("CBAM.REF_EFFICIENCY", [
  ["an empty cell, even with 5 points", ["O14", "steam no return", 2015], "#N/A", "2015"],
  ["a broken year", ["S1", "steam", 2015.5], "#VALUE!", "whole"],
  ["shale oil, which Annex IX misprints", ["shale oil", "steam", 2015], "#N/A", "fuel"],
]);

describe.each([fuels, materials, gwp, pfc, referenceEfficiencies])("$id", (table) => {
  test("every name of every row finds that row's figures", () => {
    for (const row of table.rows()) {
      for (const figure of Object.values(table.declaration.figures)) {
        const { name, args } = figure.call(row);
        const byId = outcomeOf(name, ...args);
        for (const alias of row.names) {
          const byName = outcomeOf(name, alias, ...args.slice(1));
          expect([alias, byName]).toEqual([alias, byId]);
        }
      }
    }
  });
});
