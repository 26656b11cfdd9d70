/** The filled forms of a file, calculated and in today's layout. */
import { loadTemplates } from "../../src/catalogue";
import { type Text, t } from "../../src/core";
import { handInCopy } from "../../src/files/hand-in-copy";
import { doubtsOf } from "../../src/files/patch/copy-checks";
import { type FoundForm, carry, findForms, formsIn, readInputs } from "../../src/sheets/read-back";
import { currentCopies, lossesIn } from "../../src/sheets/read-back/current";
import { valuesOf } from "../../src/sheets/template";
import { openHeadless } from "../univer/headless";
import type { Recalculation } from "./recalculate";

const REBUILT = t(
  "A form of an earlier release was calculated anew from its inputs, in today's layout.",
  "较早版本的表格已按当前版式根据其输入重新计算。",
  "以前のリリースの様式は、入力内容から現在のレイアウトで計算し直しました。",
);

export async function formsOf(
  result: Recalculation,
): Promise<{ copies: FoundForm[]; remarks: Text[] }> {
  const templates = await loadTemplates();
  const { copies, remarks } = currentCopies(await findForms(result.toCells(), templates));
  const count = result.differences.length;
  if (count > 0) {
    remarks.push(
      t(
        `Recalculated, ${count} of the file's stored values differ. The new ones were used; recalc lists them.`,
        `重新计算后，文件中有 ${count} 个保存值不一致，已采用新值；可用 recalc 列出。`,
        `再計算の結果、保存値 ${count} 件が異なりました。新しい値を使用しています。recalc で一覧できます。`,
      ),
    );
  }
  const doubts = [...result.errors.filter(({ kept }) => kept), ...result.warnings];
  if (doubts.length > 0) remarks.push(doubtsOf(doubts));
  for (const [at, found] of copies.entries()) {
    if (found.layout) continue;
    const reading = readInputs(found);
    // The user's own formulas read sheets that the new copy lacks.
    const { book, notes } = carry(found, { ...reading, inputs: valuesOf(reading.inputs) });
    const workbook = await openHeadless(book);
    [copies[at]] = await formsIn(workbook, templates).finally(() => workbook.dispose());
    remarks.push(REBUILT, ...lossesIn(notes));
  }
  return { copies, remarks };
}

export async function handInOf(result: Recalculation): ReturnType<typeof handInCopy> {
  const { copies, remarks } = await formsOf(result);
  const { bytes, warnings } = await handInCopy(copies);
  return { bytes, warnings: [...warnings, ...remarks] };
}
