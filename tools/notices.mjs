// Bundling drops the licence files of the packages it takes in, so they are gathered beside it.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/@.][^\\/]*(?=[\\/])/;
const LICENCE_FILE = /^(licen[sc]e|notice|copying)/i;

/** @type {(folder: string) => string} */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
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
  const notices = [...folders].map(noticeOf).sort();
  writeFileSync(
    join(folder, "THIRD-PARTY-NOTICES.txt"),
    `${notices.join(`\n\n${"-".repeat(72)}\n\n`)}\n`,
  );
}
