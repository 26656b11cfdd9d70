/** From a monitoring export to the HJ 76 reports: `readExport`, `review` until nothing is open, `reportInputs`. */
export { columnLines, describe, summaryOf, totalLines, warningsOf } from "./describe";
export { isOpen } from "../interview";
export { readExport } from "./read";
export { reportBook, reportInputs } from "./report";
export { review } from "./review";
export { tablesIn, tablesOfFiles } from "./tables";
