import { functions } from "../../src/catalogue";
import { caseFiles, expectCase, outcomeOf, readCases, withNullBlanks } from "../support/cases";

describe.each(caseFiles)("%s", (file) => {
  test.each(readCases(file))("$fn: $source", (each) => {
    expectCase(outcomeOf(each.fn, ...each.args), each);
    expectCase(outcomeOf(each.fn, ...withNullBlanks(each.args)), each);
  });
});

test("every function has a case that expects a result", () => {
  const cases = caseFiles.flatMap(readCases).filter(({ error }) => !error);
  const covered = new Set(cases.map(({ fn }) => fn));
  expect(functions.map(({ name }) => name).filter((name) => !covered.has(name))).toEqual([]);
});
