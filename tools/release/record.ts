// `npm run release:record`: keeps what this version promises, for every later version's tests.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { functions, tables } from "../../src/catalogue";
import { type Input, isGrid } from "../../src/core";
import { areaName } from "../../src/sheets/address";
import type { Book, Content } from "../../src/sheets/model";
import { help, templates } from "../catalogue";
import { VERSION } from "../../src/version";
import { calculatedFile } from "../../standalone/calculated-file";
import { FIGURES_FILE, figuresOf, packFigures } from "./figures";
import { saveLayout } from "./layout";
import { currentPromises } from "./promises";

const FOLDER = `test/fixtures/releases/${VERSION}`;
/** Right of any example's inputs, and high enough for any example's spill. */
const RESULT_COLUMN = 8;
const SPILL_ROWS = 22;
/** It holds copies of the tables and no formula. */
const WITHOUT_FORMULAS = "default-factors";

/** Every function's example, with its arguments in cells. */
function everyFunction(): Book {
  const rows: Content[][] = [];
  function place(input: Input): string {
    if (input === null || input === undefined) return "";
    const grid = (isGrid(input) ? input : [[input]]) as Content[][];
    const area = { row: rows.length, column: 0, height: grid.length, width: grid[0].length };
    rows.push(...grid.map((line) => line.map((cell) => (cell === "" ? null : cell))));
    return areaName(area);
  }
  for (const { name, returns } of functions) {
    const formula = `=${name}(${help[name].example.args.map(place).join(",")})`;
    rows.push([name, ...Array<null>(RESULT_COLUMN - 1).fill(null), { formula }]);
    if (returns !== "value") rows.push(...Array.from({ length: SPILL_ROWS }, () => []));
  }
  return { sheets: [{ name: "Functions", rows }] };
}

async function record(): Promise<void> {
  if (existsSync(FOLDER))
    throw new Error(`${VERSION} is recorded already. Raise the version first.`);
  mkdirSync(FOLDER, { recursive: true });
  const parts = Object.entries(currentPromises()).map(([part, lists]) => {
    const lines = Object.entries(lists).map((entry) =>
      entry.map((each) => JSON.stringify(each)).join(": "),
    );
    return `"${part}": {\n${lines.join(",\n")}\n}`;
  });
  writeFileSync(`${FOLDER}/promises.json`, `{\n${parts.join(",\n")}\n}\n`);
  writeFileSync(`${FOLDER}/${FIGURES_FILE}`, packFigures(figuresOf({ tables, functions }, "src")));
  writeFileSync(`${FOLDER}/functions.xlsx`, await calculatedFile(everyFunction()));
  const forms = templates.filter(({ id }) => id !== WITHOUT_FORMULAS);
  for (const { id, build } of forms) {
    writeFileSync(`${FOLDER}/${id}.xlsx`, await calculatedFile(build({ example: true })));
  }
  saveLayout(forms);
}

void record();
