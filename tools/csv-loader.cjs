// Turns a table's CSV file into its columns at build time: no parser ships, and columns
// compress far better than rows. src/core/columns.ts unpacks them. The build and Jest both use it.
const Papa = require("papaparse");

/** Shorter tables gain nothing from packing. */
const LONG = 1000;
const ZERO = "0".charCodeAt(0);
/** The largest number that one character holds, short of the surrogates. */
const MOST = 0xd7ff - ZERO;

/** @type {(cells: string[]) => object} */
function asRuns(cells) {
  const places = new Map([...new Set(cells)].map((cell, place) => [cell, place]));
  const starts = [...cells.keys()].filter((at) => cells[at] !== cells[at - 1]);
  const characters = (numbers) => numbers.map((each) => String.fromCharCode(ZERO + each)).join("");
  return {
    values: [...places.keys()].join("\t"),
    picks: characters(starts.map((start) => places.get(cells[start]))),
    lengths: characters(starts.map((start, run) => (starts[run + 1] ?? cells.length) - start)),
  };
}

/**
 * A column as the sum of the two before it, if it mostly is and every cell comes back exactly.
 * @type {(columns: [name: string, cells: string[]][]) => object | undefined}
 */
function asTotal([[firstName, first], [secondName, second], [, cells]]) {
  const decimals = /^\d+\.(\d{1,9})$/.exec(cells[0])?.[1].length;
  if (!decimals) return undefined;
  const scale = 10 ** decimals;
  const sums = cells.map((_, at) => Number(first[at]) + Number(second[at]));
  const rest = cells.map((cell, at) => Math.round((Number(cell) - sums[at]) * scale));
  const exact = cells.every((cell, at) => (sums[at] + rest[at] / scale).toFixed(decimals) === cell);
  if (!exact || rest.filter(Boolean).length > cells.length / 2) return undefined;
  return { parts: [firstName, secondName], decimals, rest: asRuns(rest.map(String)) };
}

/**
 * @param {string} source
 * @returns {string}
 */
module.exports = function csvToModule(source) {
  const { data, errors } = Papa.parse(source, { delimiter: ",", skipEmptyLines: true });
  const [header, ...rows] = data;
  const bad = rows.findIndex((row) => row.length !== header.length || row.join().includes("\t"));
  if (errors.length > 0) throw new Error(`Line ${errors[0].row + 1}: ${errors[0].message}`);
  if (bad >= 0) throw new Error(`Line ${bad + 2} needs ${header.length} cells, and no tab`);
  const columns = header.map((name, at) => [name, rows.map((row) => row[at])]);
  const packed = columns.map(([name, cells], at) => {
    if (rows.length < LONG || rows.length > MOST) return [name, cells.join("\t")];
    return [name, (at >= 2 && asTotal(columns.slice(at - 2))) || asRuns(cells)];
  });
  return `export default ${JSON.stringify(Object.fromEntries(packed))};`;
};
