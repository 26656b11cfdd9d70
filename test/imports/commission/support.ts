import { checkWorkbook } from "../../../src/imports/commission";
import { type Changes, supplierFile } from "../../support/supplier-file";

export async function checked(changes?: Changes) {
  const check = await checkWorkbook(await supplierFile(changes));
  const figures = Object.entries(check.products[0]?.figures ?? {});
  return {
    check,
    direct: check.emissions.direct.ours,
    /** Our figures for the first product. */
    product: Object.fromEntries(figures.map(([id, { ours }]) => [id, ours])),
    ours: (cell) =>
      [...check.headlines, ...check.workings].find(({ stored }) => stored.address === cell).ours,
    cells: (topic) => check.warnings.filter((each) => each.topic === topic).map(({ cell }) => cell),
    said: (cell) =>
      check.warnings
        .filter((each) => each.cell === cell)
        .map(({ text }) => text.en)
        .join("\n"),
  };
}

/** Moves the cells of a first slot or row down to another. */
export function moved(cells, down) {
  const move = (address) => address.replace(/\d+/, (row) => String(Number(row) + down));
  return Object.fromEntries(
    Object.entries(cells).map(([address, value]) => [move(address), value]),
  );
}

export const SLOPE = { D98: "Slope method", F98: 1000, AG98: 0.5, AH98: 2, AI98: 0.1, AM98: 0.1 };
export const OVERVOLTAGE = {
  D98: "Overvoltage method",
  F98: 1000,
  AJ98: 9.5,
  AK98: 0.95,
  AL98: 1,
  AM98: 0.1,
};
/** Both make 0.1 t of CF4 and 0.01 t of C2F6. */
export const PFC_TONNES = 774;
