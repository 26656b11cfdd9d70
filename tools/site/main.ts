// Writes the parts of dist/site that the bundler does not. tools/build.mjs runs it afterwards.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { addInFiles, familyPages, helpFiles } from "./files";
import { LOCAL_URL, addInPaths } from "./manifest";

const SITE = "dist/site";
const [baseUrl = LOCAL_URL] = process.argv.slice(2);

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(SITE, path)), { recursive: true });
  writeFileSync(join(SITE, path), content);
}

for (const folder of ["assets", "families", "help"]) {
  rmSync(join(SITE, folder), { recursive: true, force: true });
}
cpSync("assets", join(SITE, "assets"), { recursive: true });
const page = readFileSync(join(SITE, addInPaths().page), "utf8");
for (const [path, content] of [...addInFiles(baseUrl), ...familyPages(page), ...helpFiles()]) {
  write(path, content);
}
