/** Formulas of one shape share a parse. */
import { isFormula } from "../../src/sheets/model";
import { templates } from "../../tools/catalogue";
import { openHeadless } from "../../standalone/univer/headless";
import { Trees } from "../../standalone/univer/trees";

const ODD = [
  "=-A1%+-'Other'!$B$2^2--b3",
  "=SUM(A:B,2:3,A1:INDEX(B1:B9,2),A1:B2:C9,A1:B2 B1:C3,(A1,B2))",
  '=IF( A1 ="A2",@B1:B9,{1,"A1";TRUE,-2})&"a""b"',
  '=IF(A1=" a,(b ","",-"3"&"{1;2}%"&"x\ny"&"#N/A"&"S!A1:B2"&"TRUE")&{"1"}',
  "=SUMIF(A1:A9,1,B1)+SUM(Other:Last!A1)+SUM('Other:Last'!A1)+[1]Other!A1+A1#+nobody+XFE1",
];

function outline(node) {
  const children = node.getChildren();
  const isLinked = children.every((child) => child.getParent() === node);
  const flags = [
    node.isForcedCalculateFunction(),
    node.isAddress(),
    node._isPrepareMerge,
    isLinked,
  ];
  const token = node.getToken().replace(/^'(\w+)'!/, "$1!");
  return `${node.constructor.name} ${token} ${flags} (${children.map(outline)})`;
}

test.each([
  [
    "odd formulas",
    () => ({ sheets: [{ name: "S", rows: [ODD.map((formula) => ({ formula }))] }] }),
  ],
  ...templates.map(({ id, build }) => [id, build]),
])("%s: each copy is the tree that Univer would have parsed", async (_, build) => {
  const { sheets, names } = build();
  const workbook = await openHeadless({
    sheets: sheets.map(({ name }) => ({ name, rows: [] })),
    names,
  });
  await workbook.usedAreas();
  const trees = new Trees(workbook.grid.injector);
  const place = { unitId: workbook.grid.book.getUnitId(), sheetId: "any", row: 0, column: 0 };
  const formulas = sheets.flatMap(({ rows }) => rows.flat().filter(isFormula));
  // One of each filled column is enough, and a few of those that differ only in a name.
  const kinds = new Map(
    formulas.map(({ formula }) => [formula.replace(/\d+|\b\w*_\w+/g, ""), formula]),
  );
  for (const formula of kinds.values()) {
    // A name after a minus is read as its address would be, where Univer needs "0-name".
    if (/\bLET\(|[=(,]-[a-z]+_/.test(formula)) continue;
    const [copy, parsed] = [trees.of({ ...place, formula }), trees.parse({ ...place, formula })];
    expect([formula, outline(copy)]).toEqual([formula, outline(parsed)]);
  }
  workbook.dispose();
});

test("a formula follows a name that is defined later, and then moved", async () => {
  const rows = [[{ formula: "=rate*ROW(rate)" }]];
  const workbook = await openHeadless({ sheets: [{ name: "S", rows }] });
  const cell = { row: 0, column: 0, height: 1, width: 1 };
  const value = async () => (await workbook.read([{ ...cell, sheet: "S" }]))[0].values[0][0];
  expect(await value()).toEqual({ error: "#NAME?" });
  const names = [{ name: "Rate", area: { ...cell, sheet: "T" } }];
  await workbook.addBook({ sheets: [{ name: "T", rows: [[7]] }], names });
  expect(await value()).toBe(7);
  await workbook.insertRows("T", 0, 1);
  expect(await value()).toBe(14);
  await workbook.write([{ at: { sheet: "T", row: 1, column: 0 }, contents: [[10]] }]);
  expect(await value()).toBe(20);
  workbook.dispose();
});
