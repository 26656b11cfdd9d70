/** Packages that ship as ES modules only. */
const ES_MODULES = [
  "hucre",
  "lodash-es",
  "kdbush",
  "franc-min",
  "trigram-utils",
  "n-gram",
  "collapse-white-space",
  "htmlparser2",
  "domhandler",
  "domutils",
  "domelementtype",
  "dom-serializer",
  "entities",
];

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.(tsx?|m?js|csv)$": "<rootDir>/tools/jest-transform.cjs" },
  transformIgnorePatterns: [`/node_modules/(?!(?:.*/node_modules/)?(?:${ES_MODULES.join("|")})/)`],
  testTimeout: 120_000,
};
