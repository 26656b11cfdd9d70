import { writeBook } from "../../../src/files/write-book";
import { MOST_ROWS, readExport } from "../../../src/imports/customs/read";
import { csv } from "../cems/support";
import { EXPECTED, lines, look, renamed, sample } from "./support";

const workbook = (sheets) =>
  writeBook(
    { sheets: Object.entries(sheets).map(([name, rows]) => ({ name, rows })) },
    { cells: [], spills: [] },
  );
const latin = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

test.each(Object.entries(EXPECTED))(
  "%s gives what is expected",
  async (name, { flags, asks, certificates, cost, ...rest }) => {
    expect((await look(sample(name))).questions.sort()).toEqual(asks.sort());
    const found = await look(sample(name), flags);
    expect(found).toEqual(
      expect.objectContaining({
        ...rest,
        certificates: expect.closeTo(certificates, 3),
        cost: expect.closeTo(cost, 3),
      }),
    );
  },
);

describe("text that is not Unicode", () => {
  const suppliers = ({ found }) => found.lines.map(({ row }) => row.cells.at(-1));

  test("is Windows-1252", async () => {
    const text =
      "CN;Pays d\x92origine;Poids net (t);Date de mainlev\xe9e;R\xe9gime;Exportateur\n7208;TR;1;20260203;40;\x8akoda \xb3\n";
    expect(suppliers(await look(latin(text)))).toEqual(["Škoda ³"]);
  });

  test("is Windows-1250 if that shows more headers", async () => {
    const text =
      "Kod towaru;Kraj pochodzenia;Masa netto (t);Data zg\xb3oszenia;Procedura;Status;Eksporter\n7208;TR;1;20260203;40;uniewa\xbfnione;\xa3\xf3d\x9f\n";
    const found = await look(latin(text));
    expect([suppliers(found), found.fates]).toEqual([["Łódź"], ["cancelled"]]);
  });
});

describe("rows", () => {
  const header = ["CN code", "Origin", "Net mass (t)", "Release date", "Procedure"];
  const line = ["72083900", "CN", "30", "2026-02-03", "4000"];

  test("titles, repeated headers and totals are not lines", async () => {
    const found = await look([
      ["EORI", "FR1"],
      [],
      header,
      line,
      ["Page 2 of 2"],
      header,
      line,
      ["", "", "60", "", ""],
      ["Total", "", "60", "", ""],
    ]);
    expect(found).toMatchObject({ lines_read: 2, questions: [], mass_t: 60 });
    expect(found.found.ignored.map(({ row, why }) => `${row.number} ${why}`)).toEqual([
      "1 title",
      "3 header",
      "5 title",
      "6 header",
      "8 total",
      "9 total",
    ]);
  });

  test("a row with only one of code and origin is a faulty line, and one with neither but a date is warned of", async () => {
    const found = await look(
      [header, line.with(0, ""), line.with(1, ""), line.with(0, "").with(1, "")],
      "--faulty skip",
    );
    expect([found.lines_read, found.skipped]).toEqual([2, { faulty: 2 }]);
    expect(found.warnings).toContainEqual(
      expect.stringMatching(/^Row 4: .* neither code nor origin/),
    );
  });

  test("an export pasted below another is read by its own header", async () => {
    const found = await look([
      header,
      line,
      header.with(2, "Net mass (kg)").toReversed(),
      line.toReversed(),
    ]);
    expect(found.cells("mass")).toEqual([30, 0.03]);
  });

  test("shifted fields and a cut are refused, and a short row is warned of", async () => {
    expect((await look(csv([header, line, line.with(2, "30,5")]))).obstacle).toMatch(
      /^Row 3 has more fields/,
    );
    expect((await look(csv([header, line, line]).slice(0, -12))).obstacle).toMatch(
      /ends in the middle of row 3/,
    );
    expect((await look([header, line, line, line.slice(0, 4)])).warnings).toContainEqual(
      expect.stringMatching(/^Row 4: .*fewer fields/),
    );
  });
});

describe("columns", () => {
  test("are asked for when none fits", async () => {
    const file = renamed(lines({}), "Net mass (kg)", "Weight (t)");
    expect(await look(file)).toMatchObject({ lines_read: 1, questions: ["column"] });
    expect((await look(file, "--column d=mass")).mass_t).toBe(60000);
    expect((await look(renamed(lines({}), "Release date", "Date"))).questions).toEqual(["column"]);
  });

  test("are asked for when several fit", async () => {
    const file = renamed(lines({ supplier: "7" }), "Supplier", "Netto (t)");
    expect((await look(file)).questions).toEqual(["column"]);
    expect((await look(file, "--column F=mass")).mass_t).toBe(7);
    expect((await look(file, "--column F=skip")).mass_t).toBe(60);
  });

  test("can all be named, in a language that we do not know", async () => {
    const file = [
      ["Přehled"],
      ["Datum", "Zboží", "Původ", "Hmotnost (kg)"],
      ["3.2.2026", "72083900", "CN", "500"],
    ];
    expect(await look(file)).toMatchObject({ lines_read: null, questions: ["column"] });
    expect(
      (await look(file, "--column A=released,B=code,C=origin,D=mass --procedure blank=count"))
        .mass_t,
    ).toBe(0.5);
  });

  test("are named once for files with one header, and by number for others", async () => {
    const odd = renamed(lines({}), "Origin", "From");
    expect((await look({ files: { a: odd, b: odd } }, "--column C=origin")).mass_t).toBe(120);
    expect((await look({ files: { a: lines({}), b: odd } }, "--column 2.C=origin")).mass_t).toBe(
      120,
    );
  });
});

describe("sheets", () => {
  const cover = [["Imports of 2026"]];

  test("the one that fits is taken, and the others are named", async () => {
    const found = await look(
      await workbook({
        Cover: cover,
        Lines: lines({ code: 8023200 }, { released: 46056.5, mass: 24.5 }),
      }),
    );
    expect(found).toMatchObject({ questions: [], fates: ["not_cbam", "counted"], mass_t: 0.0245 });
    expect(found.warnings).toContain('The sheet "Cover" is not read.');
  });

  test("are asked for when several fit", async () => {
    const file = await workbook({ Cover: cover, Q1: lines({}), Q2: lines({ mass: 5000 }) });
    expect(await look(file)).toMatchObject({ lines_read: null, questions: ["sheet"] });
    expect((await look(file, "--sheet q2")).mass_t).toBe(5);
    expect((await look(file, "--sheet all")).mass_t).toBe(65);
  });

  test("are asked for when none fits", async () => {
    const file = await workbook({ Cover: cover, Lines: renamed(lines({}), "Origin", "From") });
    expect((await look(file)).questions).toEqual(["sheet"]);
    expect((await look(file, "--sheet Lines")).questions).toEqual(["column"]);
    expect((await look(file, "--column C=origin")).mass_t).toBe(60);
  });
});

test("a wrong file gets one message, with its name among several", async () => {
  expect((await look("time,SO2\n2026-01-13 00:00,10\n")).obstacle).toMatch(
    /^No customs lines were found/,
  );
  expect((await look({ files: { a: lines({}), "b.txt": "Dear all,\n" } })).obstacle).toMatch(
    /^b.txt: No customs lines/,
  );
  expect((await look(lines({}).slice(0, 1))).obstacle).toMatch(/no customs lines under it/);
  await expect(look({ files: { a: lines({}), "b.txt": "\n" } })).rejects.toThrow(
    "b.txt: The file has no rows.",
  );
  await expect(look(sample("erp-en.xlsx").slice(0, 4000))).rejects.toThrow(/damaged/);
});

test("an export past the limit is refused without being read to its end", async () => {
  let given = 0;
  function* batches() {
    for (; ; given += 1000) yield { rows: Array(1000).fill(["7208"]), done: 0 };
  }
  await expect(readExport([{ name: "", batches }])).rejects.toThrow(
    "past the limit of 200,000 rows",
  );
  expect(given).toBe(MOST_ROWS);
});
