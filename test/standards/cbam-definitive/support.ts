import { findFunction } from "../../../src/catalogue";
import { explain } from "../../../src/core/explain";
import { call } from "../../../src/library";
import { expectClose } from "../../support/cases";

export const QUICK = { seed: 2026, numRuns: 100 };

/** Checks the value column of a spill. */
export function expectValues(name, args, expected) {
  const values = call(name, ...args).map(([, value]) => value);
  expectClose(values, expected);
}

export function citationsOf(name, ...args) {
  return explain(findFunction(name), args).citations;
}
