import { findFunction, functions } from "../../src/catalogue";
import { Fault, isBlank } from "../../src/core";
import { argumentsAt, explain, isSpread, showFigure } from "../../src/core/explain";
import { help } from "../../tools/catalogue";

const explained = (name, ...args) => explain(findFunction(name), args);

describe.each(functions)("$name", (definition) => {
  const { args } = help[definition.name].example;
  const spread = isSpread(definition, args);
  const explanation = explain(definition, spread ? argumentsAt(args, { row: 0, column: 0 }) : args);

  test("no argument that the example gives is left as a symbol", () => {
    expect(explanation.outcome).not.toBeInstanceOf(Fault);
    expect(explanation.equation).not.toEqual(definition.equation);
    const rightSides = explanation.equation.map((line) => line.replace(/^.*? = /, "")).join(" ");
    const words = rightSides.match(/[\p{L}_][\p{L}\p{Nd}_]*\(?/gu) ?? [];
    const given = definition.parameters.filter(
      ({ name }, at) => ![args[at]].flat(2).every((each) => isBlank(each) || each === name),
    );
    expect(given.map(({ name }) => name).filter((name) => words.includes(name))).toEqual([]);
  });

  test("each default has a value and a source", () => {
    const lacking = explanation.citations.filter(({ value, source }) => value === "" || !source);
    expect(lacking).toEqual([]);
  });
});

test("values, defaults and results stand in the equation", () => {
  const {
    equation,
    arguments: read,
    citations,
  } = explained("CBAM.PFC_SLOPE", 0.2, 99000, "cwpb", null, 0.99);
  expect(equation[0]).toBe("CF4 = 0.2 × 0.143 / 1000 × 99000 / 99% = 2.86");
  expect(read[4].cells).toEqual([{ came: "0.99", understood: "99%" }]);
  expect(read[2].cells[0]).toMatchObject({ came: '"cwpb"', understood: "CWPB" });
  expect(citations.map(({ value }) => value)).toEqual([0.143, 0.121, 6630, 11100]);
});

test("a sum shows its terms, without the rows that it skipped", () => {
  const { equation, sums } = explained(
    "GHG.UNCERTAINTY_SUM",
    [[600], [""], [-400]],
    [[0.02], [""], [0.04]],
  );
  expect(equation[0]).toBe("total = Σ {600; -400} = 200");
  expect(sums[0].terms.map(({ row }) => row)).toEqual([1, 3]);
});

test("a long range is cut, and says so", () => {
  const values = Array.from({ length: 1000 }, (_, at) => [at + 1]);
  const { equation, arguments: read } = explained("GHG.UNCERTAINTY_SUM", values, 0.01);
  expect(equation[0]).toBe("total = Σ {1; 2; 3; 4; 5; 6; …} = 500500");
  expect(read[0].size).toEqual({ height: 1000, width: 1, filled: 1000 });
});

test("a negative value is bracketed only beside an operator", () => {
  expect(explained("GHG.ROUND", -2.5, 0).equation[0]).toContain("round(-2.5, 0,");
  expect(explained("GHG.CONVERT", -2, "t", "kg").equation.join()).toContain("(-2) ×");
});

test("a refused call still shows what came", () => {
  const { outcome, arguments: read } = explained("CBAM.PFC_SLOPE", "a lot", 1, "CWPB");
  expect(outcome.message("en")).toMatch(/^aem is "a lot"/);
  expect(read[0].cells).toEqual([{ came: '"a lot"' }]);
});

test("figures lose their noise but no whole digit", () => {
  expect([0.1 + 0.2, 123456789012.4, 1 / 3].map(showFigure)).toEqual([
    "0.3",
    "123456789012",
    "0.3333333333",
  ]);
});
