// Writes each template to dist/site/templates, empty and with its example. Run by tools/build.mjs.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { templates } from "../catalogue";
import { calculatedFile } from "../../standalone/calculated-file";

const FOLDER = "dist/site/templates";

async function writeTemplates(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { id, build } of templates) {
    writeFileSync(`${FOLDER}/${id}.xlsx`, await calculatedFile(build()));
    writeFileSync(`${FOLDER}/${id}-example.xlsx`, await calculatedFile(build({ example: true })));
  }
}

void writeTemplates();
