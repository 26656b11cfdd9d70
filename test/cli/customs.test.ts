import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tablesIn } from "../../src/files/tables";
import { csv } from "../imports/cems/support";
import { EXPECTED, lines, samplePath } from "../imports/customs/support";
import { cli } from "../support/cli";
import { formatErrors } from "../support/open-xml";

const folder = mkdtempSync(join(tmpdir(), "customs-"));
const output = join(folder, "out.xlsx");
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, rows) {
  writeFileSync(join(folder, name), csv(rows, ";"));
  return join(folder, name);
}

async function sheetsIn(path) {
  const tables = await tablesIn(new Uint8Array(readFileSync(path)));
  return Object.fromEntries(
    tables.map((table) => [table.name, [...table.batches()].flatMap(({ rows }) => rows)]),
  );
}

test("open questions are named with their flags, and block the workbook", async () => {
  const path = samplePath("broker-de.csv");
  const json = await cli("customs", path, "--json");
  expect([json.status, JSON.parse(json.stdout)]).toEqual([
    0,
    {
      lines_read: 58,
      questions: ["importer"],
      warnings: expect.arrayContaining([expect.stringContaining("other brokers")]),
    },
  ]);
  const { status, stdout, stderr } = await cli("customs", path, "-o", output);
  expect([status, stdout, existsSync(output)]).toEqual([1, "", false]);
  expect(stderr).toMatch(/needs answers first.*\[--importer DE0+1\|DE0+2\]$/);
});

test.each([
  ["--importer DE7", 1, /^--importer: "DE7" is not one of/],
  ["--year 2025", 1, /^--year: "2025" is not one of 2026/],
  ["--assumed-price cheap", 1, /^--assumed-price: /],
  ["--column Z=mass", 1, /"Z" is not one of A, B/],
  ["--column N=weight", 2, /one of code, taric, origin/],
  ["--sheet Lines", 1, /does not apply/],
  ["--origin TR=Atlantis", 1, /^--origin tr: /],
])("%s is refused", async (flags, status, message) => {
  expect(await cli("customs", samplePath("broker-de.csv"), ...flags.split(" "))).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test("an answer that the file overrules is warned of", async () => {
  const { stdout } = await cli("customs", saved("kg.csv", lines({})), "--unit", "t");
  expect(stdout).toMatch(/--unit was not used.*Mass towards the 50 t: 60 t/s);
});

test("several files make one workbook with the JSON's figures, in which their text stays text", async () => {
  const line = { mrn: "=1+1", item: 1, eori: "DE000000000000001", supplier: "@SUM(A1)\u001b[2J" };
  const own = saved(
    "own.csv",
    lines({ ...line, procedure: "\u001b[31m" }, { ...line, item: 2, code: "=A1" }),
  );
  const { flags, certificates } = EXPECTED["broker-de.csv"];
  const args = ["customs", samplePath("broker-de.csv"), own, ...flags, "--faulty", "skip"];
  expect((await cli(...args)).stdout).toContain('Procedure "\\u001b[31m"');

  const { stdout } = await cli(...args, "--procedure", "\u001b[31m=count", "--json", "-o", output);
  const found = JSON.parse(stdout);
  expect(found).toMatchObject({ lines_read: 60, lines_counted: 11 });
  expect(found.certificates).toBeGreaterThan(certificates);
  const sheets = await sheetsIn(output);
  expect(sheets.Summary.find(([label]) => label === "Estimated cost")).toContainEqual(
    expect.closeTo(found.cost, 6),
  );
  expect(sheets.Start.flat()).toContainEqual(
    expect.stringMatching(/Lines in doubt: 2.*left out: 1/),
  );
  expect(sheets.Imports).toContainEqual(
    expect.arrayContaining(["=1+1/1 · own.csv › Row 2", "72083900", "Türkiye", 60, line.supplier]),
  );
  expect(sheets["Customs import"].map((row) => row.slice(0, 5))).toEqual(
    expect.arrayContaining([
      ["Skipped", "own.csv › Row 3", 'Faulty: CN code: "=A1" cannot be used.', "=1+1/2", "=A1"],
      [
        "Skipped",
        "broker-de.csv › Row 12",
        "Duplicate: see broker-de.csv › Row 11",
        "26DE0000MADEUP0007/1",
        "7208390090",
      ],
      [
        "Column",
        'broker-de.csv › Column N "Eigenmasse (kg)"',
        "Net mass · Kilograms · The comma: 1.234,5",
      ],
      ["Column", 'broker-de.csv › Column M "Rohmasse (kg)"', "Not read"],
      ["Status", "storniert", "Lines: 1, skipped as cancelled"],
      ["Answer", null, expect.stringMatching(/→ DE000000000000001$/)],
    ]),
  );
  expect(await formatErrors(readFileSync(output))).toEqual([]);
});

test("more lines than the workbook holds are refused", async () => {
  const [header, line] = lines({});
  const path = saved("long.csv", [header, ...Array(50_001).fill(line)]);
  expect(await cli("customs", path, "-o", join(folder, "long.xlsx"))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^50,001 lines are counted, and the workbook holds at most 50,000/,
    ),
  });
});
