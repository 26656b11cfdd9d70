import { metadata } from "../../tools/site/metadata";
import { families, functions } from "../../src/catalogue";
import { LANGUAGES, isUnconfirmed } from "../../src/core";
import { savedName } from "../../src/sheets/formula";

const BASE = "https://example.com/tools/formulas/";
const ANY_MATRIX = { type: "any", dimensionality: "matrix" };
const entryOf = (name, language = "en") =>
  metadata(BASE, language).functions.find(({ id }) => id === name);

describe.each(LANGUAGES)("functions.json in %s", (language) => {
  const file = metadata(BASE, language);

  test("it lets error cells in, and has no flag that crashes Excel 2021", () => {
    expect(Object.keys(file)).toEqual(["allowErrorForDataTypeAny", "functions"]);
    expect(file.allowErrorForDataTypeAny).toBe(true);
  });

  test("it has every function under its untranslated dotted name", () => {
    expect(file.functions.map(({ id, name }) => [id, name])).toEqual(
      functions.map(({ name }) => [name, name]),
    );
  });

  test("every entry keeps Excel's rules, since one bad entry fails them all", () => {
    for (const { description, helpUrl, parameters, result, options } of file.functions) {
      expect(description).toMatch(/^.{5,255}$/);
      expect(helpUrl).toMatch(`${BASE}help/${language}/`);
      expect(result).toEqual(ANY_MATRIX);
      expect(options).toEqual({ requiresAddress: true });
      for (const parameter of parameters) {
        expect(parameter).toMatchObject(ANY_MATRIX);
        expect(parameter.name).toMatch(/^[a-z]\w{0,63}$/i);
        expect(parameter.description).toMatch(/^.{5,255}$/);
      }
      const optional = parameters.map((parameter) => !!parameter.optional);
      expect(optional).toEqual([...optional].sort());
    }
  });
});

test.each([undefined, ...families.map(({ id }) => id)])(
  "the ids of the add-in for %s are valid and distinct as saved",
  (family) => {
    const ids = metadata(BASE, "en", family).functions.map(({ id }) => id);
    for (const id of ids) {
      expect(id).toMatch(/^[A-Z][A-Z\d_.]{2,63}$/);
      expect(id).not.toMatch(/^[A-Z]{1,3}\d+$/);
    }
    expect(new Set(ids.map(savedName)).size).toBe(ids.length);
  },
);

test("a family's namespace and ids spell the same names as the main add-in's", () => {
  const names = families.flatMap(({ id }) =>
    metadata(BASE, "en", id).functions.map(({ name }) => `${id}.${name}`),
  );
  expect(names).toEqual(functions.map(({ name }) => name));
});

test("an argument's help gives its limits, unit and default", () => {
  const help = (at, language?) => entryOf("CBAM.PFC_SLOPE", language).parameters[at].description;
  expect(help(0)).toMatch("from 0 to 1440 (min/cell-day)");
  expect(help(4)).toMatch("Default: 100%");
  expect(help(4, "zh")).toMatch("默认值：100%");
});

test("exactly the functions with an unconfirmed source are marked so", () => {
  const marked = metadata(BASE, "en").functions.filter(({ description }) =>
    description.startsWith("[Source unconfirmed]"),
  );
  const unconfirmed = functions.filter(({ source }) => isUnconfirmed(source.check));
  expect(marked.map(({ id }) => id)).toEqual(unconfirmed.map(({ name }) => name));
});
