/** From customs exports to an importer's lines: `readExport`, `review` until nothing is open, then `book.ts`. */
export * from "./describe";
export { readExport, tablesOfFiles } from "./read";
export { review } from "./review";
