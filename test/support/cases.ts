import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { call } from "../../src/library";

const FOLDER = join(__dirname, "../cases");

export const caseFiles = readdirSync(FOLDER).filter((file) => file.endsWith(".json"));

export function readCases(file) {
  return JSON.parse(readFileSync(join(FOLDER, file), "utf8"));
}

/** Newer Excel builds send a blank cell as null. */
export function withNullBlanks(input) {
  if (Array.isArray(input)) return input.map(withNullBlanks);
  return input === "" ? null : input;
}

/** What the library gives, with a thrown error as `{ error, message }`. */
export function outcomeOf(name, ...args) {
  try {
    return call(name, ...args);
  } catch (thrown) {
    if (!thrown.code) throw thrown;
    return { error: thrown.code, message: thrown.message };
  }
}

/** Numbers within `tol`, or 1e-9 relative; anything else exactly. In rows, null is not checked. */
export function expectClose(actual, expected, tol?) {
  if (Array.isArray(expected)) {
    expect(actual).toHaveLength(expected.length);
    expected.forEach((item, at) => item === null || expectClose(actual[at], item, tol));
  } else if (typeof expected !== "number" || typeof actual !== "number") {
    expect(actual).toEqual(expected);
  } else if (!(Math.abs(actual - expected) <= (tol ?? 1e-9 * Math.abs(expected)))) {
    expect(actual).toBe(expected);
  }
}

/** Checks an outcome, shaped as `outcomeOf` gives it, against a case. */
export function expectCase(outcome, { expect: expected, error, at, tol }) {
  if (error) expect(outcome).toMatchObject({ error, message: expect.stringMatching(/\S/) });
  else expectClose(at ? outcome[at[0]]?.[at[1]] : outcome, expected, tol);
}

/** Checks that a call is refused with this code, and a message that holds each fragment. */
export function expectRefusal(name, args, error, ...fragments) {
  const outcome = outcomeOf(name, ...args);
  expect(outcome).toMatchObject({ error });
  for (const fragment of fragments) expect(outcome.message).toMatch(fragment);
}

/** A column of cells. */
export function column(...cells) {
  return cells.map((cell) => [cell]);
}
