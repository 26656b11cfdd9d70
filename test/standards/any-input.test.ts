import fc from "fast-check";
import { functions } from "../../src/catalogue";
import { Fault, LANGUAGES, attempt } from "../../src/core";
import { explain } from "../../src/core/explain";
import { help } from "../../tools/catalogue";

const awkward = fc.oneof(
  fc.constantFrom(
    null,
    undefined,
    "",
    " ",
    true,
    false,
    "text",
    "1,186",
    "50%",
    "-",
    "constructor",
  ),
  fc.constantFrom({ error: "#N/A" }, { error: "#DIV/0!" }, "2026-03-01 24:00", "__proto__"),
  fc.constantFrom(
    0,
    -0,
    1,
    -1,
    0.5,
    21,
    100,
    2026,
    46082,
    1e15,
    1e308,
    -1e308,
    5e-324,
    NaN,
    Infinity,
  ),
  fc.double({ min: -10, max: 2000, noNaN: true }),
);
const anyRange = fc.integer({ min: 1, max: 4 }).chain((width) =>
  fc.array(fc.array(awkward, { minLength: width, maxLength: width }), {
    minLength: 1,
    maxLength: 6,
  }),
);

/** Mostly the example's own cells, so that bad ones reach past the first check. */
function around(given) {
  const spoil = (cell) => fc.oneof({ weight: 8, arbitrary: fc.constant(cell) }, awkward);
  const grid = Array.isArray(given) ? given : [[given], [given]];
  return fc.oneof(
    { weight: 8, arbitrary: fc.constant(given) },
    { weight: 2, arbitrary: awkward },
    fc.tuple(...grid.map((row) => fc.tuple(...row.map(spoil)))),
    awkward.map((cell) => grid.map((row) => row.map(() => cell))),
    anyRange,
  );
}

function isSound(cell) {
  if (cell instanceof Fault) {
    const messages = LANGUAGES.map((language) => cell.message(language));
    return messages.every((message) => message !== "" && !/undefined|\[object/.test(message));
  }
  if (typeof cell === "number") return Number.isFinite(cell) && !Object.is(cell, -0);
  return typeof cell === "boolean" || (typeof cell === "string" && !/^#|undefined/.test(cell));
}

test.each(functions)("$name gives a finite result or one of our errors", (definition) => {
  const inputs = definition.parameters.map((_, at) =>
    around(help[definition.name].example.args[at]),
  );
  const property = fc.property(fc.tuple(...inputs), (args) => {
    const outcome = attempt(definition, args);
    const rows = Array.isArray(outcome) ? outcome : [[outcome]];
    expect(rows.flat().filter((cell) => !isSound(cell))).toEqual([]);
    expect(new Set(rows.map((row) => row.length)).size).toBe(1);
    // Tracing must not change a result.
    expect(explain(definition, args).outcome).toEqual(outcome);
  });
  fc.assert(property, { seed: 76, numRuns: 100 });
});

test("the catalogue names each function once", () => {
  expect(new Set(functions.map(({ name }) => name)).size).toBe(functions.length);
});

test("no argument takes a number that is not finite, which a program can pass", () => {
  const takes = (kind, cell) => {
    try {
      // Some pass a cell on, to be read with the rest of its row.
      return typeof kind.read(cell) === "number";
    } catch (thrown) {
      if (thrown instanceof Fault) return false;
      throw thrown;
    }
  };
  const lax = functions.flatMap(({ name, parameters }) =>
    parameters
      .filter(({ kind }) => [NaN, Infinity, -Infinity].some((cell) => takes(kind, cell)))
      .map((parameter) => `${name} ${parameter.name}`),
  );
  expect(lax).toEqual([]);
});
