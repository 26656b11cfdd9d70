/** In an Excel that hands an empty cell to a function as 0. */
import { findProblems } from "../../src/audit/findings";
import { guardForms } from "../../src/audit/form-blanks";
import { scanWorkbook } from "../../src/audit/scan";
import { differences } from "../../src/files/differences";
import { isFormula } from "../../src/sheets/model";
import { isGuarded, outlinesIn, readsBlanksAsZero } from "../../src/sheets/read-back";
import { templates } from "../../tools/catalogue";
import { sendBlanksAsZero } from "../support/blanks-as-zero";
import { INCOMPLETE, openForm } from "../support/forms";

afterEach(() => jest.restoreAllMocks());

const readAll = async (workbook) => workbook.read(await workbook.usedAreas());

test.each(templates.filter(({ probe }) => probe))(
  "$id gives no headline until it is guarded, and then every figure of its example",
  async ({ id, build }) => {
    const { workbook, book, get } = await openForm(id, { example: true });
    const sound = await readAll(workbook);
    sendBlanksAsZero();
    workbook.calculation.restart();
    expect(await get("!alert")).toMatch(/Guard blanks|保护空白|空白を保護/);
    const headlines = book.names.filter(({ name }) => name.startsWith(id.replaceAll("-", "_")));
    const shown = await workbook.read(headlines.map(({ area }) => area));
    expect(shown.map(({ values }) => values[0][0])).toEqual(headlines.map(() => INCOMPLETE));

    await guardForms(workbook);
    const guarded = await readAll(workbook);
    expect(differences(sound, guarded)).toEqual([]);
    // A form that is inserted guarded has these same formulas.
    const built = build({ example: true, guardBlanks: true }).sheets.map(({ rows }) =>
      rows
        .flat()
        .filter(isFormula)
        .map(({ formula }) => formula),
    );
    expect(guarded.map(({ formulas }) => formulas.flat().filter(Boolean))).toEqual(built);
  },
);

test("the Check tab offers no repair that would lift a form's warning, and names the cure", async () => {
  sendBlanksAsZero();
  const { workbook } = await openForm("cn-annual-report", { example: true });
  const empty = async () =>
    (await findProblems(await scanWorkbook(workbook))).filter(({ topic }) => topic === "empty");
  const state = async () => {
    const [found] = await outlinesIn(workbook, templates);
    return [readsBlanksAsZero(found), isGuarded(found)];
  };
  expect(await empty()).toMatchObject([
    { text: { en: expect.stringContaining("Guard blanks") }, repairs: [] },
  ]);
  expect(await state()).toEqual([true, false]);
  await guardForms(workbook);
  expect([await empty(), await state(), await guardForms(workbook)]).toEqual([
    [],
    [false, true],
    0,
  ]);
});
