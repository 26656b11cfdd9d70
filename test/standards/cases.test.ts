import { caseFiles, expectCase, outcomeOf, readCases, withNullBlanks } from "../support/cases";

describe.each(caseFiles)("%s", (file) => {
  test.each(readCases(file))("$fn: $source", (each) => {
    expectCase(outcomeOf(each.fn, ...each.args), each);
    expectCase(outcomeOf(each.fn, ...withNullBlanks(each.args)), each);
  });
});
