import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { functions, tables } from "../../src/catalogue";
import {
  FIGURES_FILE,
  GONE,
  figureAt,
  figuresOf,
  unlistedChanges,
  unpackFigures,
} from "../../tools/release/figures";

const RELEASES = join(__dirname, "../fixtures/releases");
const SOURCE = join(__dirname, "../../src");
const today = figuresOf({ tables, functions }, SOURCE);
const { data: corrections, errors } = Papa.parse(
  readFileSync(join(__dirname, "corrections.csv"), "utf8"),
  { delimiter: ",", header: true, skipEmptyLines: true },
);
const figuresIn = (version) => unpackFigures(readFileSync(join(RELEASES, version, FIGURES_FILE)));
const asLine = (change) => Papa.unparse([change], { header: false });

test.each(readdirSync(RELEASES))(
  "every figure of release %s stands, or is in test/release/corrections.csv (table,row,column,was,now)",
  (version) => {
    const lines = unlistedChanges(figuresIn(version), today, corrections).map(asLine);
    // As text, which can be pasted into the list.
    expect(lines.join("\n")).toBe("");
  },
);

test("each correction names its source, and the last one of a figure gives today's value", () => {
  expect(errors).toEqual([]);
  expect(corrections.filter(({ source }) => source.trim() === "").map(asLine)).toEqual([]);
  const last = new Map(
    corrections.map((each) => [[each.table, each.row, each.column].join(), each]),
  );
  expect([...last.values()].filter((each) => figureAt(today, each) !== each.now)).toEqual([]);
});

test("no table escapes: each CSV file is in the catalogue", () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith(".csv"));
  const listed = new Set(tables.map(({ declaration }) => declaration.data));
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  expect(files.filter((path) => !listed.has(require(join(SOURCE, path)).default))).toEqual([]);
});

test.each([
  ["cbam/fuels", "lignite", "ncv_gj_per_t", "11.9"],
  ["ghg/gwp", "CH4, AR5", "gwp100", "28"],
  ["code/cems", "FACTORS.pressure.hPa", "value", "100"],
  ["code/hj", "FEWEST_MINUTES", "value", "45"],
  ["code/defaults", "CBAM.PFC_SLOPE collection_efficiency", "value", "1"],
])("the first release has %s %s by name", (table, row, column, value) => {
  expect(figureAt(figuresIn("1.0.0"), { table, row, column })).toBe(value);
});

test("a change, a removal and a new key are noticed until listed, and an addition is not", () => {
  const fuels = (rows, columns = ["ncv"]) => ({ fuels: { columns, rows } });
  const change = (was, now) => ({ table: "fuels", row: "coal", column: "ncv", was, now });
  const changes = (now, ...listed) => unlistedChanges(fuels({ coal: ["25"] }), now, listed);
  expect(changes(fuels({ oil: ["2", "42"], coal: ["1", "25"] }, ["ef", "ncv"]))).toEqual([]);
  for (const now of [{}, fuels({}), fuels({ Coal: ["25"] }), fuels({ coal: ["25"] }, ["gcv"])]) {
    expect(changes(now)).toEqual([change("25", GONE)]);
    expect(changes(now, change("25", GONE))).toEqual([]);
  }
  const changed = fuels({ coal: ["27"] });
  expect(changes(changed)).toEqual([change("25", "27")]);
  expect(changes(changed, change("24", "27"))).toEqual([change("25", "27")]);
  expect(changes(changed, change("25", "26"))).toEqual([change("26", "27")]);
  expect(changes(changed, change("25", "26"), change("26", "27"))).toEqual([]);
});
