import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { differences } from "../../src/files/differences";
import { FileError } from "../../src/files/file-error";
import { readBook } from "../../src/files/read-book";
import { TableReferences } from "../../src/files/table-references";
import { writeBook } from "../../src/files/write-book";
import { openHeadless } from "../../standalone/univer/headless";
import { SAMPLE_BOOK, SAMPLE_VALUES } from "../support/sample-book";

async function calculate(book) {
  const workbook = await openHeadless(book);
  const cells = await workbook.read(await workbook.usedAreas());
  const spills = await workbook.spills();
  workbook.dispose();
  return { cells, spills };
}

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const links = (...targets) =>
  `<Relationships>${targets
    .map(([type, to], at) => `<Relationship Id="r${at}" Type="${OFFICE}/${type}" Target="${to}"/>`)
    .join("")}</Relationships>`;

/** A file as other programs write it: a chart sheet, then the sheet "S". Style 1 is a date, 2 a time. */
function foreignFile(rows, { settings = "", names = "" } = {}) {
  const sheets = '<sheet name="C" sheetId="1" r:id="r0"/><sheet name="S" sheetId="2" r:id="r1"/>';
  const cells = rows.map((row, at) => `<row r="${at + 1}">${row}</row>`).join("");
  const parts = {
    "[Content_Types].xml": "<Types/>",
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook>${settings}<sheets>${sheets}</sheets><definedNames>${names}</definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": links(
      ["chartsheet", "chartsheets/sheet1.xml"],
      ["worksheet", "worksheets/sheet1.xml"],
      ["styles", "styles.xml"],
    ),
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>',
    "xl/chartsheets/sheet1.xml": "<chartsheet/>",
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${cells}</sheetData></worksheet>`,
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

describe("a file of ours", () => {
  let bytes;
  beforeAll(async () => {
    bytes = await writeBook(SAMPLE_BOOK, await calculate(SAMPLE_BOOK));
  });

  test("comes back whole", async () => {
    const { book, stored, losses } = await readBook(bytes);
    const { rows, styles, ...look } = SAMPLE_BOOK.sheets[0];
    expect(losses).toEqual([]);
    expect(book).toMatchObject({ sheets: [look], names: SAMPLE_BOOK.names });
    expect(book.sheets[0].styles).toMatchObject(styles);
    rows.forEach((row, at) => expect(book.sheets[0].rows[at].slice(0, row.length)).toEqual(row));
    expect(stored[0].values).toEqual(SAMPLE_VALUES);
    expect(differences(stored, (await calculate(book)).cells)).toEqual([]);
  });

  test("damaged, it gives a book or our message", async () => {
    const damage = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255), fc.boolean());
    const property = fc.asyncProperty(damage, async ([at, byte, cut]) => {
      const damaged = cut ? bytes.slice(0, at) : bytes.with(at, byte);
      const outcome = await readBook(damaged).catch((thrown) => thrown);
      return outcome instanceof FileError || outcome.book.sheets.length === 1;
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe("another program's file", () => {
  test("shared formulas are spelled out, a chart sheet is passed over, and a stale value is found", async () => {
    const { book, stored, losses } = await readBook(
      foreignFile([
        '<c r="A1"><v>2</v></c><c r="B1"><f t="shared" si="0" ref="B1:C2">A1*$A$1&amp;"A1"</f></c>',
        '<c r="A2"><v>3</v></c><c r="B2" t="str"><f t="shared" si="0"/><v>5A1</v></c>' +
          '<c r="C2" t="str"><f t="shared" si="0"/></c><c r="D2" t="e"><v>#DIV/0!</v></c>',
      ]),
    );
    expect(losses).toEqual(["charts"]);
    expect(stored[0].formulas[1]).toEqual([null, '=A2*$A$1&"A1"', '=B2*$A$1&"A1"', null]);
    const [first, ...others] = differences(stored, (await calculate(book)).cells);
    expect(first).toEqual({
      cell: { sheet: "S", row: 1, column: 1 },
      stored: "5A1",
      calculated: "6A1",
    });
    expect(others).toEqual([]);
  });

  test.each([
    ["T[Tonnes]", "$B$2:$B$4"],
    ["T[[#This Row],[Tonnes]]*[@Fuel]", "$B3*$A3"],
    ["T[[#All],[Fuel]:[Tonnes]]", "$A$1:$B$5"],
    ["T[[#Headers],[a '[t']]]&t[#Totals]", "$C$1&$A$5:$C$5"],
    ['ROWS(T)&"T[Fuel]"&T[Gone]', 'ROWS($A$2:$C$4)&"T[Fuel]"&T[Gone]'],
  ])("the table reference %s is %s", (formula, spelled) => {
    const area = { sheet: "S", row: 0, column: 0, height: 5, width: 3 };
    const columns = ["Fuel", "Tonnes", "a [t]"];
    const tables = new TableReferences([{ name: "T", area, headerRows: 1, totalRows: 1, columns }]);
    expect(tables.spellOut(formula, { sheet: "S", row: 2, column: 2 })).toBe(spelled);
  });

  test("escaped characters are read, and a library's zeros are no results", async () => {
    const row =
      '<c t="inlineStr"><is><t>a_x0002__x005F_x0041_</t></is></c><c><f>1+1</f><v>0</v></c>';
    const { stored } = await readBook(
      foreignFile([row], { settings: '<calcPr fullCalcOnLoad="1"/>' }),
    );
    expect(stored[0].values).toEqual([["a\x02_x0041_", null]]);
  });

  test("1904's dates are moved, and its times of day are not", async () => {
    const row =
      '<c r="A1" s="1"><v>44561</v></c><c r="B1" s="2"><v>0.5</v></c><c r="C1"><v>44561</v></c>';
    const file = await readBook(foreignFile([row], { settings: '<workbookPr date1904="1"/>' }));
    expect(file.book.sheets[0].rows).toEqual([[46023, 0.5, 44561]]);
    expect(file.losses).toContain("dates1904");
  });

  test("names that the model lacks, and ranges in older formulas, keep their meaning", async () => {
    const names = [
      '<definedName name="rate">1+1</definedName>',
      '<definedName name="own" localSheetId="1">S!$A$2</definedName>',
      '<definedName name="own">S!$A$1</definedName>',
      '<definedName name="left">S!XFD1</definedName>',
      '<definedName name="both">S!$A$1:$A$2</definedName>',
    ].join("");
    const { book, losses } = await readBook(
      foreignFile(
        [
          '<c r="A1"><v>2</v></c><c r="B1"><f>rate*own</f></c><c r="C1"><f>A1:A2*10</f></c>',
          '<c r="A2"><v>3</v></c><c r="B2"><f>left+1</f></c><c r="C2"><f>both+SUM(both)</f></c>',
        ],
        { names },
      ),
    );
    expect(losses).toContain("names");
    expect((await calculate(book)).cells[0].values).toEqual([
      [2, 6, 20],
      [3, 4, 8],
    ]);
  });
});

// Some exporters always write it. This copy is packed by Python's zipfile.
test("a file in the Zip64 format reads as its plain twin", async () => {
  const [plain, large] = await Promise.all(
    ["workbooks/excel-table", "zip64"].map((name) =>
      readBook(readFileSync(`test/fixtures/${name}.xlsx`)),
    ),
  );
  expect([large.book, large.stored]).toEqual([plain.book, plain.stored]);
});
