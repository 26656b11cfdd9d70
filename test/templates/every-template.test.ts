import { strFromU8, unzipSync } from "fflate";
import { readXlsx } from "hucre/xlsx";
import { findFunction } from "../../src/catalogue";
import { isErrorCell } from "../../src/core";
import { writeBook } from "../../src/files/write-book";
import { parseReference } from "../../src/sheets/address";
import { tokenise } from "../../src/sheets/formula";
import { isFormula } from "../../src/sheets/model";
import { templates } from "../../src/standards/templates";
import { cellsWhere, openForm } from "../support/forms";

const VERDICT = /^(✓|pass|ok|met|meets|within|yes|合格|符合|適合)(\s|$)/i;
/** In Excel each dependent call of ours waits about half a second. */
const DEEPEST_CHAIN = 6;

function formulasOf({ sheets }) {
  return sheets.flatMap(({ name: sheet, rows }) =>
    rows.flatMap((line, row) =>
      line.flatMap((cell, column) => (isFormula(cell) ? [{ sheet, row, column, ...cell }] : [])),
    ),
  );
}

function callsOurs(formula) {
  return tokenise(formula).some(({ type, text }) => type === "function" && findFunction(text));
}

/** The longest run of cells with calls of ours in which each reads the one before. */
function chainDepth(book) {
  const formulas = formulasOf(book);
  const bySheet = new Map(
    book.sheets.map(({ name }) => [name, formulas.filter(({ sheet }) => sheet === name)]),
  );
  const known = new Map();
  const remember = (key, work) => known.get(key) ?? known.set(key, 0).set(key, work()).get(key);
  const deepest = (depths) => depths.reduce((a, b) => Math.max(a, b), 0);

  function ofArea(text, from) {
    const { sheet, row, column, height, width } = parseReference(text.replace("#", ""), from);
    const inside = (cell) =>
      cell.row >= row &&
      cell.row < row + height &&
      cell.column >= column &&
      cell.column < column + width;
    return remember(`${from} ${text}`, () =>
      deepest(bySheet.get(sheet).filter(inside).map(ofCell)),
    );
  }

  function ofCell(cell) {
    return remember(cell, () => {
      const read = tokenise(cell.formula).filter(({ type }) => type === "reference");
      return (
        Number(callsOurs(cell.formula)) + deepest(read.map(({ text }) => ofArea(text, cell.sheet)))
      );
    });
  }

  return deepest(formulas.map(ofCell));
}

describe.each(templates)("$id", (template) => {
  test("the empty form shows no error, no false 0 and no verdict", async () => {
    const { book, workbook } = await openForm(template.id);
    const isFalse = (value) =>
      isErrorCell(value) || value === 0 || value === true || VERDICT.test(value);
    const printed = ({ sheet, row, column }) => {
      const content = book.sheets.find(({ name }) => name === sheet).rows[row]?.[column] ?? null;
      return content !== null && !isFormula(content);
    };
    const found = await cellsWhere(workbook, isFalse);
    expect(found.filter(({ cell }) => !printed(cell)).map(({ where }) => where)).toEqual([]);
  });

  test("the example has no error, and its file has Excel's form and true cached values", async () => {
    const { book, workbook, errors } = await openForm(template.id, { example: true });
    expect(await errors()).toEqual([]);
    const cells = await workbook.read(await workbook.usedAreas());
    const bytes = await writeBook(book, { cells, spills: await workbook.spills() });

    const parts = Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]);
    const xml = parts.map(([, text]) => text).join("");
    expect(xml).not.toContain("fullCalcOnLoad");
    expect(xml).not.toMatch(/<f>[^<]*_xldudf_/);
    expect(xml).not.toMatch(/<f[ >][^<]*[(,>](CBAM|CN|HJ|CCER|JP|GHG)\.[A-Z_0-9]+\(/);
    const charts = book.sheets.flatMap((sheet) => sheet.charts ?? []);
    expect(parts.filter(([path]) => /^xl\/charts\/chart\d+\.xml$/.test(path))).toHaveLength(
      charts.length,
    );

    const { sheets } = await readXlsx(bytes);
    const numbers = (rows) => rows.flat().filter((value) => typeof value === "number");
    for (const { area, values } of cells) {
      const stored = new Set(numbers(sheets.find(({ name }) => name === area.sheet).rows));
      // hucre reads a number in a date format as a Date.
      const isDate = (value) => value > 40_000 && value < 50_000;
      expect(numbers(values).filter((value) => !stored.has(value) && !isDate(value))).toEqual([]);
    }
  });

  test("a second copy has its own names and points at itself", () => {
    const first = template.build({ example: true });
    const namesOf = (book) => ({
      sheets: book.sheets.map(({ name }) => name),
      ranges: book.names.map(({ name }) => name),
    });
    const second = template.build({ example: true, taken: namesOf(first) });
    const [before, after] = [first, second].map((book) => Object.values(namesOf(book)).flat());
    expect(after.filter((name) => before.includes(name))).toEqual([]);
    expect(new Set(after).size).toBe(after.length);

    const { sheets } = namesOf(second);
    expect(sheets.filter((name) => name.length > 31 || /[\\/?*[\]:]/.test(name))).toEqual([]);
    const pointedAt = [
      ...formulasOf(second).flatMap(({ formula, sheet }) =>
        tokenise(formula)
          .filter(({ type }) => type === "reference")
          .map(({ text }) => parseReference(text.replace("#", ""), sheet)),
      ),
      ...second.names.map(({ area }) => area),
      ...second.sheets.flatMap(({ validations = [] }) =>
        validations.flatMap(({ rule }) => rule.source ?? []),
      ),
      ...second.sheets.flatMap(({ charts = [] }) =>
        charts.flatMap(({ series }) => series.flatMap(({ x, y }) => [x, y])),
      ),
    ];
    expect(pointedAt.filter(({ sheet }) => !sheets.includes(sheet))).toEqual([]);
  });

  test("it keeps to what both hosts can do", () => {
    const book = template.build({ example: true, language: "zh" });
    for (const { formula } of formulasOf(book)) {
      expect(formula.length).toBeLessThan(8000);
      const unfit = tokenise(formula).filter(
        ({ type, text }) =>
          (type === "function" && /^(MAP|BYROW|BYCOL|INDIRECT|OFFSET)$/.test(text)) ||
          (type === "text" && text.length > 257),
      );
      expect(unfit).toEqual([]);
    }
    for (const { conditionalFormats = [], validations = [], print } of book.sheets) {
      expect(conditionalFormats.filter(({ formula }) => callsOurs(formula))).toEqual([]);
      expect(validations.filter(({ message }) => message.length > 255)).toEqual([]);
      expect(print).toBeDefined();
    }
  });

  test("its chains of our functions are short, and no deeper with more rows", () => {
    const larger = Object.entries(template.sizes).map(([id, size]) => [
      id,
      Math.min(size.default + 7, size.max),
    ]);
    const depth = chainDepth(template.build());
    expect(depth).toBeLessThanOrEqual(DEEPEST_CHAIN);
    expect(chainDepth(template.build({ sizes: Object.fromEntries(larger) }))).toBe(depth);
  });
});
