import { type Text, t } from "./text";

/** How well an equation or figure is confirmed. */
export type Check = "read" | "report" | "secondary" | "single" | "recalled" | "ours";

export const CHECK_WORDS: Readonly<Record<Check, Text>> = {
  read: t("Read in the source", "已核对原文", "原典で確認済み"),
  report: t(
    "Restated in a verification report; the source itself was not seen",
    "见于核查报告的转述，未见原文",
    "検証報告書の引用で確認（原典は未確認）",
  ),
  secondary: t("Confirmed at second hand", "经二手资料确认", "二次資料で確認"),
  single: t("One second-hand source only", "仅有一个二手来源", "二次資料 1 件のみ"),
  recalled: t(
    "Unconfirmed: recalled, not checked",
    "未经确认：凭记忆，未核对",
    "未確認：記憶によるもので未照合",
  ),
  ours: t(
    "Our choice: the standard is silent",
    "本产品的约定：标准未作规定",
    "本製品の取り決め：規格に定めなし",
  ),
};

/** Whether a verifier should check it against the source before relying on it. */
export function isUnconfirmed(check: Check | undefined): boolean {
  return check === "recalled" || check === "single";
}
