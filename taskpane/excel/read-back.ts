import { findFunction } from "../../src/catalogue";
import { type Text, t } from "../../src/core";
import { type CellAddress, cellArea } from "../../src/sheets/address";
import { tokenise } from "../../src/sheets/formula";
import { type Content, isFormula } from "../../src/sheets/model";
import type { Edit } from "../../src/sheets/workbook";
import { fetchCells, formulaAt } from "./fetch-cells";
import type { Context } from "./requests";

const NOT_RECOGNISED = t(
  "Excel shows #NAME? for a function that the pane has just written. Select the cell and press F2, then Enter. If that does not help, run the self-check on the Check tab.",
  "窗格刚写入的函数在 Excel 中显示为 #NAME?。请选中该单元格，按 F2 再按 Enter。如仍无效，请在“检查”选项卡中运行自检。",
  "作業ウィンドウから入力した関数が #NAME? になっています。セルを選択して F2、Enter の順に押してください。直らない場合は［チェック］タブで自己診断を実行してください。",
);
const STAYED_TEXT = t(
  "The formula is shown and not calculated, because its cell is formatted as Text. Change the format to General and insert it again.",
  "单元格格式为“文本”，因此公式只显示而不计算。请将格式改为“常规”后重新插入。",
  "セルの表示形式が「文字列」のため、数式が計算されません。表示形式を「標準」に変えて挿入し直してください。",
);

function callsOurs(content: Content): boolean {
  if (!isFormula(content)) return false;
  return tokenise(content.formula).some(
    ({ type, text }) => type === "function" && findFunction(text),
  );
}

function firstCall(edits: readonly Edit[]): CellAddress | undefined {
  for (const { at, contents } of edits) {
    for (const [down, line] of contents.entries()) {
      const across = line.findIndex(callsOurs);
      if (across >= 0) return { ...at, row: at.row + down, column: at.column + across };
    }
  }
  return undefined;
}

/**
 * Looks at the first call of ours that was written, and says what is wrong with it, if anything.
 * Turkish Excel, for one, does not recognise custom functions that are written by an add-in.
 */
export async function readBack(
  context: Context,
  edits: readonly Edit[],
): Promise<Text | undefined> {
  const cell = firstCall(edits);
  if (!cell) return undefined;
  const [raw] = await fetchCells(context, [cellArea(cell)]);
  if (formulaAt(raw, 0, 0) === null) return STAYED_TEXT;
  return raw.values[0][0] === "#NAME?" ? NOT_RECOGNISED : undefined;
}
