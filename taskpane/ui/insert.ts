import { type Text, t } from "../../src/core";
import { type CellAddress, SHEET_COLUMNS, SHEET_ROWS, areaName } from "../../src/sheets/address";
import type { Content } from "../../src/sheets/model";
import { WorkbookError } from "../../src/sheets/workbook";
import { type Question, useConfirm } from "./confirm";
import { useWorkbook } from "./workbook";

export const INSERTING = t("Inserting…", "正在插入…", "挿入しています…");

const NO_ROOM = t(
  "The result would run past the edge of the sheet. Select a cell further up or left.",
  "结果会超出工作表的边界。请选择更靠上或更靠左的单元格。",
  "結果がシートの端を超えます。もっと上か左のセルを選択してください。",
);

function replaceQuestion(place: string, filled: number): Question {
  return {
    title: t("Replace what is there?", "是否替换现有内容？", "既存の内容を置き換えますか？"),
    detail: t(
      filled === 1
        ? `A filled cell in ${place} will be replaced.`
        : `${filled} filled cells in ${place} will be replaced.`,
      `${place} 中已有内容的 ${filled} 个单元格将被替换。`,
      `${place} の入力済みセル ${filled} 個が置き換えられます。`,
    ),
    action: t("Replace", "替换", "置き換える"),
  };
}

/** `size` is how far the contents reach once they spill. Resolves to nothing if the user declines. */
type Insert = (
  at: CellAddress,
  contents: Content[][],
  size?: { height: number; width: number },
) => Promise<Text | undefined>;

/** Writes cells within a task, asking first if any is filled. */
export function useInsert(): Insert {
  const [workbook, confirm] = [useWorkbook(), useConfirm()];
  return async (at, contents, size = { height: contents.length, width: contents[0].length }) => {
    const area = { ...at, ...size };
    if (at.row + size.height > SHEET_ROWS || at.column + size.width > SHEET_COLUMNS) {
      throw new WorkbookError("failed", NO_ROOM);
    }
    const [there] = await workbook.read([area]);
    const filled = there.values.flat().filter((value) => value !== null).length;
    const place = areaName(area);
    if (filled > 0 && !(await confirm(replaceQuestion(place, filled)))) return undefined;
    // Anything left in a spill's way would turn it into #SPILL!.
    const cleared = { at: there.area, contents: there.values.map((row) => row.map(() => null)) };
    await workbook.write([...(filled > 0 ? [cleared] : []), { at, contents }]);
    return t(`Inserted in ${place}.`, `已插入到 ${place}。`, `${place} に挿入しました。`);
  };
}
