import { type Text, asShown, fraction, t } from "../../core";

function howToType(value: number): Text | undefined {
  if (value <= 1) return undefined;
  const typed = `${asShown(value)}%`;
  return t(
    `If you mean ${typed}, type ${typed}. Over 100%, and up to 1000%, give it as text, such as "150%".`,
    `如果是指 ${typed}，请输入 ${typed}。超过 100%（最高 1000%）时请以文本给出，如 "150%"。`,
    `${typed} のことであれば ${typed} と入力してください。100% 超（1000% まで）は "150%" のように文字列で指定します。`,
  );
}

/** Half the 95% interval over the value. Factors for CH4 and N2O can exceed 100%. */
export const relativeUncertainty = fraction({ textMax: 10, hint: howToType });

export const CLAUSES_UNCONFIRMED = t(
  "The rule is standard statistics. Where it stands in the IPCC guidelines and EU guidance document 4 is unconfirmed.",
  "该算法属于通用统计方法，其在 IPCC 指南和欧盟指导文件 4 中的条款号未经确认。",
  "計算方法は一般的な統計手法です。IPCC ガイドラインと EU ガイダンス文書 4 の条項番号は未確認です。",
);

export const IPCC_GUIDELINES = "2006 IPCC Guidelines, vol. 1 ch. 3";
