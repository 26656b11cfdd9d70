import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { handInCopy } from "../../src/files/hand-in-copy";
import { readBook } from "../../src/files/read-book";
import { isFormula } from "../../src/sheets/model";
import { findForms, formsIn } from "../../src/sheets/read-back";
import { templates } from "../../tools/catalogue";
import { openForm } from "../support/forms";
import { libreOffice, recalculated } from "../support/libreoffice";
import { formatErrors } from "../support/open-xml";

/** The build has calculated them already. */
const BUILT = join(__dirname, "../../dist/site/templates");
const MOST_PAGES = {
  "hj-emission-reports": 6,
  "cbam-import-cost": 6,
  "cn-annual-report": 12,
  "cbam-emissions-report": 16,
};
const forms = templates.filter(({ probe }) => probe);
const copies = new Map();

beforeAll(async () => {
  for (const { id } of forms) {
    const { stored } = await readBook(readFileSync(join(BUILT, `${id}-example.xlsx`)));
    const [found] = await findForms(stored, templates);
    copies.set(id, { found, ...(await handInCopy([found])) });
  }
});

test("a copy of all forms together is a valid file", async () => {
  const { bytes } = await handInCopy([...copies.values()].map(({ found }) => found));
  expect(formatErrors(bytes)).toEqual([]);
});

async function opened(bytes) {
  const { sheets } = (await readBook(bytes)).book;
  return {
    sheets,
    names: sheets.map(({ name }) => name),
    cells: sheets.flatMap(({ rows }) => rows.flat()),
  };
}

test.each(forms.map(({ id }) => id))(
  "%s is handed in as values, with its headline figures",
  async (id) => {
    const { found, bytes, warnings } = copies.get(id);
    const { sheets, names, cells } = await opened(bytes);
    const { declared, places } = found.layout;
    const official = declared.filter(({ working }) => !working).map(({ name }) => name);
    expect(names.filter((name) => !official.includes(name) && name !== "正文")).toEqual([]);
    expect(cells.filter((cell) => isFormula(cell) || /INCOMPLETE|^▲/.test(cell))).toEqual([]);
    expect(
      sheets.flatMap(({ styles }) => styles).filter(({ style }) => style.fill === "#FFF9E5"),
    ).toEqual([]);
    expect(warnings.filter(({ en }) => /incomplete|^Typed/.test(en))).toEqual([]);

    const headlines = [...places.fields].filter(
      ([, { field, area }]) => field.headline && !field.working && names.includes(area.sheet),
    );
    expect(
      headlines
        .filter(([field]) => ![...cells, ""].includes(found.value(field)))
        .map(([field]) => field),
    ).toEqual([]);
  },
);

test("unused rows and annexes are left out, and a missing input is stated on the cover", async () => {
  const { names, cells } = await opened(copies.get("cn-annual-report").bytes);
  expect(names).toEqual(["封面", "正文", "附表1", "附表2", "附表7"]);
  expect([cells.includes("天然气"), cells.includes("无烟煤")]).toEqual([true, false]);

  const remarks = "很长的说明。".repeat(600);
  const form = await openForm("cn-annual-report", {
    example: true,
    inputs: { remarks, entity: "=1+1" },
  });
  await form.set({ "fuels.ncv:diesel": 43 });
  const { bytes, warnings } = await handInCopy(await formsIn(form.workbook, templates));
  const [cover, body] = (await opened(bytes)).sheets.map(({ rows }) => rows.flat());
  expect(cover.join("\n")).toMatch(/INCOMPLETE.*Amount burned missing.*=1\+1/s);
  expect(body.filter((cell) => /^[很长的说明。]{50}/.test(cell)).join("")).toBe(remarks);
  expect(warnings[0].en).toMatch(/is incomplete/);
});

test("a workbook without a form is refused", async () => {
  await expect(handInCopy([])).rejects.toThrow(/none of our templates/);
});

const canPrint = libreOffice && spawnSync("pdftohtml", ["-v"]).status === 0;
(canPrint ? test : test.skip)(
  "printed, each example keeps to its pages, with no type under 8 pt and no ####",
  () => {
    for (const [id, pdf] of recalculated(
      new Map([...copies].map(([id, { bytes }]) => [id, bytes])),
      "pdf",
    )) {
      const xml = execFileSync("pdftohtml", ["-xml", "-i", "-zoom", "3", "-stdout", "-", "out"], {
        input: pdf,
        encoding: "utf8",
      });
      const smallest = Math.min(
        ...Array.from(xml.matchAll(/<fontspec [^>]*size="(\d+)"/g), ([, size]) => size / 3),
      );
      const pages = xml.match(/<page /g).length;
      expect({
        id,
        tooMany: Math.max(0, pages - (MOST_PAGES[id] ?? 30)),
        tooSmall: smallest < 8,
        cut: xml.includes("##"),
      }).toEqual({ id, tooMany: 0, tooSmall: false, cut: false });
    }
  },
  300_000,
);
