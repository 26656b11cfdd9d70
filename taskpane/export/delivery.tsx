/** What the jobs of the Export tab share. */
import type { ReactNode } from "react";
import { loadTemplates } from "../../src/catalogue";
import { type Text, t } from "../../src/core";
import { FileError } from "../../src/files/file-error";
import { type FoundForm, formsIn } from "../../src/sheets/read-back";
import { currentCopies } from "../../src/sheets/read-back/current";
import type { Workbook } from "../../src/sheets/workbook";
import { useSay } from "../ui/language";
import { Card } from "../ui/layout";

export const DELIVERED = {
  excel: t(
    "The copy has opened as a new workbook. Save it under a name of its own.",
    "副本已作为新工作簿打开，请另行命名保存。",
    "コピーを新しいブックとして開きました。名前を付けて保存してください。",
  ),
  browser: t("The copy is in your downloads.", "副本已下载。", "コピーをダウンロードしました。"),
};

const RELEASED = t(
  "The form was made by an earlier release. Press Rebuild on the Templates tab first.",
  "该表格由较早的版本生成。请先在“模板”页点击“重建”。",
  "この様式は以前のリリースで作成されています。先に「テンプレート」タブで「再構築」を押してください。",
);

/** The workbook's forms, or those with one id. Rejects with a FileError if one needs rebuilding. */
export async function currentForms(
  workbook: Workbook,
  id?: string,
): Promise<{ copies: FoundForm[]; remarks: Text[] }> {
  const forms = (await loadTemplates()).filter((form) => form.id === (id ?? form.id));
  const current = currentCopies(await formsIn(workbook, forms));
  if (current.copies.some(({ layout }) => !layout)) throw new FileError(RELEASED);
  return current;
}

export function Remarks({ remarks }: { remarks: readonly Text[] }): ReactNode {
  const say = useSay();
  if (remarks.length === 0) return null;
  return (
    <Card>
      {remarks.map((remark, at) => (
        <span key={at}>{say(remark)}</span>
      ))}
    </Card>
  );
}
