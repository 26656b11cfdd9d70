// `npm run bench [part…]`: builds, then measures the built library, command and site.
import { execFileSync } from "node:child_process";
import { ensureInstalled } from "./ensure-installed.mjs";

ensureInstalled();
const run = (...words) => execFileSync(process.execPath, words, { stdio: "inherit" });
run("tools/build.mjs");
run("--expose-gc", "tools/run-ts.mjs", "bench/index.ts", ...process.argv.slice(2));
