import { parseReference } from "../../src/sheets/address";
import type { Book } from "../../src/sheets/model";

const inSheet = (text) => parseReference(text, "Data 数据");
function area(text) {
  const { row, column, height, width } = inSheet(text);
  return { row, column, height, width };
}

/** A little of everything that the sheet model has. */
export const SAMPLE_BOOK: Book = {
  sheets: [
    {
      name: "Data 数据",
      rows: [
        ["Anode effects"],
        [0.2, { formula: '=CBAM.PFC_SLOPE(A2:A4,production,"CWPB")' }, "007", 46023.5],
        [0.4, null, "=1+1", true],
        [-1, null, "#N/A", 100000],
        [{ formula: "=ROWS(B2#)" }, { formula: "=LET(x,B2+B3,ROUND(x,0))" }],
      ],
      columnWidths: [20, 15],
      rowHeights: { 0: 30 },
      merges: [area("A1:D1")],
      frozen: { rows: 1, columns: 0 },
      hideGridlines: true,
      styles: [
        { area: area("A1"), style: { bold: true, fill: "#DDE7EE", color: "#1F3A4D", wrap: true } },
        { area: area("B2:B4"), style: { numberFormat: "#,##0.00", border: "#C5CED6" } },
        { area: area("D2"), style: { numberFormat: "yyyy-mm-dd hh:mm", align: "center" } },
      ],
      validations: [
        { area: area("A2:A4"), rule: { type: "number", min: 0 }, message: "From 0" },
        { area: area("C6"), rule: { type: "list", source: inSheet("C2:C3") }, message: "Choose" },
        { area: area("D2"), rule: { type: "date" }, message: "A date" },
      ],
      conditionalFormats: [
        { area: area("A2:A4"), formula: "=A2<0", style: { fill: "#FFE2C2", color: "#8A3B00" } },
        { area: area("A2:A4"), formula: "=A2<0.3", style: { fill: "#00FF00" } },
        { area: area("C2:C4"), formula: '=LEFT(C2,1)="0"', style: { fill: "#0000FF" } },
      ],
      charts: (["scatter", "bar", "column"] as const).map((type) => ({
        type,
        title: type,
        area: area("F2:K12"),
        series: [
          {
            name: "PFC",
            x: inSheet("A2:A3"),
            y: inSheet(type === "bar" ? "B2:B4" : "B2:B3"),
            color: "#1F6FB2",
          },
        ],
      })),
      print: { landscape: true, titleRows: { row: 0, height: 1 } },
    },
  ],
  names: [{ name: "production", area: inSheet("D4") }],
};

export const SAMPLE_VALUES = [
  ["Anode effects", null, null, null],
  [0.2, expect.closeTo(22803.066, 6), "007", 46023.5],
  [0.4, expect.closeTo(45606.132, 6), "=1+1", true],
  [-1, { error: "#VALUE!" }, "#N/A", 100000],
  [3, 68409, null, null],
];
