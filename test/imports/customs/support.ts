import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as customs from "../../../src/imports/customs";
import { cellsOf } from "../../../src/imports/customs/figures";
import { ANSWER_FLAGS, customsAnswers } from "../../../standalone/cli/customs-answers";
import { skim } from "../../../standalone/cli/parse";
import { csv, utf8 } from "../cems/support";

export const samplePath = (name) => join(__dirname, "../../fixtures/customs", name);
export const sample = (name) => new Uint8Array(readFileSync(samplePath(name)));
export const EXPECTED = JSON.parse(readFileSync(samplePath("expected.json"), "utf8"));

const HEADERS = {
  mrn: "MRN",
  item: "Item",
  status: "Status",
  eori: "EORI",
  released: "Release date",
  accepted: "Acceptance date",
  code: "CN code",
  taric: "TARIC",
  origin: "Origin",
  preferential: "Preferential origin",
  mass: "Net mass (kg)",
  unit: "Weight unit",
  procedure: "Procedure",
  previous: "Previous procedure",
  additional: "Additional procedure code",
  supplier: "Supplier",
};
/** 60 t of hot-rolled steel, which counts. */
const USUAL = {
  released: "2026-02-03",
  code: "72083900",
  origin: "TR",
  mass: "60000",
  procedure: "4000",
};

/** An export's rows, from what each line has other than the usual. The first line is row 2. */
export function lines(...changes) {
  const all = changes.map((change) => ({ ...USUAL, ...change }));
  const ids = Object.keys(HEADERS).filter((id) => all.some((line) => line[id] !== undefined));
  return [ids.map((id) => HEADERS[id]), ...all.map((line) => ids.map((id) => line[id] ?? ""))];
}

export const renamed = ([header, ...rows], from, to) => [
  header.map((name) => (name === from ? to : name)),
  ...rows,
];

const bytesOf = (file) =>
  Array.isArray(file) ? utf8(csv(file, ";")) : typeof file === "string" ? utf8(file) : file;

/** `file` is bytes, text or rows; or `{ files }`, several of those by name. `flags` as on the command line. */
export async function look(file, flags = []) {
  const files = Object.entries(file.files ?? { "x.csv": file }).map(([name, each]) => ({
    name,
    bytes: async () => bytesOf(each),
  }));
  const answers = customsAnswers(
    skim(typeof flags === "string" ? flags.split(" ") : flags, ANSWER_FLAGS).flags,
  );
  const found = await customs.review(
    await customs.readExport(await customs.tablesOfFiles(files)),
    answers,
  );
  return {
    ...customs.describe(found, customs.warningsOf(found), "en"),
    found,
    obstacle: found.obstacle?.en,
    /** For each line, why it is skipped, or "counted". */
    fates: found.lines.map(({ skipped }) => skipped ?? "counted"),
    cells: (id) => found.lines.map((line) => cellsOf(line)[id]),
  };
}
