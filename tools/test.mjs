// `npm test`: installs what is missing, then lint, types, the production build and every test.
import { spawn } from "node:child_process";
import { ensureInstalled } from "./ensure-installed.mjs";
import browsers from "./find-browser.cjs";

/**
 * Runs a command to its end; a failure ends the whole run.
 * @param {string} command
 * @returns {Promise<void>}
 */
async function run(command) {
  const child = spawn(command, { shell: true, stdio: "inherit" });
  const status = await new Promise((resolve) => child.on("close", resolve));
  if (status !== 0) process.exit(status ?? 1);
}

const hasBrowser = browsers.findBrowser() !== undefined;
if (!hasBrowser && process.env.CI) {
  console.error(browsers.NO_BROWSER);
  process.exit(1);
}

ensureInstalled();
await Promise.all([run("npm run -s lint && npm run -s types"), run("npm run -s build")]);
const skip = hasBrowser ? [] : ["--testPathIgnorePatterns=browser.test.ts"];
const asked = process.argv.slice(2).map((word) => JSON.stringify(word));
await run(["npx jest", ...asked, ...skip].join(" "));
if (!hasBrowser) console.warn(`\nThe browser tests were skipped. ${browsers.NO_BROWSER}`);
