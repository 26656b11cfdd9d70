import { type HelpOf, t } from "../../core";
import type * as topic from "./rounding";

export const help: HelpOf<typeof topic> = {
  "GHG.ROUND": {
    summary: t(
      "Rounds in decimal, with an exact tie going to the even digit (GB/T 8170) or away from zero.",
      "按十进制修约数值：四舍六入五成双（GB/T 8170）或四舍五入。",
      "10 進で丸めます。ちょうど半分は偶数側（GB/T 8170）または四捨五入。",
    ),
    args: {
      value: t("The number to round.", "要修约的数值。", "丸める数値。"),
      digits: t(
        "Decimal places; −2 is hundreds.",
        "小数位数；−2 表示修约到百位。",
        "小数点以下の桁数。−2 は百の位です。",
      ),
      mode: t(
        'Where a tie goes: "half_even" to the even digit, "half_up" away from zero.',
        '"half_even"：四舍六入五成双；"half_up"：四舍五入。',
        '"half_even"：偶数丸め、"half_up"：四捨五入。',
      ),
    },
    notes: [
      t(
        "The value is taken to 15 significant digits, as Excel shows it, and rounded once. Scaling in binary, or rounding in steps, gets ties such as 2.675 wrong.",
        "先取 Excel 显示的 15 位有效数字，再一次修约。按二进制缩放或连续修约，会把 2.675 这类数值修错。",
        "Excel の表示どおり有効数字 15 桁にしてから 1 回で丸めます。2 進での桁移動や段階的な丸めでは 2.675 などを誤ります。",
      ),
    ],
    keywords: ["banker's rounding", "数值修约", "偶数丸め", "端数処理"],
    example: { args: [2.665, 2], result: 2.66 },
  },
};
