import {
  linkSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readXlsx } from "hucre/xlsx";
import { readBook } from "../../src/files/read-book";
import { templates } from "../../tools/catalogue";
import { writeOutput } from "../../standalone/cli/files";
import { cli } from "../support/cli";

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "template-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("with no id it lists every template", async () => {
  const { status, stdout } = await cli("template");
  expect(status).toBe(0);
  expect(stdout.split("\n").map((line) => line.split(" ")[0])).toEqual(
    templates.map(({ id }) => id),
  );
});

test("it writes the example with its results", async () => {
  const path = join(folder, "report.xlsx");
  const { status } = await cli(
    "template",
    "cn-annual-report",
    "--example",
    "--sizes",
    "flare=3",
    "-o",
    path,
  );
  expect(status).toBe(0);
  const { sheets } = await readXlsx(readFileSync(path));
  expect(sheets.find(({ name }) => name === "附表1").rows.flat()).toContainEqual(
    expect.closeTo(3909.7716, 6),
  );
  expect(readdirSync(folder)).toEqual(["report.xlsx"]);
});

test("a size of 0 leaves a sheet out, and --guard-blanks guards the calls", async () => {
  const path = join(folder, "report.xlsx");
  await cli("template", "cn-annual-report", "--sizes", "flare=0", "--guard-blanks", "-o", path);
  const { sheets } = (await readBook(readFileSync(path))).book;
  expect(sheets.map(({ name }) => name)).not.toContain("附表5 火炬");
  expect(sheets[0].rows.flat()).toContainEqual({
    formula: '=CN.HEAT_CO2(1000,IF(blank="","",blank))',
  });
});

test.each([
  [["nothing", "-o", "a.xlsx"], 1, "cn-annual-report"],
  [["cn-annual-report"], 2, "-o"],
  [["cn-annual-report", "--sizes", "otherFuels=0", "-o", "a.xlsx"], 2, "otherFuels=1…50"],
  [["cn-annual-report", "-o", "no/such/folder/a.xlsx"], 1, "no such file or folder"],
])("%j exits with %d", async (args, status, words) => {
  expect(await cli("template", ...args)).toMatchObject({
    status,
    stderr: expect.stringContaining(words),
  });
});

test("output never replaces the input, under any name", async () => {
  const [input, link] = [join(folder, "in.xlsx"), join(folder, "link.xlsx")];
  writeFileSync(input, "original");
  // Windows lets only administrators make symbolic links.
  (process.platform === "win32" ? linkSync : symlinkSync)(input, link);
  await expect(writeOutput(input, new Uint8Array(1), link)).rejects.toThrow("input file");
  expect(readFileSync(input, "utf8")).toBe("original");
});
