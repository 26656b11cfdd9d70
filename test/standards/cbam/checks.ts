import fc from "fast-check";
import { call } from "../../../src/library";
import { expectClose, expectRefusal, outcomeOf } from "../../support/cases";

/** Each row: what it shows, the arguments, the right result. */
export function gives(name, rows) {
  test.each(rows)(`${name}: %s`, (_, args, result) =>
    expectClose(outcomeOf(name, ...args), result),
  );
}

/** Each row: what is refused, the arguments, the error, and a part of its message. */
export function refuses(name, rows) {
  test.each(rows)(`${name} refuses %s`, (_, args, error, fragment) =>
    expectRefusal(name, args, error, fragment),
  );
}

export function law(title, inputs, check) {
  test(title, () => fc.assert(fc.property(inputs, check), { seed: 1773, numRuns: 60 }));
}

/** Numbers with three decimals, as people type them. */
export function between(low, high) {
  return fc.integer({ min: low * 1000, max: high * 1000 }).map((value) => value / 1000);
}

/** Calls a function with each column of `rows` as one range. */
export function callColumns(name, rows, ...rest) {
  return call(name, ...rows[0].map((_, at) => rows.map((row) => [row[at]])), ...rest);
}
