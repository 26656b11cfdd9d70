import { type HelpOf, t } from "../../core";
import type * as topic from "./clinker";

const EF_CLINKER_HELP = t(
  "Emission factor of the clinker.",
  "熟料排放因子。",
  "クリンカの排出係数。",
);

const CALCINATION_HELP = t(
  "Degree of calcination of the dust: the share of the raw mix's carbonate CO2 released.",
  "窑灰的分解率：生料中碳酸盐 CO2 已释放的比例。",
  "ダストの仮焼率（調合原料の炭酸塩由来 CO2 のうち放出された割合）。",
);

export const help: HelpOf<typeof topic> = {
  "CBAM.CLINKER": {
    summary: t(
      "Clinker produced, worked back from cement deliveries, in tonnes of clinker (not CO2).",
      "由水泥出厂量反推的熟料产量（吨熟料，不是 CO2）。",
      "セメント出荷量から逆算したクリンカ生産量（クリンカのトン数。CO2 ではありません）。",
    ),
    args: {
      cement_deliveries: t("Cement delivered.", "水泥出厂量。", "セメント出荷量。"),
      cement_stock_decrease: t(
        "Opening minus closing stock of cement; negative if it grew.",
        "水泥期初库存减期末库存，库存增加时为负。",
        "セメントの期首在庫－期末在庫。増えた場合は負。",
      ),
      clinker_ratio: t(
        "Clinker per tonne of cement.",
        "水泥中的熟料比例。",
        "セメント中のクリンカ比率。",
      ),
      clinker_supplied: t("Clinker bought in.", "外购熟料量。", "クリンカの購入量。"),
      clinker_dispatched: t("Clinker sold.", "外销熟料量。", "クリンカの販売量。"),
      clinker_stock_decrease: t(
        "Opening minus closing stock of clinker; negative if it grew.",
        "熟料期初库存减期末库存，库存增加时为负。",
        "クリンカの期首在庫－期末在庫。増えた場合は負。",
      ),
    },
    notes: [
      t(
        'The regulation gives "stock variation" no sign. We read it as opening minus closing stock, since only that closes the balance.',
        "法规未规定“库存变化”的正负。本产品取期初库存减期末库存，只有这样物料才能平衡。",
        "規則は「在庫変動」の符号を定めていません。収支が合うのは期首在庫－期末在庫だけなので、そう解釈しています。",
      ),
      t(
        "Give one row for each cement product. CBAM.CLINKER_CO2 turns the result into emissions.",
        "每种水泥一行。用 CBAM.CLINKER_CO2 把结果换算为排放量。",
        "セメントの品種ごとに 1 行です。排出量は CBAM.CLINKER_CO2 で求めます。",
      ),
    ],
    example: { args: [1000000, 20000, 0.75, 30000, 50000, -5000], result: 760000 },
  },

  "CBAM.CLINKER_CO2": {
    summary: t(
      "Process emissions of clinker and kiln dust by method B (output based), in t CO2.",
      "按方法 B（产出法）计算熟料和窑灰的过程排放量（t CO2）。",
      "方法 B（生産量ベース）によるクリンカとキルンダストのプロセス排出量（t CO2）。",
    ),
    args: {
      clinker: t("Clinker produced.", "熟料产量。", "クリンカ生産量。"),
      ef_clinker: EF_CLINKER_HELP,
      dust: t(
        "Kiln or bypass dust leaving the kiln system.",
        "排出窑系统的窑灰或旁路粉尘量。",
        "キルン系外に出るキルンダストやバイパスダストの量。",
      ),
      calcination: CALCINATION_HELP,
    },
    notes: [
      t(
        "Without calcination the dust counts 0.525 t CO2/t, whatever ef_clinker is; with it, as CBAM.CKD_EF gives. Kiln fuel is not included.",
        "未给出 calcination 时，无论 ef_clinker 为何值，窑灰均按 0.525 t CO2/t 计；给出时按 CBAM.CKD_EF 计。不含窑用燃料的排放。",
        "calcination を省略すると、ダストは ef_clinker によらず 0.525 t CO2/t、指定すると CBAM.CKD_EF の値になります。キルンの燃料は含みません。",
      ),
    ],
    keywords: ["cement", "水泥", "セメント"],
    example: { args: [760000, null, 4000], result: 401100 },
  },

  "CBAM.CKD_EF": {
    summary: t(
      "Emission factor of partly calcined cement kiln dust, in t CO2/t.",
      "部分分解的水泥窑灰的排放因子（t CO2/t）。",
      "一部仮焼されたセメントキルンダストの排出係数（t CO2/t）。",
    ),
    args: {
      calcination: CALCINATION_HELP,
      ef_clinker: EF_CLINKER_HELP,
    },
    example: { args: [0.5], result: 0.2079207920792079 },
  },
};
