// Writes each template to dist/site/templates, empty and with its example. Run by tools/build.mjs.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { templates } from "../catalogue";
import { calculatedFile } from "../../standalone/calculated-file";

const FOLDER = "dist/site/templates";

async function writeTemplates(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { id, build } of templates) {
    const [empty, example] = [build(), build({ example: true })];
    // The largest workbook, of the default factors, is the same with its example.
    const same = isDeepStrictEqual(empty, example);
    const file = await calculatedFile(empty);
    writeFileSync(`${FOLDER}/${id}.xlsx`, file);
    writeFileSync(`${FOLDER}/${id}-example.xlsx`, same ? file : await calculatedFile(example));
  }
}

void writeTemplates();
