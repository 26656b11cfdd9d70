import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { differences } from "../../src/files/differences";
import { readBook } from "../../src/files/read-book";
import { NOTES, findForms, readInputs } from "../../src/sheets/read-back";
import { templates } from "../../tools/catalogue";
import { openHeadless } from "../../standalone/univer/headless";
import { brokenPromises, currentPromises } from "../../tools/release/promises";

const RELEASES = join(__dirname, "../fixtures/releases");
const now = currentPromises();

function promisesOf(version) {
  return JSON.parse(readFileSync(join(RELEASES, version, "promises.json"), "utf8"));
}

describe.each(readdirSync(RELEASES))("release %s", (version) => {
  test("its names, arguments, spill labels, keys, templates, commands and flags stand", () => {
    expect(brokenPromises(promisesOf(version), now)).toEqual([]);
  });

  const workbooks = readdirSync(join(RELEASES, version)).filter((file) => file.endsWith(".xlsx"));
  test.each(workbooks)(
    "its %s opens with the same results, and is read back whole",
    async (file) => {
      const { book, stored } = await readBook(readFileSync(join(RELEASES, version, file)));
      const workbook = await openHeadless(book);
      const calculated = await workbook.read(await workbook.usedAreas());
      workbook.dispose();
      expect(calculated.flatMap(({ formulas }) => formulas.flat()).filter(Boolean)).not.toEqual([]);
      expect(differences(stored, calculated)).toEqual([]);

      const forms = await findForms(stored, templates);
      expect(forms.map(({ form }) => `${form.id}.xlsx`)).toEqual(
        file === "functions.xlsx" ? [] : [file],
      );
      expect(
        forms
          .flatMap((form) => readInputs(form).notes)
          .filter(({ kind }) => NOTES[kind].isLoss && kind !== "changed"),
      ).toEqual([]);
    },
  );
});

test("a removal or a reordering is noticed, and an addition is not", () => {
  const released = { ordered: { f: ["a", "b"] }, kept: { keys: ["x", "y"] } };
  expect(
    brokenPromises(released, { ordered: { f: ["a", "b", "c"] }, kept: { keys: ["y", "z", "x"] } }),
  ).toEqual([]);
  expect(brokenPromises(released, { ordered: { f: ["b", "a"] }, kept: { keys: ["x"] } })).toEqual([
    "f: a",
    "f: b",
    "keys: y",
  ]);
  expect(brokenPromises(released, { ordered: {}, kept: {} })).toHaveLength(4);
});
