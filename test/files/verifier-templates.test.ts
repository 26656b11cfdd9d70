import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { cellName, ourSites } from "../../src/audit/cells";
import { isErrorCell } from "../../src/core";
import { differences } from "../../src/files/differences";
import { verifierCopy } from "../../src/files/patch/verifier-copy";
import { readBook } from "../../src/files/read-book";
import { writeBook } from "../../src/files/write-book";
import { templates } from "../../tools/catalogue";
import { libreOffice, recalculated, withLibreOffice } from "../support/libreoffice";

/** The build has calculated them already. */
const BUILT = join(__dirname, "../../dist/site/templates");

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

// Before 24.8 it lacks XLOOKUP, LET and FILTER, and shows the copy's stored results for those cells.
withLibreOffice(
  `LibreOffice ${libreOffice ?? "(none here)"}, made to recalculate, agrees on every cell of every copy`,
  async () => {
    // A file that stores 3 for 1+1 shows that it did calculate.
    const area = { sheet: "A", row: 0, column: 0, height: 1, width: 1 };
    const sheets = [{ name: "A", rows: [[{ formula: "=1+1" }]] }];
    const stale = await writeBook({ sheets }, { cells: [{ area, values: [[3]] }], spills: [] });
    const saved = recalculated(
      new Map([["stale", stale], ...[...made].map(([id, { bytes }]) => [id, bytes])]),
    );
    expect((await readBook(saved.get("stale"))).stored[0].values).toEqual([[2]]);
    saved.delete("stale");

    const wrong = [];
    for (const [id, bytes] of saved) {
      const { stored } = await readBook(bytes);
      const errors = stored.flatMap(({ values }) => values.flat().filter(isErrorCell));
      wrong.push(
        ...errors.map(({ error }) => `${id}: ${error}`),
        ...differences(made.get(id).before, stored).map(
          ({ cell, stored, calculated }) =>
            `${id}: ${cellName(cell)} ${JSON.stringify([stored, calculated])}`,
        ),
      );
    }
    expect(wrong).toEqual([]);
  },
  240_000,
);
