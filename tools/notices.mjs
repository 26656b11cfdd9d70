// Bundling drops the licence files of the packages it takes in, so they are gathered beside it.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/@.][^\\/]*(?=[\\/])/;
const LICENCE_FILE = /^(licen[sc]e|notice|copying)/i;

const LICENCE_SECTION = /^#+ *licen[sc]e\s*$([^]*?)(?=^#|(?![^]))/im;
/** Words of the grant itself, which a mere name or link of a licence lacks. */
const GRANT = /permission (is hereby granted|to use)|redistribution and use|terms and conditions/i;

/** Packages that are published without their licence's text, and one of the same maker that has it. */
const SAME_MAKER = {
  "@fluentui/react-icons": "@fluentui/react-theme",
  "@polka/url": "totalist",
  sirv: "totalist",
};
/** This licence reads the same for every maker. */
const APACHE = "@univerjs/core";

/** @type {(folder: string) => { name: string, version: string, license?: string }} */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** @type {(folder: string, name: RegExp) => string[]} */
const textsOf = (folder, name) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && name.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());

/** @type {(folder: string) => string[]} */
function licenceTexts(folder) {
  const { name, license } = manifestOf(folder);
  const files = textsOf(folder, LICENCE_FILE);
  if (files.some((text) => GRANT.test(text))) return files;
  const section = LICENCE_SECTION.exec(textsOf(folder, /^readme/i).join("\n"))?.[1] ?? "";
  if (GRANT.test(section)) return [...files, section.trim()];
  const lender = SAME_MAKER[name] ?? APACHE;
  const other = join(import.meta.dirname, "../node_modules", lender);
  if (manifestOf(other).license === license) {
    const note = `The package lacks its licence's full text, which is taken from ${lender}.`;
    return [...files, note, ...licenceTexts(other)];
  }
  throw new Error(`${name} is bundled, but has no licence text. See docs/third-party.md.`);
}

/** @type {(folders: Iterable<string>) => string[]} Each text once, under the packages that share it. */
function noticesOf(folders) {
  const titles = new Map();
  for (const folder of folders) {
    const { name, version, license = "see below" } = manifestOf(folder);
    const text = licenceTexts(folder).join("\n\n");
    titles.set(text, [...(titles.get(text) ?? []), `${name} ${version} (${license})`].sort());
  }
  return Array.from(titles, ([text, names]) => `${names.join("\n")}\n\n${text}`).sort();
}

/**
 * Writes THIRD-PARTY-NOTICES.txt into the folder of one bundle's scripts.
 * @param {import("@rspack/core").Compilation} compilation
 * @param {string} folder
 * @returns {void}
 */
export function writeNotices({ modules }, folder) {
  const folders = new Set(
    [...modules].flatMap(({ resource }) => PACKAGE_FOLDER.exec(resource ?? "") ?? []),
  );
  const notices = noticesOf(folders);
  writeFileSync(
    join(folder, "THIRD-PARTY-NOTICES.txt"),
    `${notices.join(`\n\n${"-".repeat(72)}\n\n`)}\n`,
  );
}
