const { readFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { Compilation, sources } = require("webpack");

const WORKER = resolve(__dirname, "../standalone/browser/offline.js");

/**
 * A webpack plugin that writes the browser workbook's service worker with the list of this
 * build's scripts. Each build changes its text, which is what makes a browser install it anew.
 * @param {import("webpack").Compiler} compiler
 * @returns {void}
 */
module.exports = function offlinePlugin(compiler) {
  compiler.hooks.thisCompilation.tap("offline", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: "offline", stage }, (assets) => {
      const scripts = Object.keys(assets).filter((name) => name.endsWith(".js"));
      const build = JSON.stringify({ hash: compilation.hash, scripts });
      const text = `const BUILD = ${build};\n${readFileSync(WORKER, "utf8")}`;
      compilation.emitAsset("offline.js", new sources.RawSource(text));
    });
  });
};
