import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROOT = join(__dirname, "../..");

test.each([
  ["site/scripts/addin", "@fluentui/react-icons"],
  ["site/scripts/workbook", "ot-json1"],
  ["cli", "sirv"],
])("dist/%s has the text of each package's licence, %s among them", (folder, name) => {
  const text = readFileSync(join(ROOT, "dist", folder, "THIRD-PARTY-NOTICES.txt"), "utf8");
  const notices = text.split(`\n\n${"-".repeat(72)}\n\n`);
  expect(text).toMatch(new RegExp(`^${name} \\d`, "m"));
  expect(notices.filter((notice) => !/AS IS/i.test(notice))).toEqual([]);
});

test("a bundled package that only names its licence stops the build", () => {
  const folder = mkdtempSync(join(tmpdir(), "notices-"));
  const bare = join(folder, "node_modules/bare");
  mkdirSync(bare, { recursive: true });
  writeFileSync(join(bare, "package.json"), '{ "name": "bare", "license": "MIT" }');
  writeFileSync(join(bare, "README.md"), "## License\n\nMIT");
  const words = JSON.stringify([{ modules: [{ resource: join(bare, "index.js") }] }, folder]);
  const source = `(await import("./tools/notices.mjs")).writeNotices(...${words})`;
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", source], {
    cwd: ROOT,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  expect(status).toBe(1);
  expect(stderr).toMatch("bare is bundled, but has no licence text");
});
