import { findFunction, functions } from "../../src/catalogue";
import { attempt } from "../../src/core";
import { searchFactors } from "../../taskpane/factors/search";
import { callFormula, readEntry, typeInput, writeInput } from "../../taskpane/functions/entries";
import { searchFunctions } from "../../taskpane/functions/search";
import { help } from "../../tools/catalogue";

describe("functions", () => {
  const names = (query) => searchFunctions(query, help).map(({ name }) => name);

  test.each([
    ["折算", "HJ.O2_CORRECT"],
    ["anode effect", "CBAM.PFC_SLOPE"],
    ["陽極効果", "CBAM.PFC_SLOPE"],
    ["B.7.1", "CBAM.PFC_SLOPE"],
    ["ＨＪ 76 B11", "HJ.O2_CORRECT"],
    ["flare", "CN.FLARE_CO2"],
  ])("%s finds %s among the first", (query, name) => {
    expect(names(query).slice(0, 4)).toContain(name);
  });

  test("each function comes first for its own name", () => {
    expect(functions.map(({ name }) => name).filter((name) => names(name)[0] !== name)).toEqual([]);
  });

  test("nonsense finds nothing", () => {
    expect([names("qqqq"), names("(*")]).toEqual([[], []]);
  });
});

describe("factors", () => {
  const label = (row) => `${row.table.id.split("/").at(-1)} ${row.id}`;

  test.each([
    ["CWPB", "pfc CWPB"],
    ["7208 China", "default_values CN, 7208"],
    ["7208中国", "default_values CN, 7208"],
    ["china 7208 51 20", "default_values CN, 7208"],
    ["SF6 AR6", "gwp SF6, AR6"],
    ["水泥 烟煤", "cement bituminous_coal"],
    ["CETS steel coke", "steel coke"],
    ["电石渣", "substitutes carbide_slag"],
    ["发电基准值 燃气", "benchmarks gas, 2026"],
    ["华东 2012", "grid east, 2012, average"],
  ])("%s finds %s first", (query, first) => {
    expect(label(searchFactors(query).hits[0])).toBe(first);
  });

  test.each(["natural gas", "天然气", "天然ガス"])(
    "%s sets the standards and their sectors side by side",
    (query) => {
      const { hits, compared } = searchFactors(query);
      expect(new Set(compared.map(({ table }) => table.id))).toEqual(
        new Set([
          "cbam/fuels",
          "cn/fuels",
          "jp/fuels",
          ...["power", "cement", "steel", "aluminium"].map((sector) => `cets/fuels/${sector}`),
        ]),
      );
      expect(hits).toEqual(expect.arrayContaining(compared));
    },
  );

  test("digits inside a customs code are no match", () => {
    expect(searchFactors("2081 China").hits).toEqual([]);
  });
});

describe("the form's fields", () => {
  const gas = findFunction("GHG.GWP").parameters[0].kind;

  test.each([
    ["CH4", { input: "CH4" }],
    ["=CH4", { area: { sheet: "S", row: 3, column: 85, height: 1, width: 1 } }],
    ["b2:b3", { area: { sheet: "S", row: 1, column: 1, height: 2, width: 1 } }],
    ["0101", { input: "0101" }],
    ["99%", { input: "99%" }],
    [
      '{1, "a;b"; , TRUE}',
      {
        input: [
          [1, "a;b"],
          ["", true],
        ],
      },
    ],
  ])("%s is read as meant", (typed, entry) => {
    expect(readEntry(typed, gas, "S")).toEqual(entry);
  });

  test("every example, filled in and read back, gives its result", () => {
    for (const definition of functions) {
      const { parameters } = definition;
      const { example } = help[definition.name];
      const inputs = parameters.map(
        ({ kind }, at) => readEntry(typeInput(example.args[at], kind), kind, "S").input,
      );
      expect(attempt(definition, inputs)).toEqual(attempt(definition, example.args));
    }
  });

  test("text cannot break out of its quotes, and omitted arguments keep their place", () => {
    expect(callFormula("F", [1, null, '")+1', null].map(writeInput))).toBe('=F(1,, """)+1")');
  });
});
