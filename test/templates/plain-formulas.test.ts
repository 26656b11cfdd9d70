import { findFunction } from "../../src/catalogue";
/** What makes a template readable to a verifier. Nothing is calculated here. */
import { call } from "../../src/library";
import { areaName } from "../../src/sheets/address";
import { guardBlanks, ourCalls } from "../../src/sheets/blanks";
import { callSites, tokenise } from "../../src/sheets/formula";
import { templates } from "../../tools/catalogue";
import { chainDepth, distinctFormulas, formulasOf } from "../support/formulas";

/** In Excel each dependent call of ours waits about half a second. The probe is one link. */
const DEEPEST_CHAIN = 6;
const HIDING = /^(IFERROR|ISERROR|ISERR|ISNUMBER|LET)$/;

function where({ sheet, formula, ...cell }) {
  return `${sheet}!${areaName({ ...cell, height: 1, width: 1 })} (${formula.length}) ${formula}`;
}

function sizesOf(template, choose) {
  return Object.fromEntries(Object.entries(template.sizes).map(([id, size]) => [id, choose(size)]));
}

describe.each(templates.filter(({ probe }) => probe))("$id", (template) => {
  const larger = sizesOf(template, (size) => Math.min(size.default + 7, size.max));
  const layouts = {
    empty: template.layOut(),
    example: template.layOut({ example: true }),
    smallest: template.layOut({ sizes: sizesOf(template, ({ min = 1 }) => min) }),
    larger: template.layOut({ sizes: larger }),
  };

  test.each(["empty", "example", "smallest"])(
    "%s: median 80 characters, 95%% 200, longest 400",
    (kind) => {
      const cells = distinctFormulas(layouts[kind].book);
      const over = (length) => cells.filter(({ formula }) => formula.length > length);
      expect(over(400).map(where)).toEqual([]);
      expect(over(200).length > cells.length * 0.05 ? over(200).map(where) : []).toEqual([]);
      expect(over(80).length).toBeLessThan(cells.length / 2);
    },
  );

  // Only these have formulas that list a cell for each block.
  if (template.id.startsWith("cets-"))
    test("largest: longest 400", () => {
      const book = template.build({ sizes: sizesOf(template, ({ max }) => max) });
      expect(
        formulasOf(book)
          .filter(({ formula }) => formula.length > 400)
          .map(where),
      ).toEqual([]);
    });

  test("a cell has at most one call of ours: in plain view, with plain arguments, not merged", () => {
    const { book } = layouts.larger;
    const faults = formulasOf(book).filter(({ formula, sheet, row, column }) => {
      const [ours, ...more] = ourCalls(formula);
      if (!ours) return false;
      const sites = callSites(formula);
      const { merges = [] } = book.sheets.find(({ name }) => name === sheet);
      return (
        more.length > 0 ||
        sites.some(
          ({ name, start, end }) => HIDING.test(name) && start < ours.start && end > ours.end,
        ) ||
        // These could hand on an empty cell, past the guard.
        sites.some(
          ({ name, start, end }) =>
            /^(IF|INDEX|XLOOKUP|CHOOSE)$/.test(name) &&
            start > ours.start &&
            end < ours.end &&
            !/#,/.test(formula.slice(start, end)),
        ) ||
        merges.some((area) => area.row === row && area.column === column)
      );
    });
    expect(faults.map(where)).toEqual([]);
  });

  test("every call with a dot is ours, as the builder takes it to be", () => {
    const calls = formulasOf(layouts.example.book).flatMap(({ formula }) => ourCalls(formula));
    expect(calls.filter(({ name }) => !findFunction(name))).toEqual([]);
  });

  test("it has no circle, and its chains of our functions are short at any size", () => {
    const depths = Object.values(layouts).map(chainDepth);
    expect(Math.max(...depths)).toBeLessThanOrEqual(DEEPEST_CHAIN);
  });

  test("the cure for blanks gives the formulas of a guarded copy, with no cell passed bare", () => {
    const guarded = formulasOf(template.build({ example: true, guardBlanks: true })).map(
      ({ formula }) => formula,
    );
    expect(formulasOf(layouts.example.book).map(({ formula }) => guardBlanks(formula))).toEqual(
      guarded,
    );
    const args = guarded
      .flatMap((formula) => ourCalls(formula))
      .flatMap((site) => site.args.map(({ text }) => tokenise(text)));
    const isBare = ([first, ...rest]) =>
      rest.length === 0 &&
      /^(reference|name)$/.test(first?.type) &&
      !first.spill &&
      !/^(TRUE|FALSE)$/.test(first.text);
    expect(args.filter(isBare)).toEqual([]);
  });

  test("its probe tells an empty cell from 0", () => {
    const [formula, expected] = template.probe;
    const [{ name, args }] = ourCalls(formula);
    const [, row, column] = /^INDEX\(.*,(\d+),(\d+)\)$/.exec(formula) ?? [];
    const given = (blank) => (row ? whole(blank)[row - 1][column - 1] : whole(blank));
    const whole = (blank) =>
      call(
        name,
        ...args.map(({ text }) =>
          text === "[!blank]" || text === "" ? (text ? blank : null) : JSON.parse(text),
        ),
      );
    expect(given(null) / expected).toBeCloseTo(1, 7);
    expect(Math.abs(given(0) / expected - 1)).toBeGreaterThan(0.001);
  });
});
