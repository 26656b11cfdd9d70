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

export const HOW_TO_READ = t(
  'Uncertainties are relative and expanded: half the 95% interval over the value. 0.5 is 50% and 1 is 100%, so format the cells as %. Give more than 100% as text: "150%".',
  '不确定度均为相对扩展不确定度，即 95% 区间的半宽除以量值。0.5 是 50%，1 是 100%，请将单元格设为百分比格式；超过 100% 时以文本给出，如 "150%"。',
  '不確かさは相対拡張不確かさ（95% 区間の半幅 ÷ 値）です。0.5 は 50%、1 は 100% なので、セルは % 表示にしてください。100% 超は "150%" のように文字列で指定します。',
);

export const CLAUSES_UNCONFIRMED = t(
  "The rule is standard statistics. Where it stands in the IPCC guidelines and EU guidance document 4 is unconfirmed.",
  "该算法属于通用统计方法，其在 IPCC 指南和欧盟指导文件 4 中的条款号未经确认。",
  "計算方法は一般的な統計手法です。IPCC ガイドラインと EU ガイダンス文書 4 の条項番号は未確認です。",
);

export const IPCC_GUIDELINES = "2006 IPCC Guidelines, vol. 1 ch. 3";
