/** A small workbook with the sheets and cells of the Commission's CBAM communication template. */
import type { Cell, CellValue } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import { columnIndex } from "../../src/sheets/address";

type SheetId = keyof typeof SHEET_NAMES;
/** By sheet and address. An object is a formula, with or without its stored value. */
export type Changes = Partial<
  Record<SheetId, Record<string, Exclude<CellValue, Date> | Partial<Cell>>>
>;

const SHEET_NAMES = {
  version: "VersionDocumentation",
  lists: "Parameters_Constants",
  codes: "Parameters_CNCodes",
  A: "A_InstData",
  B: "B_EmInst",
  C: "C_Emissions&Energy",
  D: "D_Processes",
  E: "E_PurchPrec",
  IO: "InputOutput",
  S: "Summary_Products",
};

const STEEL = "Iron or steel products";

/**
 * A steelworks in the template's cells, with results worked out apart from the product. P1 melts
 * 500 t of bought pig iron into 1,000 t of steel, and P2 rolls 900 t of that into 800 t.
 */
const STEELWORKS: Changes = {
  version: { B3: 45448 },
  lists: { B56: "Combustion", C56: "Process emissions", D56: "Mass Balance" },
  codes: { D4: "72081000", E4: STEEL, D5: "72061000", E5: "Crude steel" },
  A: {
    ...{ I9: 45292, L9: 45657, I20: "Test Steel", I26: "China", I27: "CN SHA" },
    ...{ E83: "Crude steel", L83: "Melt", E84: STEEL, L84: "Mill" },
    ...{ E102: "Pig iron", F102: "IN", L102: "Iron" },
  },
  B: {
    ...{ D14: "Combustion", E14: "Sample row", F14: 5000, G14: "t", J14: 3, K14: "tCO2/t" },
    ...{ D17: "Combustion", E17: "Gas", F17: 1000, G17: "t", H17: 48, J17: 56.1, K17: "tCO2/TJ" },
    ...{ AU17: 2692.8, AV17: 0, D97: "Slope method", F97: 5000, E111: "N2O", V111: 64 },
  },
  C: {
    H25: 2692.8,
    I25: 0,
    J25: 0,
    K25: 0,
    M26: 240,
    H27: 2692.8,
    I27: 0,
    J27: 0,
    K27: 0,
    L27: 2692.8,
  },
  D: {
    ...{ L16: 600, L17: 400, L24: 1000, L27: 100, L32: 900, L42: 0, K50: false, L50: false },
    ...{ L54: 2000, T58: 0, T62: 0, L65: 400, L66: 0.5, L67: "D.4(a)", T66: 200, T72: 0 },
    ...{ L81: 800, L89: 800, L92: 800, L107: 0, L119: 692.8, T123: 0, T127: 0 },
    ...{ L130: 80, L131: 0.5, L132: "D.4(a)", T131: 40, T137: 0 },
  },
  E: {
    ...{ L17: 550, L28: 500, L38: 50, L39: 0, L49: 2, L50: 0.1, L51: 0.5, L52: 0.05 },
    ...{ M49: "Measured", M50: "Measured", M51: "Mix" },
  },
  IO: { AJ71: 2, AL71: 0.2, AJ72: 0.866, AL72: 0.05 },
  S: {
    ...{ D9: "Sample process", F9: "72071919", D10: "mill", F10: "72081000", H10: "Coil " },
    ...{ I10: 4.241, J10: 0.303125, K10: 4.544125, M10: 0, O10: 0.60625 },
  },
};

/** The steelworks with some cells changed and the stored results left as they were. */
export function supplierFile(changes: Changes = {}, ids = Object.keys(SHEET_NAMES) as SheetId[]) {
  const sheets = ids.map((id) => {
    const rows: CellValue[][] = [];
    const cells = new Map<string, Partial<Cell>>();
    for (const [address, value] of Object.entries({ ...STEELWORKS[id], ...changes[id] })) {
      const [letters, digits] = address.split(/(\d+)/);
      const [row, column] = [Number(digits) - 1, columnIndex(letters)];
      while (rows.length <= row) rows.push([]);
      while (rows[row].length <= column) rows[row].push(null);
      if (typeof value === "object" && value !== null) cells.set(`${row},${column}`, value);
      else rows[row][column] = value;
    }
    return { name: SHEET_NAMES[id], rows, cells };
  });
  return writeXlsx({ sheets });
}
