import { type HelpOf, t } from "../../core";
import { CLAUSES_UNCONFIRMED } from "./relative";
import { HOW_TO_READ } from "./relative.help";
import type * as topic from "./uncertainty";

const CORRELATED_HELP = t(
  "TRUE if the errors move together, as with one instrument.",
  "各误差完全相关（如同一台仪表）时填 TRUE。",
  "誤差が連動する場合（同じ計器など）は TRUE。",
);

export const help: HelpOf<typeof topic> = {
  "GHG.UNCERTAINTY_PRODUCT": {
    summary: t(
      "Relative uncertainty of a product or quotient, as a fraction.",
      "乘积或商的相对不确定度（比例）。",
      "積または商の相対不確かさ（割合）。",
    ),
    args: {
      uncertainties: t("Uncertainty of each factor.", "各因子的不确定度。", "各因子の不確かさ。"),
      correlated: CORRELATED_HELP,
    },
    notes: [
      HOW_TO_READ,
      t(
        "First order only: beyond about 30%, prefer GHG.MONTE_CARLO.",
        "仅为一阶近似：超过约 30% 时宜用 GHG.MONTE_CARLO。",
        "一次近似です。約 30% を超える場合は GHG.MONTE_CARLO を推奨します。",
      ),
      CLAUSES_UNCONFIRMED,
    ],
    keywords: ["error propagation", "误差传递", "合成不确定度", "誤差伝播"],
    example: { args: [[[0.015], [0.02]]], result: 0.025 },
  },

  "GHG.UNCERTAINTY_SUM": {
    summary: t(
      "Relative uncertainty of a sum or difference, as a fraction.",
      "和或差的相对不确定度（比例）。",
      "和または差の相対不確かさ（割合）。",
    ),
    args: {
      values: t(
        "The terms; one that is subtracted is negative.",
        "各项数值，减项为负。",
        "各項の値。差し引く項は負にします。",
      ),
      uncertainties: t("Uncertainty of each term.", "各项的不确定度。", "各項の不確かさ。"),
      correlated: CORRELATED_HELP,
    },
    notes: [
      HOW_TO_READ,
      t(
        "Twelve monthly readings of one meter are correlated; taken as independent, the result is about 3.5 times too small. Correlated is the worst case: opposite signs do not cancel.",
        "同一仪表的 12 个月读数是相关的，按独立处理会低估约 3.5 倍。相关按最不利情形计算，正负项不相抵。",
        "同じ計器の 12 か月分の値は相関します。独立とみなすと約 3.5 分の 1 に過小評価します。相関ありは最悪の場合で、正負は相殺しません。",
      ),
      CLAUSES_UNCONFIRMED,
    ],
    keywords: ["error propagation", "误差传递", "合成不确定度", "誤差伝播"],
    example: {
      args: [
        [[600], [400]],
        [[0.02], [0.04]],
      ],
      result: 0.02,
    },
  },

  "GHG.UNCERTAINTY_STOCK": {
    summary: t(
      "Relative uncertainty of consumption worked out from deliveries and stocks, as a fraction.",
      "由进货量和库存变化得出的消耗量的相对不确定度（比例）。",
      "受入量と在庫から求めた消費量の相対不確かさ（割合）。",
    ),
    args: {
      deliveries: t(
        "Quantities received; exports are negative.",
        "进货量，外供为负。",
        "受入量。払出しは負にします。",
      ),
      u_deliveries: t(
        "Uncertainty of each quantity.",
        "各进货量的不确定度。",
        "各受入量の不確かさ。",
      ),
      opening: t(
        "Opening stock, in the same unit.",
        "期初库存，单位同上。",
        "期首在庫（同じ単位）。",
      ),
      closing: t("Closing stock.", "期末库存。", "期末在庫。"),
      u_stock: t("Uncertainty of a stock reading.", "库存计量的不确定度。", "在庫測定の不確かさ。"),
      capacity: t(
        "Storage capacity, if u_stock is a share of the full tank.",
        "库容；u_stock 以满罐量为基准时填写。",
        "貯蔵容量。u_stock が満量に対する割合の場合に指定します。",
      ),
    },
    notes: [
      HOW_TO_READ,
      t(
        "Rows are independent, so loads measured by one instrument belong in one row.",
        "各行视为相互独立，同一仪表计量的批次应合并为一行。",
        "各行は独立とみなします。同じ計器で量った分は 1 行にまとめてください。",
      ),
      t(
        "S1 and S2 are the two stocks, or both the capacity if it is given. Stocks always count here; article 28 requires it where storage can hold 5% of a year's use.",
        "S1、S2 为期初、期末库存；给出 capacity 时均取库容。本函数始终计入库存；第 28 条要求库容达到年用量 5% 时计入。",
        "S1 と S2 は期首・期末在庫で、capacity があれば両方ともその値です。在庫は常に含めます（第 28 条は年間使用量の 5% を貯蔵できる場合に要求）。",
      ),
      CLAUSES_UNCONFIRMED,
    ],
    keywords: ["inventory", "tank", "盘存", "棚卸"],
    example: { args: [12000, 0.01, 800, 600, 0.05], result: 0.01065573770492 },
  },
};
