// Runs one of the project's TypeScript files: `node tools/run-ts.mjs bench/index.ts [arguments]`.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { build } from "esbuild";
import csvToModule from "./csv-loader.cjs";

const [entry] = process.argv.splice(2, 1);
const outfile = resolve(".cache/run", `${entry.replace(/\W/g, "_")}.cjs`);

/** @type {import("esbuild").Plugin} */
const tables = {
  name: "tables",
  setup(builder) {
    builder.onLoad({ filter: /\.csv$/ }, async ({ path }) => ({
      contents: csvToModule(await readFile(path, "utf8")),
    }));
  },
};

await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  sourcemap: "inline",
  plugins: [tables],
});
process.setSourceMapsEnabled(true);
createRequire(import.meta.url)(outfile);
