import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { cellsOf } from "../../src/core/columns";
import csvToModule from "../../tools/csv-loader.cjs";

const STANDARDS = join(__dirname, "../../src/standards");
const pack = (source) => JSON.parse(csvToModule(source).slice("export default ".length, -1));

function expectSameCells(source) {
  const [header, ...rows] = Papa.parse(source, { delimiter: ",", skipEmptyLines: true }).data;
  const data = pack(source);
  expect(Object.keys(data)).toEqual(header);
  header.forEach((name, at) =>
    expect(cellsOf(data, name).join("\n")).toBe(rows.map((row) => row[at]).join("\n")),
  );
}

test("every cell of every table comes back as its file has it", () => {
  const files = readdirSync(STANDARDS, { recursive: true }).filter((path) => path.endsWith(".csv"));
  expect(files.length).toBeGreaterThan(40);
  for (const path of files) expectSameCells(readFileSync(join(STANDARDS, path), "utf8"));
});

test.each([
  ["0.10,0.20,0.31", true],
  ["0.10,,26.64", true],
  ["0.10,0.20,-0.30", true],
  ["0.10,0.20,", false],
  ["0.10,0.20,0.3", false],
  ["0.10,0.20,0.305", false],
  ["n/a,0.20,0.30", false],
])("a long table keeps the total of the row %s", (row, asTotal) => {
  const source = ["a,b,total", ...Array(1000).fill("0.10,0.20,0.30"), row].join("\n");
  expect("parts" in pack(source).total).toBe(asTotal);
  expectSameCells(source);
});
