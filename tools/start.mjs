// `npm start`: installs and builds what is missing, then opens the add-in in Excel where that is
// installed, and otherwise serves the browser workbook. `excel` or `browser` chooses.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:https";
import { join, resolve } from "node:path";
import { ensureInstalled } from "./ensure-installed.mjs";

const SOURCES = ["src", "functions", "taskpane", "standalone", "tools", "assets"];
const SETTINGS = ["package.json", "package-lock.json", "webpack.config.js"];
const OUTPUTS = ["dist/site/index.html", "dist/site/taskpane.html", "dist/cli/main.cjs"];
/** Written after a whole build for localhost, so that any other build is replaced. */
const STAMP = "dist/.started";
/** manifest.xml names this address. */
const EXCEL_PORT = 3000;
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

/** @type {() => Promise<void>} */
async function startExcel() {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  const { default: sirv } = await import("sirv");
  const server = createServer(await getHttpsServerOptions(), sirv("dist/site", { dev: true }));
  server.on("error", ({ code, message }) =>
    fail(code === "EADDRINUSE" ? `Port ${EXCEL_PORT} is in use, and Excel needs it.` : message),
  );
  await new Promise((listening) => server.listen(EXCEL_PORT, "127.0.0.1", listening));
  console.log(
    `Serving the add-in at https://localhost:${EXCEL_PORT}/. Ctrl+C stops and unloads it.`,
  );
  process.once("SIGINT", () => sideload("stop").finally(() => process.exit(0)));
  if (await sideload("start", "desktop", "--app", "excel", "--no-debug")) return;
  fail("Excel could not be started with the add-in. npm run start:browser works without it.");
}

/** @type {(action: string, ...options: string[]) => Promise<boolean>} */
function sideload(action, ...options) {
  const command = ["npx --no -- office-addin-debugging", action, "manifest.xml", ...options].join(
    " ",
  );
  const child = spawn(command, { shell: true, stdio: "inherit" });
  return new Promise((done) => child.on("close", (status) => done(status === 0)));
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
await (inExcel ? startExcel() : startBrowser(options));
