// What the library needs beside its CommonJS bundle: an ES module entry, and types for both.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const FOLDER = "dist/library";

/** Declarations of the entry, and of only those files that its declarations name. */
function writeTypes() {
  const { config } = ts.readConfigFile("src/tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, "src");
  const emit = { noEmit: false, incremental: false, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram(["src/library.ts"], { ...options, ...emit, noCheck: true });
  const wanted = new Set(["library"]);
  for (const name of wanted) {
    program.emit(program.getSourceFile(join("src", `${name}.ts`)), (_, text) => {
      const path = join(FOLDER, "types", `${name}.d.ts`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        wanted.add(join(dirname(name), fileName));
      }
    });
  }
}

/** @type {() => void} */
export function writeLibraryEntries() {
  writeTypes();
  // One bundle serves both kinds of module, so that FormulaError is one class.
  const entry = (path) => `export * from "${path}";\nexport { default } from "${path}";\n`;
  writeFileSync(join(FOLDER, "index.mjs"), entry("./index.cjs"));
  writeFileSync(join(FOLDER, "index.d.mts"), entry("./types/library.js"));
}
