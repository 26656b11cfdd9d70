/** The other kinds of file are validated where their own tests make them: see `formatErrors`. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeXlsx } from "hucre/xlsx";
import { templates } from "../../tools/catalogue";
import { cli } from "../support/cli";
import { addedFormatErrors, formatErrors } from "../support/open-xml";

const built = (id) => readFileSync(join(__dirname, `../../dist/site/templates/${id}-example.xlsx`));
const folder = mkdtempSync(join(tmpdir(), "open-xml-"));
afterAll(() => rmSync(folder, { recursive: true }));

// An empty template is its example less the inputs.
test.each(templates)("the file of $id is valid", ({ id }) => {
  expect(formatErrors(built(id))).toEqual([]);
});

async function recalc(bytes, ...flags) {
  const [input, output] = [join(folder, "in.xlsx"), join(folder, "out.xlsx")];
  writeFileSync(input, bytes);
  expect(await cli("recalc", input, "-o", output, ...flags)).toMatchObject({ status: 0 });
  return readFileSync(output);
}

test.each([[[]], [["--values"]]])("recalc %j writes a valid file", async (flags) => {
  expect(formatErrors(await recalc(built("cbam-import-cost"), ...flags))).toEqual([]);
});

test("recalc adds no error to a file that came with one", async () => {
  // hucre left to itself puts the colour before the size.
  const font = { size: 9, color: { rgb: "FF0000" } };
  const cells = new Map([["0,0", { formula: "_xldudf_GHG_ROUND(1.25,1)", style: { font } }]]);
  const original = await writeXlsx({ sheets: [{ name: "Data", rows: [], cells }] });
  expect(formatErrors(original)).toEqual([expect.stringMatching(/styles.xml: .*sz/)]);
  expect(addedFormatErrors(original, await recalc(original, "--values"))).toEqual([]);
});
