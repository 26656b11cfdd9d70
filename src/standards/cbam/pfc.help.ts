import { type HelpOf, t } from "../../core";
import type * as topic from "./pfc";

const KEYWORDS = ["anode effect", "aluminum", "阳极效应", "电解铝", "陽極効果"];

const FUGITIVE_NOTE = t(
  "The gas masses include fugitive emissions. The per-gas columns of the Commission's template show duct emissions only: omit collection_efficiency to match them.",
  "各气体的质量包含无组织排放。欧委会模板中分气体的列只含烟道排放：省略 collection_efficiency 即可与之一致。",
  "各ガスの質量は漏えい分を含みます。欧州委員会のテンプレートのガス別の列はダクト分だけなので、合わせるには collection_efficiency を省略します。",
);

const AEM_HELP = t(
  "Anode effect minutes per cell-day.",
  "每槽日阳极效应分钟数。",
  "1 炉 1 日あたりの陽極効果の分数。",
);

const PRODUCTION_HELP = t(
  "Primary aluminium produced.",
  "原铝产量。",
  "一次アルミニウムの生産量。",
);

const GAS_HELP = {
  c2f6_fraction: t(
    "Mass of C2F6 per mass of CF4. Defaults to the cell technology's.",
    "C2F6 与 CF4 的质量比，默认取电解槽类型的缺省值。",
    "CF4 に対する C2F6 の重量比。省略すると電解炉の方式の既定値を使います。",
  ),
  collection_efficiency: t(
    "Share of the PFC that the ducts collect, measured along with own factors.",
    "烟道的集气效率，与自测因子一并测定。",
    "ダクトによる捕集効率。独自の係数とあわせて測定します。",
  ),
  output: t("What to return, in tonnes.", "返回哪一项（吨）。", "返す項目（トン）。"),
};

export const help: HelpOf<typeof topic> = {
  "CBAM.AEM": {
    summary: AEM_HELP,
    args: {
      frequency: t(
        "Anode effects per cell-day.",
        "每槽日阳极效应次数。",
        "1 炉 1 日あたりの陽極効果の回数。",
      ),
      duration: t(
        "Mean minutes per effect.",
        "每次效应的平均分钟数。",
        "1 回あたりの平均継続時間（分）。",
      ),
    },
    keywords: ["PFC"],
    example: { args: [0.1, 2], result: 0.2 },
  },

  "CBAM.PFC_SLOPE": {
    summary: t(
      "PFC emissions of primary aluminium by the slope method, in t CO2e.",
      "按斜率法计算原铝生产的全氟碳化物排放量（t CO2e）。",
      "スロープ法による一次アルミニウム製造の PFC 排出量（t CO2e）。",
    ),
    args: {
      aem: AEM_HELP,
      production: PRODUCTION_HELP,
      slope: t(
        'Slope factor, or a cell technology such as "CWPB".',
        '斜率因子，或电解槽类型（如 "CWPB"）。',
        'スロープ係数、または電解炉の方式（例："CWPB"）。',
      ),
      ...GAS_HELP,
    },
    notes: [FUGITIVE_NOTE],
    keywords: KEYWORDS,
    example: { args: [0.2, 100000, "CWPB"], result: 22803.066 },
  },

  "CBAM.PFC_OVERVOLTAGE": {
    summary: t(
      "PFC emissions of primary aluminium by the overvoltage method, in t CO2e.",
      "按过电压法计算原铝生产的全氟碳化物排放量（t CO2e）。",
      "過電圧法による一次アルミニウム製造の PFC 排出量（t CO2e）。",
    ),
    args: {
      aeo: t(
        "Anode effect overvoltage per cell.",
        "每槽阳极效应过电压。",
        "1 炉あたりの陽極効果過電圧。",
      ),
      current_efficiency: t("Mean current efficiency.", "平均电流效率。", "平均電流効率。"),
      production: PRODUCTION_HELP,
      coefficient: t(
        'Overvoltage coefficient, or "CWPB" or "SWPB".',
        '过电压系数，或 "CWPB"、"SWPB"。',
        '過電圧係数、または "CWPB" か "SWPB"。',
      ),
      ...GAS_HELP,
    },
    notes: [
      t(
        "Current efficiency enters in points (95, not 0.95), however it is typed. This is our reading, which no published example confirms: the regulation's unit is %, and only points agree with the slope method. The Commission's template divides by the stored value of a % cell, so 95% typed there gives 100 times our result.",
        "无论如何输入，电流效率均按百分点代入（95 而非 0.95）。这是本产品的理解，尚无公开算例证实：法规的单位是 %，且只有这样才与斜率法相符。欧委会模板直接除以百分比单元格的存储值，在其中输入 95% 会得到本结果的 100 倍。",
        "電流効率は入力形式によらずポイント（0.95 ではなく 95）で代入します。これは本製品の解釈で、裏付けとなる公表例はありません。規則の単位は % で、スロープ法と整合するのもポイントだけです。欧州委員会のテンプレートは % 書式のセルの値で割るため、95% と入力すると本結果の 100 倍になります。",
      ),
      t(
        "SWPB's C2F6 fraction is 0.252 here and 0.280 in the slope method.",
        "SWPB 的 C2F6 质量比在此为 0.252，在斜率法中为 0.280。",
        "SWPB の C2F6 重量比は、ここでは 0.252、スロープ法では 0.280 です。",
      ),
      FUGITIVE_NOTE,
    ],
    keywords: KEYWORDS,
    example: { args: [1.9, 0.95, 100000, "CWPB"], result: 18497.592 },
  },
};
