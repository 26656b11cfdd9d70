import { auditBook } from "../../src/audit/audit-sheet";
import { tables } from "../../src/catalogue";
import { rowFigures, tableSheet } from "../../src/sheets/table-sheet";
import { VERSION } from "../../src/version";
import { cell } from "./support";

const slope = { cell: cell("B2"), name: "CBAM.PFC_SLOPE", args: [0.2, 99000, "CWPB", null, 0.99] };

function column({ rows }, title) {
  const at = rows[2].indexOf(title);
  return rows.slice(3).flatMap((row) => row[at] ?? []);
}

describe("the audit sheet", () => {
  test("gives each call's cell, clause, inputs, defaults and sources, and the version", () => {
    const [sheet] = auditBook([slope], { language: "en", taken: ["audit"] }).sheets;
    expect(sheet.name).toBe("Audit (2)");
    expect(sheet.rows[1][0]).toContain(VERSION);
    expect(column(sheet, "Cell")).toEqual(["Data!B2"]);
    expect(column(sheet, "Result")[0]).toBeCloseTo(22803.066, 6);
    expect(column(sheet, "Clause")[1]).toContain("B.7.1");
    expect(column(sheet, "Inputs")).toContain("collection_efficiency = 0.99 → 99%");
    expect(column(sheet, "Value")).toEqual([0.143, 0.121, 6630, 11100]);
    expect(column(sheet, "Source")[0]).toContain("2023/1773 Annex III Table");
    expect(sheet.rows[2]).not.toContain("Replaced formula");
  });

  test("records replaced formulas as text, in sheet order, also where no call was made", () => {
    const replaced = [
      { cell: cell("B2"), formula: "=CBAM.PFC_SLOPE(A1,A2,A3,,A4)" },
      { cell: cell("B1"), formula: '=IF(A9="","",GHG.GWP(A9,"AR5"))' },
    ];
    const [sheet] = auditBook([slope], { language: "en", replaced }).sheets;
    expect(column(sheet, "Replaced formula")).toEqual([replaced[1].formula, replaced[0].formula]);
  });

  test("words an error in the user's language", () => {
    const [sheet] = auditBook([{ ...slope, args: [0.2, -5, "CWPB"] }], { language: "zh" }).sheets;
    expect(column(sheet, "结果")[0]).toMatch(/^#VALUE! production 为 -5/);
  });
});

const factorTables = tables.filter(
  ({ declaration }) => Object.keys(declaration.figures).length > 0,
);

test.each(factorTables)("the sheet of $id has every figure with its source", (table) => {
  const sheet = tableSheet(table, "en");
  expect(sheet.name).toMatch(/^[\w ]{1,31}$/);
  const rows = sheet.rows.slice(3);
  const lacking = table
    .rows()
    .filter((row, at) =>
      rowFigures(row).some(
        ({ value, source }) => !rows[at].includes(value) || !rows[at].includes(source),
      ),
    );
  expect(lacking.map(({ id }) => id)).toEqual([]);
});

test("customs codes stay text in a table's sheet", () => {
  const table = tables.find(({ id }) => id.endsWith("/benchmarks"));
  expect(tableSheet(table, "ja").rows[3][0]).toBe("25070080");
});
