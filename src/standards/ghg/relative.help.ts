import { t } from "../../core";

export const HOW_TO_READ = t(
  'Uncertainties are relative and expanded: half the 95% interval over the value. 0.5 is 50% and 1 is 100%, so format the cells as %. Give more than 100% as text: "150%".',
  '不确定度均为相对扩展不确定度，即 95% 区间的半宽除以量值。0.5 是 50%，1 是 100%，请将单元格设为百分比格式；超过 100% 时以文本给出，如 "150%"。',
  '不確かさは相対拡張不確かさ（95% 区間の半幅 ÷ 値）です。0.5 は 50%、1 は 100% なので、セルは % 表示にしてください。100% 超は "150%" のように文字列で指定します。',
);
