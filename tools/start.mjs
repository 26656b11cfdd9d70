// `npm start`: installs and builds what is missing, then opens the add-in in Excel where that
// works, and otherwise serves the browser workbook. `excel` or `browser` chooses.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ensureInstalled } from "./ensure-installed.mjs";

const SOURCES = ["src", "functions", "taskpane", "standalone", "tools", "assets"];
const SETTINGS = ["package.json", "package-lock.json", "rspack.config.mjs"];
const OUTPUTS = ["dist/site/index.html", "dist/site/taskpane.html", "dist/cli/main.cjs"];
/** Written after a whole build for localhost, so that any other build is replaced. */
const STAMP = "dist/.started";
const EXCEL_KEY = "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";

/** @type {(problem: string) => never} */
function fail(problem) {
  console.error(problem);
  process.exit(1);
}

/** @type {(paths: string[]) => number} When the newest of these files or folders changed. */
function lastChange(paths) {
  return paths.filter(existsSync).reduce((newest, path) => {
    const entry = statSync(path);
    const inside = entry.isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [];
    return Math.max(newest, entry.mtimeMs, lastChange(inside));
  }, 0);
}

/** @type {() => void} */
function ensureBuilt() {
  const complete = [...OUTPUTS, STAMP].every(existsSync);
  if (complete && lastChange([...SOURCES, ...SETTINGS, "dist/site"]) <= lastChange([STAMP])) return;
  console.log("Building. The first time takes about a minute.");
  const { status } = spawnSync(process.execPath, ["tools/build.mjs"], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, "");
}

/** @type {() => boolean} */
function hasExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", EXCEL_KEY]).status === 0;
}

/** @type {(options: string[]) => Promise<void>} */
async function startBrowser(options) {
  // In this process, so that stopping it stops the server.
  process.argv.splice(2, Infinity, "serve", ...options);
  await import("../dist/cli/main.cjs");
}

/** @type {() => Promise<boolean>} Whether Excel was started. If not, it has said why. */
async function openInExcel() {
  try {
    const { startExcel } = await import("./start-excel.mjs");
    const stop = await startExcel();
    process.once("SIGINT", () => stop().finally(() => process.exit(0)));
    return true;
  } catch (error) {
    console.error(`${error.message}\nExcel could not be started with the add-in.`);
    return false;
  }
}

process.chdir(resolve(import.meta.dirname, ".."));
const options = process.argv.slice(2);
const chosen = ["excel", "browser"].includes(options[0]) ? options.shift() : undefined;
if (chosen === "excel" && !["win32", "darwin"].includes(process.platform)) {
  fail("Excel can be started on Windows and Mac only. npm run start:browser works without it.");
}
const inExcel = chosen ? chosen === "excel" : hasExcel();
ensureInstalled();
ensureBuilt();
if (!inExcel || !(await openInExcel())) {
  if (chosen === "excel") fail("npm run start:browser works without it.");
  await startBrowser(options);
}
