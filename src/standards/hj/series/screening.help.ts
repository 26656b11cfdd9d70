import { type HelpOf, t } from "../../../core";
import { READING_RULES } from "./arguments.help";
import type * as topic from "./screening";

export const help: HelpOf<typeof topic> = {
  "HJ.SCREEN": {
    summary: t(
      "A reading if its flags allow it, else the class that rules it out: F, D, M, C, T or Md.",
      "标记有效时返回读数，否则返回使其无效的类别：F、D、M、C、T 或 Md。",
      "フラグが有効なら測定値を、そうでなければ無効の区分（F、D、M、C、T、Md）を返します。",
    ),
    args: {
      value: t(
        "The reading. A gap stays empty.",
        "读数。缺失值仍为空。",
        "測定値。欠測は空のままです。",
      ),
      flag: t("Its status flag.", "该读数的标记。", "その測定値の状態フラグ。"),
      row_flag: t("The whole row's flag.", "整行的标记。", "行全体のフラグ。"),
    },
    notes: [READING_RULES[0]],
    keywords: ["flag", "有效数据", "数据标记"],
    example: { args: [80, "校准", "N"], result: "C" },
  },

  "HJ.SCREEN_CORRECTED": {
    summary: t(
      "A screened concentration corrected to a reference O2. A flag on it or on O2 rules the result out.",
      "按基准氧含量折算经标记筛选的浓度。浓度或氧含量无效时，折算值也无效。",
      "フラグで選別した濃度を基準酸素濃度に換算します。濃度か酸素が無効なら結果も無効です。",
    ),
    args: {
      concentration: t("As HJ.SCREEN gives it.", "HJ.SCREEN 的结果。", "HJ.SCREEN の結果。"),
      o2_points: t(
        "O2 as HJ.SCREEN gives it, in points: 9 for 9%.",
        "经 HJ.SCREEN 筛选的氧含量，9% 填 9。",
        "HJ.SCREEN で選別した酸素濃度。9% は 9 とします。",
      ),
      reference_o2: t(
        "Reference O2, or a kind of source.",
        "基准氧含量，或污染源类型。",
        "基準酸素濃度、または発生源の種類。",
      ),
      exported: t(
        "The export's own corrected value. If given, it is used.",
        "导出数据中的折算值；如有则直接采用。",
        "出力データの換算値。あればそれを使います。",
      ),
    },
    notes: [
      t(
        "Our choices: a negative concentration counts as 0. The result is empty without a reference, or unless O2 is from 0.25 to below 21.",
        "本产品的约定：负浓度按 0 计。没有基准氧含量，或氧含量不在 0.25 至 21（不含）之间时，结果为空。",
        "本製品の取り決め：負の濃度は 0 とします。基準値がない場合や、酸素が 0.25 以上 21 未満でない場合、結果は空です。",
      ),
    ],
    keywords: ["折算浓度", "酸素換算"],
    example: { args: [30, 9, 6], result: 37.5 },
  },

  "HJ.REPORT_VALUE": {
    summary: t(
      "A figure as a report prints it: rounded as by HJ.ROUND, — for class F, and × for the other classes.",
      "报表中的显示值：数值按 HJ.ROUND 修约，类别 F 显示为 —，其他类别显示为 ×。",
      "報告書に載せる値。数値は HJ.ROUND と同様に丸め、区分 F は —、その他の区分は × とします。",
    ),
    args: {
      value: t(
        "A number, or a class such as Md.",
        "数值，或 Md 等类别。",
        "数値、または Md などの区分。",
      ),
      quantity: t(
        "As in HJ.ROUND. Without it nothing is rounded.",
        "同 HJ.ROUND；省略则不修约。",
        "HJ.ROUND と同じ。省略すると丸めません。",
      ),
    },
    notes: [
      t(
        "The sign × is unconfirmed, and — is our choice. Words other than a class stay as they are.",
        "符号“×”未经确认，“—”为本产品的约定。类别以外的文字保持不变。",
        "記号 × は未確認で、— は本製品の取り決めです。区分以外の文字はそのまま返します。",
      ),
    ],
    keywords: ["报表"],
    example: { args: [12.25, "gas_mg"], result: 12.2 },
  },
};
