/** The cross-sectoral correction factor is 1 in every year so far, so no case can tell how it enters. */
import { caseFiles, expectClose, readCases } from "../../support/cases";

/** A library of its own, in which one column of the years' table is smaller in 2026 and 2027. */
function callWithSmaller(column?) {
  let call;
  jest.isolateModules(() => {
    const { years } = jest.requireActual("../../../src/standards/cbam/definitive/tables");
    if (column) [0.8, 0.6].forEach((share, year) => (years.numbersOf(column)[year] *= share));
    ({ call } = jest.requireActual("../../../src/library"));
  });
  return ({ fn, args }) => call(fn, ...args);
}

const [usual, byCscf, byFactor] = [undefined, "cscf", "cbam_factor"].map(callWithSmaller);
const cases = caseFiles.flatMap(readCases).filter(({ error }) => !error);

test.each(["CBAM.SEFA", "CBAM.SEFA_DEFAULT", "CBAM.IMPORT_LINES", "CBAM.FORECAST", "CBAM.HOLDING"])(
  "in %s it lowers free allocation just as the CBAM factor does",
  (name) => {
    const own = cases.filter(({ fn }) => fn === name);
    expect(own.map(byCscf)).not.toEqual(own.map(usual));
    expectClose(own.map(byCscf), own.map(byFactor));
  },
);
