import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { XMLValidator } from "fast-xml-parser";
import { readBook } from "../../src/files/read-book";
import { progressLines } from "../../standalone/recalc/report";
import { cli } from "../support/cli";
import { links, rawXlsx, textsOf, zipTexts } from "../support/raw-xlsx";

const SHEET = "xl/worksheets/sheet1.xml";
let folder, input, output;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "recalc-"));
  [input, output] = [join(folder, "in.xlsx"), join(folder, "out.xlsx")];
});
afterEach(() => rmSync(folder, { recursive: true }));

async function recalc(bytes, ...flags) {
  writeFileSync(input, bytes);
  const { status, stdout, stderr } = await cli("recalc", input, "-o", output, "--json", ...flags);
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: flags.includes("--values") ? expect.any(String) : "",
  });
  const written = new Uint8Array(readFileSync(output));
  const parts = textsOf(written);
  for (const xml of Object.values(parts)) expect(XMLValidator.validate(xml)).toBe(true);
  const { stored } = await readBook(written);
  return {
    report: JSON.parse(stdout),
    stderr,
    written,
    parts,
    ...stored[0],
    audit: stored.at(-1).values,
  };
}

const number = (at, value, style = 0) => `<c r="${at}" s="${style}"><v>${value}</v></c>`;
const formula = (at, text, value) => `<c r="${at}"><f>${text}</f><v>${value ?? ""}</v></c>`;
const spill = (area, text, value) =>
  `<c r="${area.split(":")[0]}" cm="1"><f t="array" ref="${area}">${text}</f><v>${value}</v></c>`;
const names = (all) =>
  `<definedNames>${Object.entries(all)
    .map(([name, text]) => `<definedName name="${name}">${text}</definedName>`)
    .join("")}</definedNames>`;

/** A1 is the length of the spill in B, which was last calculated for 3. */
const spilling = (length, options) =>
  rawXlsx(
    [
      number("A1", length),
      spill("B1:B3", "_xldudf_GHG_ROUND(_xlfn.SEQUENCE(A1)*1.26,1)", 1.3),
      spill("C1", "SUM(_xlfn.ANCHORARRAY(B1))", 7.6),
      number("B2", 2.5, 2),
      number("B3", 3.8, 2),
    ],
    options,
  );

describe("recalculating", () => {
  test("a workbook that is up to date has nothing to report", async () => {
    const { report } = await recalc(spilling(3));
    expect(report).toEqual({ formulas: 2, differences: [], errors: [], warnings: [] });
  });

  test("a spill that grew is reported and stored, and other parts keep their bytes", async () => {
    const unknown = { "customXml/item1.xml": "<kept  a='1'/>" };
    const bytes = spilling(4, { parts: unknown, afterCells: '<pageSetup scale="80"/>' });
    const { report, values, parts, written } = await recalc(bytes);
    expect(report.differences).toEqual([
      { sheet: "Data", cell: "C1", stored: 7.6, calculated: 12.6 },
      { sheet: "Data", cell: "B4", stored: null, calculated: 5 },
    ]);
    expect(values.map((line) => line[1])).toEqual([1.3, 2.5, 3.8, 5]);
    expect(parts[SHEET]).toMatch(/ref="B1:B4".*<c r="B2" s="2">.*<pageSetup scale="80"\/>/);
    expect(parts).toMatchObject({ ...unknown, "xl/styles.xml": textsOf(bytes)["xl/styles.xml"] });
    expect(new Uint8Array(readFileSync(input))).toEqual(bytes);
    expect((await recalc(written)).report.differences).toEqual([]);
  });

  test("a spill that shrank leaves its cells empty, with their style", async () => {
    const { report, parts } = await recalc(spilling(2));
    expect(report.differences).toContainEqual({
      sheet: "Data",
      cell: "B3",
      stored: 3.8,
      calculated: null,
    });
    expect(parts[SHEET]).toMatch(/ref="B1:B2".*<c r="B3" s="2"\/>/);
  });

  test("bare and lower-case names without values are stored as Excel needs them", async () => {
    const { report, values, parts } = await recalc(
      rawXlsx(
        [
          '<c r="A1" t="inlineStr"><is><t>N2O</t></is></c>',
          formula("B1", 'GHG.GWP(A1,"AR5")'),
          formula("C1", "_xldudf_ghg_round({1.26;2.52},1)"),
          formula("D1", 'A1&amp;" &lt;_x0041_&gt;"&amp;CHAR(1)'),
          formula("E1", "B1&gt;1"),
        ],
        { afterSheets: '<calcPr calcId="1" fullCalcOnLoad="1"/>' },
      ),
    );
    expect(report).toEqual({ formulas: 4, differences: [], errors: [], warnings: [] });
    expect(values[0]).toEqual(["N2O", 265, 1.3, expect.stringMatching(/^N2O <.+>/), true]);
    expect(parts[SHEET]).toContain('cm="1"><f t="array" ref="C1:C2">_xldudf_GHG_ROUND(');
    expect(parts[SHEET]).toContain("_xldudf_GHG_GWP(");
    expect(parts["xl/metadata.xml"]).toContain("XLDAPR");
    expect(parts["[Content_Types].xml"]).toContain("/xl/metadata.xml");
    expect(parts["xl/workbook.xml"]).toContain('<calcPr calcId="1"/>');
  });

  test("an error of ours comes with its reason", async () => {
    const { report, values } = await recalc(rawXlsx([formula("A1", 'GHG.GWP("N2O","AR0")', 1)]));
    expect(report.errors).toEqual([
      {
        sheet: "Data",
        cell: "A1",
        value: values[0][0].error,
        kept: false,
        message: expect.stringContaining("AR0"),
      },
    ]);
  });

  test.each([
    ["_xldudf_OTHER_PRICE(1)", "_xldudf_OTHER_PRICE is not known"],
    ['IFERROR(CUBEVALUE2("a"),0)', "CUBEVALUE2 is not known"],
    ["[1]Prices!A1", "another workbook"],
    ["'[1]Old prices'!A1", "another workbook"],
    ["SUM(Fuels[Tonnes])", "table"],
    ["SUM(Fuels)", "Fuels is not known"],
    ["SUM(Data:Last!D1)", "not known"],
    ["ACOT(D1:D2)", "fixed number of cells"],
    ["ACOT(D1)", "ACOT is not proven"],
    ["SUM((D1,D1))", "cannot read"],
    ['"2/3/2023"+0', "regional settings"],
  ])("%s keeps its stored value, and its reader calculates", async (text, reason) => {
    const bytes = rawXlsx([formula("A1", text, 21), formula("B1", "A1*2", 0), number("D1", 21)]);
    const { report, values, parts } = await recalc(bytes);
    expect(report.errors).toMatchObject([
      {
        sheet: "Data",
        cell: "A1",
        value: 21,
        kept: true,
        message: expect.stringContaining(reason),
      },
    ]);
    expect(values).toEqual([[21, 42, null, 21]]);
    expect(parts[SHEET]).toContain(formula("A1", text, 21));
  });

  test("a kept spill is read whole, and LET's names are no obstacle", async () => {
    const { report, values } = await recalc(
      rawXlsx([
        spill("A1:A2", "_xldudf_OTHER_LIST()", 1),
        spill("B1", "_xlfn.LET(_xlpm.all,_xlfn.ANCHORARRAY(A1),SUM(_xlpm.all))", 0),
        number("A2", 2),
      ]),
    );
    expect(report.errors.map(({ cell }) => cell)).toEqual(["A1"]);
    expect(values[0]).toEqual([1, 3]);
  });

  test("with no stored value to keep, a reader fails rather than count 0", async () => {
    const bytes = rawXlsx([formula("A1", "[1]Prices!A1"), formula("B1", "A1*2")], {
      afterSheets: '<calcPr fullCalcOnLoad="1"/>',
    });
    const { values, parts } = await recalc(bytes);
    expect(values[0][1]).toEqual({ error: "#NAME?" });
    expect(parts["xl/workbook.xml"]).toContain("fullCalcOnLoad");
  });

  test("dates stay in the 1904 system", async () => {
    const { report, parts } = await recalc(
      rawXlsx(
        [
          number("A1", 44561, 1),
          '<c r="B1" s="1"><f>A1+1</f></c>',
          formula("C1", "YEAR(A1)", 2026),
          formula("D1", "A1+2", 44563),
        ],
        { beforeSheets: '<workbookPr date1904="1"/>' },
      ),
    );
    expect(report.differences).toEqual([]);
    expect(parts[SHEET].match(/(?<=<v>)\d+/g)).toEqual(["44561", "44562", "2026", "44563"]);
  });

  test("the report in words lists each cell", async () => {
    writeFileSync(input, spilling(2));
    const { stdout } = await cli("recalc", input);
    expect(stdout).toContain("Formulas: 2. Differences: 2. Errors: 0. Not calculated: 0.");
    expect(stdout).toContain("Data!B3  3.8 → (empty)");
    expect(readdirSync(folder)).toEqual(["in.xlsx"]);
  });

  test("a long calculation says how far it is, every five seconds", () => {
    const said = [];
    let now = 0;
    const watch = progressLines(
      ({ en }) => said.push(en),
      () => now,
    );
    for (; now <= 11_000; now += 1000) watch(now, 200_000);
    expect(said).toEqual([
      expect.stringContaining("can take minutes"),
      "Calculating: 5000 of 200000 formulas.",
      "Calculating: 10000 of 200000 formulas.",
    ]);
  });
});

describe("--values", () => {
  test("a spill of ours becomes values, and what read it reads its area", async () => {
    const { values, formulas, parts, audit } = await recalc(
      spilling(4, {
        afterSheets: names({ Rounded: "_xlfn.ANCHORARRAY(Data!$B$1)" }),
        afterCells:
          '<dataValidations count="1"><dataValidation type="list" sqref="E1"><formula1>_xlfn.ANCHORARRAY($B$1)</formula1></dataValidation></dataValidations>',
        linked: [["calcChain", "calcChain.xml"]],
        parts: { "xl/calcChain.xml": '<calcChain><c r="B1" i="1"/></calcChain>' },
      }),
      "--values",
    );
    expect(values.map((line) => line[1])).toEqual([1.3, 2.5, 3.8, 5]);
    expect(formulas.flat().filter(Boolean)).toEqual(["=SUM($B$1:$B$4)"]);
    expect(parts["xl/workbook.xml"]).toContain(">'Data'!$B$1:$B$4<");
    expect(parts[SHEET]).toContain("<formula1>$B$1:$B$4</formula1>");
    expect(Object.values(parts).join()).not.toMatch(/_xldudf_|calcChain/);
    expect(audit[3].slice(0, 3)).toEqual([
      "Data!B1",
      "=GHG.ROUND(SEQUENCE(A1)*1.26,1)",
      "GHG.ROUND",
    ]);
  });

  test("shared formulas are replaced one by one, and text stays text", async () => {
    const shared = (at, si, text = "") =>
      `<c r="${at}"><f t="shared" si="${si}"${text && ` ref="${at}:${at[0]}2"`}>${text}</f></c>`;
    const { values, formulas, audit } = await recalc(
      rawXlsx([
        number("A1", 1.26),
        shared("B1", 0, '"="&amp;_xldudf_GHG_ROUND(A1,1)'),
        shared("C1", 1, "A1*2"),
        number("A2", 2.52),
        shared("B2", 0),
        shared("C2", 1),
      ]),
      "--values",
    );
    expect(values[1]).toEqual([2.52, "=2.5", 5.04]);
    expect(formulas[1]).toEqual([null, null, "=A2*2"]);
    expect(audit.map((line) => line[1])).toContain('="="&GHG.ROUND(A2,1)');
  });

  test("names, rules and parts that need the add-in go; another add-in's stay", async () => {
    const extension = (name) =>
      `<we:webextension xmlns:we="w"><we:customFunctionIds>${name}</we:customFunctionIds></we:webextension>`;
    const pane = (id) => `<p:taskpane><p:webextensionref r:id="${id}"/></p:taskpane>`;
    const rule = (text) =>
      `<conditionalFormatting sqref="A1"><cfRule type="expression" priority="1"><formula>${text}</formula></cfRule></conditionalFormatting>`;
    const { values, formulas, parts, audit } = await recalc(
      rawXlsx(
        [formula("A1", "Twice+1", 0), formula("B1", "_xldudf_GHG_ROUND(Fuels[Tonnes],1)", 7)],
        {
          afterSheets: names({
            Twice: "Gwp*2",
            Gwp: '_xldudf_GHG_GWP("N2O","AR5")',
            Own: "Data!$A$1",
          }),
          afterCells: rule("A1&gt;Gwp") + rule("A1&gt;1"),
          parts: {
            "xl/webextensions/taskpanes.xml": `<p:taskpanes xmlns:p="p" xmlns:r="r">${pane("rId1")}${pane("rId2")}</p:taskpanes>`,
            "xl/webextensions/_rels/taskpanes.xml.rels": links(
              ["webextension", "webextension1.xml"],
              ["webextension", "webextension2.xml"],
            ),
            "xl/webextensions/webextension1.xml": extension("_xldudf_GHG_GWP"),
            "xl/webextensions/webextension2.xml": extension("_xldudf_OTHER_PRICE"),
          },
        },
      ),
      "--values",
    );
    expect([values, formulas]).toEqual([[[531, 7]], [[null, null]]]);
    const all = Object.values(parts).join();
    expect(
      all
        .match(/_xldudf_\w+|webextension\d|(?<=definedName name=")\w+|<cfRule|<p:taskpane>/g)
        .sort(),
    ).toEqual(["<cfRule", "<p:taskpane>", "Own", "_xldudf_OTHER_PRICE", "webextension2"]);
    expect(audit[1][0]).toContain('Gwp =GHG.GWP("N2O","AR5")');
    expect(audit.at(-1)[1]).toBe("=GHG.ROUND(Fuels[Tonnes],1) (stored value, not recalculated)");
  });

  test("the part that Excel keeps for the pane goes, by the manifest's id", async () => {
    const [, id] = /<Id>(.*)<\/Id>/.exec(
      readFileSync(join(__dirname, "../../manifest.xml"), "utf8"),
    );
    const parts = { "xl/webextensions/webextension1.xml": `<reference id="${id}"/>` };
    const copy = await recalc(spilling(3, { parts }), "--values");
    expect(Object.keys(copy.parts).join()).not.toContain("webextension");
  });

  test("a newer function stays live, with its result for older programs", async () => {
    const bytes = rawXlsx([number("A1", 2), spill("B1", "_xlfn.SEQUENCE(A1)", 1)]);
    const { formulas, parts } = await recalc(bytes, "--values");
    expect(formulas[0][1]).toBe("=IF(ISERROR(XMATCH(1,{1})),{1;2},SEQUENCE(A1))");
    const edited = parts[SHEET].replace("<v>2</v>", "<v>3</v>");
    const again = await recalc(zipTexts({ ...parts, [SHEET]: edited }));
    expect(again.values.map((line) => line[1])).toEqual([1, 2, 3]);
  });

  test("a package whose elements have a prefix is patched too", async () => {
    const parts = textsOf(spilling(4));
    for (const path of [SHEET, "xl/workbook.xml", "xl/styles.xml"]) {
      parts[path] = parts[path].replace(/<(\/?)/g, "<$1x:").replace("xmlns=", "xmlns:x=");
    }
    const { values, audit } = await recalc(zipTexts(parts), "--values");
    expect([values[3][1], audit[3][0]]).toEqual([5, "Data!B1"]);
  });
});

test("bad usage and bad input write nothing", async () => {
  writeFileSync(input, spilling(3));
  expect(await cli("recalc", input, "--values")).toMatchObject({ status: 2 });
  expect((await cli("recalc", input, "-o", input)).stderr).toContain("never changed");
  writeFileSync(input, spilling(3).slice(0, 600));
  expect(await cli("recalc", input, "-o", output)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cut short"),
  });
  expect(readdirSync(folder)).toEqual(["in.xlsx"]);
});

test("--hand-in writes the official sheets, also of a workbook of release 1.0.0", async () => {
  const released = "test/fixtures/releases/1.0.0/cn-annual-report.xlsx";
  const { status, stderr } = await cli("recalc", released, "--hand-in", "-o", output);
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/earlier release was calculated anew/),
  ]);
  const { stored } = await readBook(readFileSync(output));
  expect(stored.map(({ area }) => area.sheet)).toEqual(["封面", "正文", "附表1", "附表2", "附表7"]);
  expect(stored[2].values.flat()).toContainEqual(expect.closeTo(5798.6725, 4));
  expect((await cli("recalc", released, "--hand-in")).status).toBe(2);
});
