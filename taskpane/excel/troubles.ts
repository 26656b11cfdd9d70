import { type Text, t } from "../../src/core";
import { WorkbookError } from "../../src/sheets/workbook";

const EDITING = t(
  "Excel is editing a cell. Press Enter or Esc there, then try again.",
  "Excel 正处于单元格编辑状态。请先按 Enter 或 Esc，然后重试。",
  "Excel でセルを編集中です。Enter または Esc を押してから、もう一度お試しください。",
);
const PROTECTED = t(
  "The sheet or workbook is protected or read-only. Unprotect it on the Review tab, or work in a copy.",
  "工作表或工作簿受保护或为只读。请在“审阅”选项卡中撤消保护，或在副本中操作。",
  "シートまたはブックが保護されているか、読み取り専用です。［校閲］タブで保護を解除するか、コピーで作業してください。",
);
const TOO_OLD = t(
  "This Excel is too old for that. It needs Microsoft 365, Excel on the web, or Excel 2021 or later.",
  "当前 Excel 版本过旧，无法执行此操作。需要 Microsoft 365、Excel 网页版或 Excel 2021 及更高版本。",
  "この Excel は古いため実行できません。Microsoft 365、Web 版 Excel、または Excel 2021 以降が必要です。",
);

export const isProtected = (): WorkbookError => new WorkbookError("protected", PROTECTED);
export const tooOld = (): WorkbookError => new WorkbookError("unsupported", TOO_OLD);
export const failed = (text: Text, cause?: unknown): WorkbookError =>
  new WorkbookError("failed", text, { cause });

export function nameTaken(name: string): WorkbookError {
  return new WorkbookError(
    "name taken",
    t(
      `The workbook already has a sheet or range named "${name}".`,
      `工作簿中已有名为“${name}”的工作表或区域。`,
      `ブックには「${name}」という名前のシートまたは範囲がすでにあります。`,
    ),
  );
}

/** The one case in which a failed call leaves something behind. */
export function notUndone(cause: unknown): WorkbookError {
  return failed(
    t(
      "Excel failed part-way and would not take the changes back. Check the workbook, or close it without saving.",
      "Excel 中途出错，且未能撤回已做的更改。请检查工作簿，或不保存直接关闭。",
      "Excel の処理が途中で失敗し、変更を元に戻せませんでした。ブックを確認するか、保存せずに閉じてください。",
    ),
    cause,
  );
}

/** The code of an Office.js error, such as "ItemNotFound". */
export function codeOf(thrown: unknown): unknown {
  return (thrown as { code?: unknown } | null)?.code;
}

/** Puts what Office.js threw into plain words. */
export function toWorkbookError(thrown: unknown): WorkbookError {
  if (thrown instanceof WorkbookError) return thrown;
  const options = { cause: thrown };
  switch (codeOf(thrown)) {
    case "InvalidOperationInCellEditMode":
      return new WorkbookError("editing", EDITING, options);
    case "AccessDenied":
      return new WorkbookError("protected", PROTECTED, options);
    case "ApiNotFound":
    case "NotImplemented":
      return new WorkbookError("unsupported", TOO_OLD, options);
  }
  const reason = (thrown as Partial<Error> | null)?.message ?? String(thrown);
  return failed(
    t(
      `Excel could not do that, and nothing was changed. It reported: ${reason}`,
      `Excel 未能完成此操作，未做任何更改。Excel 报告：${reason}`,
      `Excel で実行できませんでした。変更は行われていません。Excel からの報告：${reason}`,
    ),
    thrown,
  );
}
