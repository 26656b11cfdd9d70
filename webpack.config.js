const { resolve } = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const webpack = require("webpack");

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
      { test: /\.css$/, use: ["style-loader", "css-loader"] },
    ],
  },
  // webpack's own minifier breaks React without an error.
  optimization: { minimizer: [new EsbuildPlugin({ target, charset: "utf8" })] },
  performance: false,
  stats: "errors-warnings",
});

/** @type {(name: string, entry: string, page: string) => import("webpack").Configuration} */
const sitePage = (name, entry, page) => ({
  ...shared(name, "es2021"),
  entry: { [name]: `./${entry}` },
  output: {
    path: resolve(__dirname, "dist/site"),
    filename: `scripts/${name}/[name].[contenthash:8].js`,
    clean: { keep: (file) => !file.startsWith(`scripts/${name}/`) },
  },
  plugins: [
    new HtmlPlugin({
      template: page,
      filename: page.split("/").pop(),
      inject: "head",
      scriptLoading: name === "addin" ? "blocking" : "defer",
    }),
  ],
});

module.exports = [
  sitePage("addin", "taskpane/excel/main.ts", "taskpane/excel/taskpane.html"),
  sitePage("workbook", "standalone/browser/main.ts", "standalone/browser/index.html"),
  {
    ...shared("library", "node20"),
    target: "node20",
    entry: "./src/library.ts",
    externals: { "decimal.js": "commonjs decimal.js" },
    optimization: { minimize: false },
    output: {
      path: resolve(__dirname, "dist/library"),
      filename: "index.cjs",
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
