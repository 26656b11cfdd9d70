import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { cellName, ourSites } from "../../src/audit/cells";
import { isErrorCell } from "../../src/core";
import { differences } from "../../src/files/differences";
import { verifierCopy } from "../../src/files/patch/verifier-copy";
import { readBook } from "../../src/files/read-book";
import { templates } from "../../src/standards/templates";

/** The build has calculated them already. */
const BUILT = join(__dirname, "../../dist/site/templates");
const hasLibreOffice = spawnSync("soffice", ["--version"]).status === 0;
if (!hasLibreOffice) console.warn("soffice was not found: no copy is opened in LibreOffice.");

const made = new Map();
beforeAll(async () => {
  for (const template of templates) {
    const original = new Uint8Array(readFileSync(join(BUILT, `${template.id}-example.xlsx`)));
    const { bytes } = await verifierCopy(original, { calls: [], language: "en", host: "test" });
    made.set(template.id, { original, bytes, before: (await readBook(original)).stored });
  }
}, 240_000);

const formulasOf = (sheets) =>
  sheets.flatMap(({ area: { sheet }, formulas }) =>
    formulas.flatMap((line, row) =>
      line.flatMap((text, column) => (text ? [[cellName({ sheet, row, column }), text]] : [])),
    ),
  );

test.each(templates.map(({ id }) => id))("the copy of %s needs no add-in", async (id) => {
  const { original, bytes, before } = made.get(id);
  const parts = unzipSync(bytes);
  const holding = (pattern) =>
    Object.keys(parts).filter((path) => pattern.test(strFromU8(parts[path])));
  expect(holding(/_xldudf_|ANCHORARRAY/i)).toEqual([]);
  for (const [path, part] of Object.entries(unzipSync(original))) {
    if (/^xl\/(charts|drawings)\//.test(path)) expect(parts[path]).toEqual(part);
  }

  const { stored } = await readBook(bytes);
  expect(differences(before, stored)).toEqual([]);
  const live = new Set(formulasOf(stored).map(([cell]) => cell));
  const recorded = new Map(
    stored
      .at(-1)
      .values.filter(([, text]) => text)
      .map(([cell, text]) => [cell, text]),
  );
  const gone = formulasOf(before).filter(([cell]) => !live.has(cell));
  expect(gone).toEqual(formulasOf(before).filter(([, text]) => ourSites(text).length > 0));
  expect(gone.map(([cell]) => [cell, recorded.get(cell)])).toEqual(gone);
});

(hasLibreOffice ? test : test.skip)(
  "LibreOffice shows every copy with the same figures and no error",
  async () => {
    const folder = mkdtempSync(join(tmpdir(), "copies-"));
    try {
      for (const [id, { bytes }] of made) writeFileSync(join(folder, `${id}.xlsx`), bytes);
      const files = [...made.keys()].map((id) => `${id}.xlsx`);
      const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
      const options = [profile, "--headless", "--convert-to", "xlsx", "--outdir", "opened"];
      execFileSync("soffice", [...options, ...files], { cwd: folder, stdio: "ignore" });
      const wrong = [];
      for (const [id, { before }] of made) {
        const { stored } = await readBook(readFileSync(join(folder, "opened", `${id}.xlsx`)));
        wrong.push(
          ...stored
            .flatMap(({ values }) => values.flat().filter(isErrorCell))
            .map(({ error }) => `${id}: ${error}`),
        );
        wrong.push(
          ...differences(before, stored).map(
            ({ cell, stored, calculated }) =>
              `${id}: ${cellName(cell)} ${JSON.stringify([stored, calculated])}`,
          ),
        );
      }
      expect(wrong).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  240_000,
);
