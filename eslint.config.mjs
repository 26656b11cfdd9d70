import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import ts from "typescript-eslint";

const HOSTS = "^(\\.\\./)+(functions|taskpane|standalone|tools|bench|test)(/|$)";
const HOST_PACKAGES = "^(node:|react|@fluentui/|@univerjs/|@microsoft/)";
const outer = (...folders) => `^(\\.\\./)+(${folders.join("|")})(/|$)`;

/** The layers of src/, outermost first. Each imports only from those after it. */
const LAYERS = ["library", "imports", "files", "audit", "catalogue", "standards", "sheets", "core"];

function mayNotImport(files, ...patterns) {
  const message = "Imports point inward only: see docs/architecture.md.";
  const restriction = { patterns: patterns.map((regex) => ({ regex, message })) };
  return { files, rules: { "no-restricted-imports": ["error", restriction] } };
}

const inSource = (files, ...patterns) => mayNotImport(files, HOSTS, HOST_PACKAGES, ...patterns);

const LOOK_BEHIND = String.raw`/\(\?<[=!]/`;
const noLookBehind = ["regex.pattern", "value", "value.raw"].map((text) => ({
  selector: `:matches(Literal, TemplateElement)[${text}=${LOOK_BEHIND}]`,
  message: "A look-behind stops the pane in Excel for Mac with Safari before 16.4.",
}));

export default ts.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  ts.configs.strict,
  { rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" } },
  {
    files: ["**/*.{js,cjs,mjs}"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
    },
  },
  {
    files: ["taskpane/**", "standalone/**/*.tsx"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["{src,functions,taskpane}/**/*.{ts,tsx}"],
    rules: { "no-restricted-syntax": ["error", ...noLookBehind] },
  },
  inSource(["src/**"]),
  LAYERS.slice(1).map((layer, at) =>
    inSource([`src/${layer}/**`], outer(...LAYERS.slice(0, at + 1))),
  ),
  {
    files: ["src/standards/**"],
    ignores: ["**/*help.ts", "**/templates/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: [{ regex: "[./]help$", message: "No cell may wait for help to load." }] },
      ],
    },
  },
  inSource(["src/core/**"], "^\\.\\./"),
  mayNotImport(["functions/**"], outer("taskpane", "standalone"), HOST_PACKAGES),
  mayNotImport(["taskpane/**"], outer("standalone"), "^(node:|@univerjs/)"),
);
