import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Compilation, sources } from "@rspack/core";

const WORKER = resolve(import.meta.dirname, "../standalone/browser/offline.js");

/**
 * A plugin that writes the browser workbook's service worker with the list of this
 * build's scripts. Each build changes its text, which is what makes a browser install it anew.
 * @param {import("@rspack/core").Compiler} compiler
 * @returns {void}
 */
export function offlinePlugin(compiler) {
  compiler.hooks.thisCompilation.tap("offline", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: "offline", stage }, (assets) => {
      const scripts = Object.keys(assets).filter((name) => /\.(js|css)$/.test(name));
      const build = JSON.stringify({ hash: compilation.hash, scripts });
      const text = `const BUILD = ${build};\n${readFileSync(WORKER, "utf8")}`;
      compilation.emitAsset("offline.js", new sources.RawSource(text));
    });
  });
}
