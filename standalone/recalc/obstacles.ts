/** Why the engine cannot calculate a formula, as far as its text tells. */
import { type Text, t } from "../../src/core/text";
import { toStored } from "../../src/files/stored-formula";
import { parseReference } from "../../src/sheets/address";
import { tokenise } from "../../src/sheets/formula";
import type { Book } from "../../src/sheets/model";

const OTHER_WORKBOOK = t(
  "It reads another workbook.",
  "公式引用了其他工作簿。",
  "他のブックを参照しています。",
);
const TABLE = t(
  "It refers to a table by name.",
  "公式使用了表的结构化引用。",
  "テーブルの構造化参照を使っています。",
);
const DATA_TABLE = t(
  "It is a what-if data table.",
  "这是模拟运算表。",
  "What-If 分析のデータ テーブルです。",
);
export const OTHER_SIZE = t(
  "It is stored for a fixed number of cells, and gives another number here.",
  "公式按固定的单元格数保存，而此处算出的单元格数不同。",
  "決まったセル数の数式として保存されていますが、ここでは結果のセル数が異なります。",
);

function unknown(name: string): Text {
  return t(
    `${name} is not known here.`,
    `此处无法识别 ${name}。`,
    `${name} はここでは使えません。`,
  );
}

/** Gives the check for a book's formulas. A data table has null for a formula. */
export function obstacleFinder(
  book: Book,
  hasFunction: (name: string) => boolean,
): (formula: string | null) => Text | undefined {
  const upper = ({ name }: { name: string }): string => name.toUpperCase();
  const names = new Set(["TRUE", "FALSE", ...(book.names ?? []).map(upper)]);
  const sheets = new Set(["", ...book.sheets.map(upper)]);

  return (formula) => {
    if (formula === null) return DATA_TABLE;
    const isBound = (name: string): boolean =>
      tokenise(toStored(formula)).some(({ text }) => text === `_xlpm.${name}`);
    for (const { type, text } of tokenise(formula)) {
      if (type === "text") continue;
      if (/^\[\d+\]$|^'[^']*\[/.test(text)) return OTHER_WORKBOOK;
      if (text.startsWith("[")) return TABLE;
      const bare = text.replace(/#$/, "");
      const isKnown =
        type === "other" ||
        (type === "function" && hasFunction(text)) ||
        (type === "name" && names.has(bare.toUpperCase())) ||
        (type === "reference" && sheets.has(parseReference(bare, "")?.sheet.toUpperCase() ?? ""));
      if (isKnown || isBound(text)) continue;
      return formula.includes(`${text}[`) ? TABLE : unknown(text);
    }
    return undefined;
  };
}
