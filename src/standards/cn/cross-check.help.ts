import { type HelpOf, t } from "../../core";
import { HEADER } from "./cross-check";
import type * as topic from "./cross-check";

export const help: HelpOf<typeof topic> = {
  "CN.CROSS_CHECK": {
    summary: t(
      "A verifier's cross-check of two series. Spills the difference and deviation of each row and of the total.",
      "对两组数据作交叉核对，溢出各行及合计的差值和偏差。",
      "2 つの系列をクロスチェックし、各行と合計の差・乖離率をスピルします。",
    ),
    args: {
      reported: t("The figures reported.", "填报（核查）数据。", "報告値。"),
      reference: t(
        "The same number of figures from another source, such as invoices.",
        "来自另一来源（如发票）的交叉核对数据，个数相同。",
        "請求書など別の資料による照合値（同じ個数）。",
      ),
      tolerance: t(
        "Deviation allowed; adds the column within. The guideline sets none.",
        "允许偏差，给出后增加 within 列；指南未作规定。",
        "許容する乖離率。指定すると within 列が付きます。指針に定めはありません。",
      ),
      labels: t(
        "A name for each row; by default its position.",
        "各行的名称，默认为序号。",
        "各行の名前。既定は通し番号です。",
      ),
    },
    notes: [
      t(
        "A row with no reference was not sampled: it is shown, but left out of the total. Where only the reference is 0, the deviation is empty.",
        "没有核对数据的行视为未抽样：照常列出，但不计入合计。仅核对数据为 0 时，偏差留空。",
        "照合値のない行は未抽出として表示し、合計には含めません。照合値だけが 0 の場合、乖離率は空欄です。",
      ),
    ],
    keywords: ["verification", "reconcile", "核查", "検証"],
    example: {
      args: [[[638], [177], [564]], [[538], [177], [564]], 0.05],
      result: [HEADER, [1, 638, 538, 100, 0.185873605948, false]],
    },
  },
};
