import { findFunction, functions, loadHelp, loadTemplates, tables } from "../../src/catalogue";
import { LANGUAGES } from "../../src/core";
import { explain } from "../../src/core/explain";
import { call } from "../../src/library";
import { help, templates } from "../../tools/catalogue";
import { expectClose } from "../support/cases";

function expectTranslated(text) {
  for (const language of LANGUAGES) expect(text[language].trim()).not.toBe("");
  if (!/[a-z]{4,} [a-z]{2,}/.test(text.en)) return;
  expect(text.zh).toMatch(/\p{Script=Han}/u);
  expect(text.ja).toMatch(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u);
}

test("hosts load the same help and templates as scripts and tests do", async () => {
  expect(await loadHelp()).toEqual(help);
  expect(Object.keys(help).sort()).toEqual(functions.map(({ name }) => name).sort());
  expect((await loadTemplates()).map(({ id }) => id)).toEqual(templates.map(({ id }) => id));
});

describe.each(functions)("$name", (definition) => {
  const { name, parameters } = definition;
  const { summary, args, notes = [], example } = help[name];

  test("its example gives its result", () => {
    const result = call(name, ...example.args);
    const shown = Array.isArray(example.result) ? result.slice(0, example.result.length) : result;
    expectClose(shown, example.result);
  });

  test("its help is whole in three languages", () => {
    [summary, ...notes, ...Object.values(args)].forEach(expectTranslated);
    expect(Object.keys(args)).toEqual(parameters.map((each) => each.name));
    expect(summary.en.length).toBeLessThanOrEqual(180);
  });

  test("required arguments come first", () => {
    const flags = parameters.map(({ optional }) => optional);
    expect(flags).toEqual([...flags].sort());
  });

  test("Explain puts the example's values into the equation, and sources each default", () => {
    const { equation, citations } = explain(definition, example.args);
    expect(equation).not.toEqual(definition.equation);
    for (const { source } of citations) expect(source).not.toBe("");
  });
});

describe.each(tables)("table $id", (table) => {
  const { title, figures } = table.declaration;

  test("its rows have distinct keys", () => {
    expect(new Set(table.rows().map((row) => row.id)).size).toBe(table.rows().length);
  });

  test("its labels are translated", () => {
    [title, ...Object.values(figures).map(({ label }) => label)].forEach(expectTranslated);
  });

  test("each live formula gives the table's own figure", () => {
    for (const [column, figure] of Object.entries(figures)) {
      for (const row of table.rows().filter((each) => each.text(column) !== "")) {
        const formula = figure.call?.(row);
        if (!formula) continue;
        expect(findFunction(formula.name)).toBeDefined();
        // A table in points gives a fraction in a cell.
        const { value, unit } = row.citation(column);
        expectClose(call(formula.name, ...formula.args), unit === "%" ? value / 100 : value);
      }
    }
  });
});
