import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import manifest from "../../package.json";

const ROOT = join(__dirname, "../..");
const CALL = 'call("CBAM.PFC_SLOPE", 0.2, 100000, "CWPB")';
let folder;

const node = (...words) =>
  execFileSync(process.execPath, words, { cwd: folder, encoding: "utf8" }).trim();
const command = (...words) =>
  node(join("node_modules", manifest.name, manifest.bin[manifest.name]), ...words);

// The built files that `npm pack` takes, outside the checkout, with the declared dependencies only.
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "package-"));
  const installed = join(folder, "node_modules", manifest.name);
  mkdirSync(installed, { recursive: true });
  for (const path of manifest.files)
    cpSync(join(ROOT, path), join(installed, path), { recursive: true });
  writeFileSync(join(installed, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  for (const name of Object.keys(manifest.dependencies)) {
    cpSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name), {
      recursive: true,
    });
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

test("the library loads as CommonJS and as an ES module", () => {
  const required = node("-p", `require("emission-formulas").${CALL}`);
  const source = `import all, { call } from "emission-formulas"; console.log(all.call === call && ${CALL})`;
  for (const printed of [required, node("--input-type=module", "-e", source)]) {
    expect(Number(printed)).toBeCloseTo(22803.066, 6);
  }
});

test("its types hold for both kinds of module", () => {
  const source = `import { FormulaError, call } from "emission-formulas";
    const result = ${CALL};
    // @ts-expect-error A result may be rows.
    export const figure: number = result;
    export const code = (error: FormulaError): "#VALUE!" | "#N/A" => error.code;`;
  for (const file of ["use.cts", "use.mts"]) writeFileSync(join(folder, file), source);
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022"];
  expect(node(require.resolve("typescript/bin/tsc"), ...options, "use.cts", "use.mts")).toBe("");
});

test("the command calculates, and writes and recalculates a template", () => {
  expect(command("eval", '=CBAM.PFC_SLOPE(0.2, 100000, "CWPB")')).toBe("22803.066");
  command("template", "cn-annual-report", "--example", "-o", "report.xlsx");
  expect(JSON.parse(command("recalc", "report.xlsx", "--json"))).toMatchObject({
    differences: [],
    errors: [],
  });
});

test("it packs the site and the licences of what it bundles, and no source, test or map", () => {
  const cwd = join(folder, "node_modules", manifest.name);
  const [{ files, unpackedSize }] = JSON.parse(
    execSync("npm pack --dry-run --json", { cwd, encoding: "utf8" }),
  );
  const paths = files.map(({ path }) => path);
  expect(paths).toEqual(
    expect.arrayContaining(["dist/site/index.html", "dist/cli/THIRD-PARTY-NOTICES.txt"]),
  );
  expect(unpackedSize).toBeLessThan(27.5e6); // With decimal.js, 28 MB.
  expect(paths.filter((path) => /\.(map|csv|tsx)$|(?<!\.d)\.ts$/.test(path))).toEqual([]);
  expect(readdirSync(join(cwd, "dist/site/templates"))).toContain("cn-annual-report.xlsx");
});
