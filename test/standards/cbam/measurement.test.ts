import fc from "fast-check";
import { findFunction } from "../../../src/catalogue";
import { explain } from "../../../src/core/explain";
import { call } from "../../../src/library";
import { column, expectClose } from "../../support/cases";
import { between, callColumns, gives, law, refuses } from "./checks";

const hours = [
  column(190, 200, "", 210, 999, "off", ""),
  column(1e6, 1e6, 1e6, 1e6, 1e6, 0, ""),
  column(1, 0.8, "", "90%", 0.79, "off", ""),
];

gives("CBAM.CEMS", [
  ["gaps take mean + 2 s of the valid rows", hours, 1040],
  ["or the substitute given", [...hours, 0], 600],
  ["the biomass part", [...hours, null, 0.25, "biomass"], 260],
  ["operating rows", [...hours, null, null, "hours"], 5],
  ["gaps", [...hours, null, null, "substituted"], 2],
  ["a count needs no substitute", ["", 5, null, null, null, "substituted"], 1],
  ["one availability for all rows", [column(1, "", 2), column(1e6, "", 1e6), 0.5, 7], 14],
  ["80% in decimal", [100, 1e6, 0.7 + 0.1], 100],
  ["both limits, and text", [column(0, 2000, "1.5"), column(1e6, 1e6, "2 000 000")], 2003],
  ["a plant that stood still", [column("", { error: "#N/A" }), column(0, 0)], 0],
]);
refuses("CBAM.CEMS", [
  ["a lost volume", [column(1, 2), column(1, "")], "#VALUE!", /row 2.*balance/],
  [
    "a row with availability alone",
    [column(1, ""), column(1, ""), column(1, 1)],
    "#VALUE!",
    "row 2",
  ],
  ["one volume for many rows", [column(1, 2), 1000], "#VALUE!", "same size"],
  ["one concentration for many rows", [1, column(1, 2)], "#VALUE!", "same size"],
  [
    "a short availability",
    [column(1, 2, 3), column(1, 2, 3), column(1, 1)],
    "#VALUE!",
    "availability",
  ],
  ["no rows", [column("", ""), column("", "")], "#VALUE!", "No cell"],
  ["mg/Nm³", [column(1, 2000.1), column(1, 1)], "#VALUE!", /row 2.*mg/],
  ["a negative concentration", [-1, 1], "#VALUE!", "concentrations"],
  ["a negative volume", [1, -1], "#VALUE!", "volumes"],
  ["an error cell", [column(1, 2, { error: "#N/A" }), column(1, 1, 1)], "#N/A", "row 3"],
  ["a gap beside one valid row", [column(1, ""), column(1, 1)], "#N/A", "at least 2"],
]);

test("CBAM.CEMS takes a year of minutes", () => {
  const year = (value) => Array.from({ length: 525600 }, () => [value]);
  expectClose(call("CBAM.CEMS", year(0.1), year(2000)), 105.12, 1e-12);
});

test("Explain shows the concentration that each CEMS row took", () => {
  const [{ terms, total }] = explain(findFunction("CBAM.CEMS"), hours).sums;
  expect(terms.map(({ values }) => values.C)).toEqual([
    "190",
    "200",
    "220",
    "210",
    "220",
    undefined,
  ]);
  expectClose(total, 1040);
});

const periods = fc.array(fc.tuple(between(0, 500), between(1, 1e5)), { minLength: 2 });
law("a gap anywhere takes CBAM.CEMS_SUBSTITUTE", periods, (rows) => {
  const filler = call(
    "CBAM.CEMS_SUBSTITUTE",
    rows.map(([value]) => [value]),
  );
  expectClose(
    callColumns("CBAM.CEMS", [["", 500], ...rows]),
    callColumns("CBAM.CEMS", [[filler, 500], ...rows.toReversed()]),
  );
});

const readings = (count) => [Array(count).fill(5)];
gives("CBAM.CEMS_HOUR", [["48 of 60", [readings(48), 60], 5]]);
refuses("CBAM.CEMS_HOUR", [
  ["47 of 60", [readings(47), 60], "#N/A", "47 of 60"],
  ["none", ["", 1], "#N/A", "0 of 1"],
  ["61 of 60", [readings(61), 60], "#VALUE!", "max_points"],
]);
gives("CBAM.CEMS_SUBSTITUTE", [["any unit, far from 0", [column(1e9 - 1, 1e9, 1e9 + 1)], 1e9 + 2]]);
refuses("CBAM.CEMS_SUBSTITUTE", [["none", [column("", "")], "#N/A", "found 0"]]);
refuses("CBAM.CEMS_INDIRECT", [["none", [""], "#VALUE!", "No cell"]]);

gives("CBAM.N2O_CO2E", [
  ["halves round up twice", [2.4995], 663],
  ["sources are added before rounding", [column(1.2497, "", 1.2498)], 663],
  ["just below the half", [2.4994], 662],
]);
gives("CBAM.FLUE_GAS_FLOW", [
  ["no oxygen", [1000, 0], 790.5],
  ["air itself", [1000, 20.95], 1000],
  ["text below 0.5%", [999, "0.1%"], 790.5],
]);

gives("CBAM.AEM", [["a whole day", [14.4, 100], 1440]]);
gives("CBAM.PFC_SLOPE", [
  ["fugitive CF4", [1, 1000, "VSS", null, 80, "CF4"], 0.0725],
  ["an own fraction beside a key", [1, 1000, "VSS", 0.5, null, "C2F6"], 0.029],
  ["a fraction of 0", [1, 1000, 2, 0], 13260],
]);
refuses("CBAM.PFC_SLOPE", [
  ["cells without factors", [1, 1, "PFPB MW", 0.1], "#N/A", /Measure them.*CWPB/],
  ["a number without a fraction", [1, 1, 0.1], "#VALUE!", "c2f6_fraction"],
  ["no collection", [1, 1, "CWPB", null, 0], "#VALUE!", "collection_efficiency"],
]);
gives(
  "CBAM.PFC_OVERVOLTAGE",
  [95, 0.95, "95%"].map((typed) => [
    `SWPB at ${typed}`,
    [1.9, typed, 1000, "SWPB", null, null, "C2F6"],
    0.018396,
  ]),
);
refuses("CBAM.PFC_OVERVOLTAGE", [["Søderberg cells", [1, 95, 1, "HSS"], "#N/A", "CBAM.PFC_SLOPE"]]);

const check = (title, args, verdict, required, recommended) => [
  title,
  args,
  [
    ["Verdict", verdict],
    ["Required", required],
    ["Recommended", recommended],
  ],
];
gives("CBAM.UNCERTAINTY_CHECK", [
  check("a large source on its limit", [0.025, "CEMS", 100001], "meets", 0.075, 0.025),
  check("a minor source on its limit", [0.1, "CEMS minor", 2e5], "improve", 0.1, 0.025),
  check("a minor source above it", [0.101, "CEMS minor", 0], "fails", 0.1, "none"),
  check("a PFC factor ignores emissions", [0.151, "PFC factor", "n/a"], "fails", 0.15, "none"),
  check("a large stream", [0.016, "activity data", 500001], "improve", "none", 0.015),
  check("a small stream", [0.074, "activity data", 9999], "meets", "none", 0.075),
  check("a middle stream at 1.5%", [0.015, "activity data", 10000], "meets", "none", "none"),
  check("a middle stream between", [0.074, "activity data", 10000], "judge", "none", "none"),
  check("a middle stream at 7.5%", [0.075, "activity data", 500000], "improve", "none", "none"),
]);
refuses("CBAM.UNCERTAINTY_CHECK", [
  ["no emissions", [0.01, "CEMS"], "#VALUE!", "emissions is blank"],
]);
