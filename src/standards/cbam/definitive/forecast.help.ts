import { type HelpOf, t } from "../../../core";
import { COLUMN_HELP } from "../../items.help";
import { CODE_NOTE, EXEMPT_NOTE, STATUS_NOTE } from "./arguments.help";
import { CORRECTION_NOTE } from "./default-values.help";
import { table } from "./forecast";
import type * as topic from "./forecast";
import { IMPORT_YEAR_HELP, LINE_HELP } from "./line-arguments.help";
import { WHOLE_YEAR_NOTE } from "./sound-lines.help";

export const help: HelpOf<typeof topic> = {
  "CBAM.FORECAST": {
    summary: t(
      "The certificates and cost in EUR of one year's imports if repeated each year to 2034, at prices and volumes that you assume.",
      "假设某年度的进口逐年重复至 2034 年，按您假设的价格和进口量预测各年的证书数量及费用（欧元）。",
      "ある年の輸入が 2034 年まで毎年続くとして、想定する価格と数量で各年の証書数と費用（ユーロ）を予測します。",
    ),
    args: {
      cn_codes: LINE_HELP.cn_codes,
      origins: LINE_HELP.origins,
      masses: LINE_HELP.masses,
      year: IMPORT_YEAR_HELP,
      prices: t(
        "Price of a certificate: one value, or nine for 2026 to 2034. A year without one has no cost.",
        "证书价格：一个值，或 2026 至 2034 年的九个值。没有价格的年度不计算费用。",
        "証書の価格。1 つ、または 2026～2034 年の 9 つ。価格のない年は費用を計算しません。",
      ),
      volumes: t(
        "What every mass is multiplied by: one value, or nine. 1.1 is a tenth more than the lines given.",
        "各行净重所乘的倍数：一个值或九个值。1.1 表示比所给明细多一成。",
        "すべての重量に掛ける倍率。1 つまたは 9 つ。1.1 は指定した明細の 1 割増しです。",
      ),
      see: LINE_HELP.see,
      sefa: LINE_HELP.sefa,
      verified: LINE_HELP.verified,
      returned: LINE_HELP.returned,
      item: COLUMN_HELP,
    },
    notes: [
      t(
        "Each year has its own mark-up, factors and benchmarks, and the 50 t is tested anew. Rows before year show only Year. Prices and volumes are always assumptions, whatever Status says.",
        "各年度采用当年的上浮比例、系数和基准值，并重新判断 50 吨门槛。year 之前的行只显示 Year。无论 Status 为何，价格和进口量始终是假设值。",
        "年ごとにその年の上乗せ率、係数、ベンチマークを使い、50 トンも判定し直します。year より前の行は Year だけを表示します。Status にかかわらず、価格と数量は常に想定値です。",
      ),
      t(
        "Our choices: a verified line keeps its SEE, and its SEFA shrinks as CBAM factor × CSCF does from year on. Carbon prices paid are left out. The threshold stays at 50 t, although it is reviewed every year (Art. 2a(3)).",
        "本产品的约定：已核查的行保持其 SEE 不变，其 SEFA 自 year 起随 CBAM 系数 × CSCF 同比例减少。不考虑已支付的碳价。门槛保持 50 吨，尽管它每年都会复审（第 2a(3) 条）。",
        "本製品の取り決め：検証済みの行は SEE を据え置き、SEFA は year 以降 CBAM 係数 × CSCF に比例して減らします。支払済み炭素価格は含めません。しきい値は毎年見直されますが（第 2a(3) 条）、50 トンのままとします。",
      ),
      WHOLE_YEAR_NOTE,
      CORRECTION_NOTE,
      STATUS_NOTE,
      EXEMPT_NOTE,
      CODE_NOTE,
    ],
    keywords: ["budget", "scenario", "phase-in", "预算", "情景", "予算", "シナリオ"],
    example: {
      args: ["7208 39 00", "Türkiye", 100, 2026, 80],
      result: [
        table.labels,
        [2026, "law", 100, "exceeded", 133.505, 133.505, 10680.4, 10680.4],
        [2027, "provisional", 100, "exceeded", 161.21, 161.21, 12896.8, 12896.8],
      ],
    },
  },
};
