const { basename, resolve } = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const webpack = require("webpack");
const offlinePlugin = require("./tools/offline-plugin.cjs");
const { contentPolicy, officeJsUrl } = require("./tools/site/policy.cjs");

/** @type {(name: string, target: string) => import("webpack").Configuration} */
const shared = (name, target) => ({
  name,
  mode: "production",
  context: __dirname,
  cache: {
    type: "filesystem",
    cacheDirectory: resolve(__dirname, ".cache/webpack"),
    buildDependencies: { config: [__filename] },
  },
  resolve: { extensions: [".ts", ".tsx", ".js", ".mjs"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target, jsx: "automatic" } },
      { test: /\.csv$/, loader: resolve(__dirname, "tools/csv-loader.cjs") },
      {
        test: /@univerjs[\\/]engine-formula[\\/].*\.js$/,
        loader: resolve(__dirname, "tools/plain-fields-loader.cjs"),
      },
      { test: /\.css$/, use: ["style-loader", "css-loader"] },
    ],
  },
  // webpack's own minifier breaks React without an error.
  optimization: { minimizer: [new EsbuildPlugin({ target, charset: "utf8" })] },
  performance: false,
  stats: "errors-warnings",
});

/**
 * A page of the site, with its scripts in a folder of their own.
 * @param {string} name
 * @param {string} entry
 * @param {HtmlPlugin.Options & { template: string }} page
 * @param {string} [script] The name of the entry's script.
 * @returns {import("webpack").Configuration}
 */
const sitePage = (name, entry, page, script = "[name].[contenthash:8].js") => ({
  ...shared(name, "es2021"),
  entry: { [name]: `./${entry}` },
  output: {
    path: resolve(__dirname, "dist/site"),
    filename: `scripts/${name}/${script}`,
    chunkFilename: `scripts/${name}/[name].[contenthash:8].js`,
    clean: { keep: (file) => !file.startsWith(`scripts/${name}/`) },
  },
  plugins: [new HtmlPlugin({ filename: basename(page.template), inject: "head", ...page })],
});

/** @type {(officeJs: string) => import("webpack").Configuration} */
const addIn = (officeJs) =>
  sitePage(
    "addin",
    "taskpane/excel/main.ts",
    {
      template: "taskpane/excel/taskpane.html",
      templateParameters: { officeJs, policy: contentPolicy(officeJs) },
      // Functions must be associated before Excel's first call, which does not wait for scripts.
      scriptLoading: "blocking",
      // The page also changes with `officeJs`, which the plugin's cache does not see.
      cache: false,
    },
    // The manifest names this script, so its hash is no part of its path.
    "functions.js?[contenthash:8]",
  );

/** @type {() => import("webpack").Configuration} */
const browserWorkbook = () => {
  const config = sitePage("workbook", "standalone/browser/main.ts", {
    template: "standalone/browser/index.html",
    meta: { policy: { "http-equiv": "Content-Security-Policy", content: contentPolicy() } },
  });
  return { ...config, plugins: [...config.plugins, offlinePlugin] };
};

/** @type {(env?: { china?: boolean }) => import("webpack").Configuration[]} */
module.exports = ({ china = false } = {}) => [
  addIn(officeJsUrl(china)),
  browserWorkbook(),
  {
    ...shared("library", "node20"),
    target: "node20",
    entry: "./src/library.ts",
    externals: { "decimal.js": "commonjs decimal.js" },
    optimization: { minimize: false },
    // The library has no use for the help and templates that the catalogue loads on request.
    plugins: [
      new webpack.IgnorePlugin({
        resourceRegExp: /^\.\/(help|templates|standards\/default-factors)$/,
      }),
    ],
    output: {
      path: resolve(__dirname, "dist/library"),
      filename: "index.cjs",
      clean: true,
      library: { type: "commonjs-static" },
    },
  },
  {
    ...shared("cli", "node20"),
    target: "node20",
    entry: { main: "./standalone/cli/main.ts" },
    externals: { "decimal.js": "commonjs decimal.js" },
    output: { path: resolve(__dirname, "dist/cli"), filename: "[name].cjs", clean: true },
    plugins: [
      new webpack.BannerPlugin({
        banner: "#!/usr/bin/env node",
        raw: true,
        entryOnly: true,
        stage: Infinity,
      }),
    ],
  },
];
