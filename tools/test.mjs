// `npm test`: installs what is missing, then lint, types, the production build and every test.
import { spawn } from "node:child_process";
import { ensureInstalled } from "./ensure-installed.mjs";
import browsers from "./find-browser.cjs";

/** @type {string[]} */
const failed = [];

/**
 * Runs a command to its end, and tells whether it passed.
 * @param {string} command
 * @returns {Promise<boolean>}
 */
async function run(command) {
  const child = spawn(command, { shell: true, stdio: "inherit" });
  const status = await new Promise((resolve) => child.on("close", resolve));
  if (status !== 0) failed.push(command);
  return status === 0;
}

const hasBrowser = browsers.findBrowser() !== undefined;
if (!hasBrowser && process.env.CI) {
  console.error(browsers.NO_BROWSER);
  process.exit(1);
}

ensureInstalled();
const skip = hasBrowser ? [] : ["--testPathIgnorePatterns=browser.test.ts"];
const asked = process.argv.slice(2).map((word) => JSON.stringify(word));
const jest = ["npx jest", ...asked, ...skip].join(" ");
// Only the tests wait, and only for the build.
await Promise.all([
  run("npm run -s types").then(() => run("npm run -s lint")),
  run("npm run -s build").then((isBuilt) => isBuilt && run(jest)),
]);
if (!hasBrowser) console.warn(`\nThe browser tests were skipped. ${browsers.NO_BROWSER}`);
for (const command of failed) console.error(`Failed: ${command}`);
process.exitCode = failed.length > 0 ? 1 : 0;
