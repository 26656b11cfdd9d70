import { type Table, t } from "../core";
import { isUnconfirmed } from "../core/check";
import {
  type FixedRow,
  type Form,
  type FormSheet,
  type Label,
  defineTemplate,
} from "../sheets/form";
import { rowFigures, tableSheet } from "../sheets/table-sheet";
import type { Family } from "./family";

function indexRow(table: Table, sheet: string): FixedRow {
  const { title, standard } = table.declaration;
  const rows = table.rows();
  const unconfirmed = rows.filter((row) =>
    rowFigures(row).some(({ check }) => isUnconfirmed(check)),
  );
  return {
    cells: {
      sheet,
      title: [title.en, title.zh],
      standard,
      rows: rows.length,
      unconfirmed: unconfirmed.length || "",
    },
  };
}

function indexSheet(families: readonly Family[], sheetOf: (table: Table) => string): FormSheet {
  const count = { format: "#,##0", width: 13 };
  const columns = {
    sheet: { label: ["Sheet", "工作表"], width: 32 },
    title: { label: ["Table", "数据表"], width: 38 },
    standard: { label: ["Standard", "依据"], width: 38 },
    rows: { ...count, label: ["Rows", "行数"] },
    unconfirmed: { ...count, label: ["Of these, unconfirmed", "其中未经确认"] },
  } as const;
  const blocks = families.flatMap(({ id, title, tables }) => [
    { heading: [title.en, title.zh] as const },
    { table: id, columns, rows: tables.map((table) => indexRow(table, sheetOf(table))) },
  ]);
  return { name: "Index", title: ["Index of the tables", "数据表目录"], blocks };
}

/** A family's first note says which edition it follows, and how much of it was seen. */
function standingOf({ id, notes }: Family): Label[] {
  return notes.slice(0, 1).map(({ en, zh }) => [`${id}: ${en}`, zh]);
}

export const defaultFactors = (families: readonly Family[]): Form =>
  defineTemplate({
    id: "default-factors",
    title: t("Default factors", "缺省因子表", "デフォルト係数表"),
    summary: t(
      "Every default table that the functions use, with units, sources and how well each row is confirmed.",
      "各函数使用的全部缺省数据表，含单位、来源及各行的确认程度。",
      "関数が使うすべてのデフォルト値の表。単位、出典、各行の確認状況つき。",
    ),
    language: "en",
    guide: {
      advice: [
        [
          "Index lists the tables; each has a sheet of its own. An id or a name from a table can be typed into a function in place of the figure.",
          "Index 列出了各数据表，每个表各占一个工作表。表中的编号或名称可代替数值填入函数。",
        ],
        [
          "The sheets are a copy, for reading and for your own look-ups. Changing a figure here changes no function's result: give the function your own figure instead.",
          "这些工作表只是副本，供查阅和自行引用。在此修改数值不会改变任何函数的结果，请把自己的数值直接填入函数。",
        ],
      ],
      edition: [
        "Each sheet names its standard and edition under its title, and each row its source.",
        "各工作表在标题下注明所依据的标准及版本，各行注明来源。",
      ],
      unconfirmed: [
        [
          "The column Confirmation says how each row was checked. Index counts as unconfirmed the rows that are recalled or rest on a single second-hand source: compare those with the standard before you file them.",
          "“确认程度”列说明各行的核对方式。凭记忆或仅有一个二手来源的行在 Index 中计为未经确认，报送前请与标准原文核对。",
        ],
        ...families.flatMap(standingOf),
      ],
    },
    sheets({ language }) {
      const tables = families.flatMap((family) => family.tables);
      const sheets = tables.map((table) => tableSheet(table, language));
      return [indexSheet(families, (table) => sheets[tables.indexOf(table)].name), ...sheets];
    },
  });
