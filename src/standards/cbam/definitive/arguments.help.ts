import { t } from "../../../core";

export const CODE_HELP = t(
  "CN code of 4, 6, 8 or 10 digits, as text or a number. An eleventh, national digit is dropped.",
  "4、6、8 或 10 位 CN 编码，文本或数字均可。第 11 位（成员国附加码）会被忽略。",
  "4、6、8、10 桁の CN コード（文字列または数値）。11 桁目（加盟国の細分）は無視します。",
);

export const ORIGIN_HELP = t(
  "Country of origin, by ISO code or by name in any EU language, Chinese, Japanese, Korean or Turkish.",
  "原产国（地区）的 ISO 代码或名称（欧盟各语言、中、日、韩、土耳其文均可）。",
  "原産国・地域の ISO コードまたは名前（EU の各言語、中国語、日本語、韓国語、トルコ語）。",
);

export const ORIGINS_HELP = t(
  "Each row's country of origin. A blank is not exempt.",
  "各行的原产国（地区）。空白不视为豁免。",
  "各行の原産国・地域。空白は適用除外とみなしません。",
);

export const YEAR_HELP = t(
  "Reporting period: the year of import, or a proven year of production from 2026.",
  "报告期：进口年份，或经证明的生产年份（不早于 2026 年）。",
  "報告期間：輸入年、または証明できる生産年（2026 年以降）。",
);

export const ROUTE_HELP = t(
  "Production route, A to L. Required where the benchmark depends on it.",
  "生产路线（A 至 L）。基准值随路线而异时必须填写。",
  "生産ルート（A～L）。ベンチマークがルートで異なる場合は必須です。",
);

export const CODE_NOTE = t(
  "Only the first six digits of a Chinese, Japanese or US tariff code mean the same in the EU.",
  "中国、日本或美国的税则号列只有前 6 位与欧盟的含义相同。",
  "中国・日本・米国の品目番号で EU と意味が同じなのは最初の 6 桁だけです。",
);

export const SHORT_CODE_NOTE = t(
  "A short code works only if every line under it gives the same result (our choice).",
  "只有当短编码下各行的结果完全相同时，才可使用短编码（本产品的约定）。",
  "短いコードは、含まれるすべての行で結果が同じ場合だけ使えます（本製品の取り決め）。",
);

export const EXEMPT_NOTE = t(
  "Exempt origins are the EU customs territory and Annex III point 1 of 2023/956, such as Norway and Switzerland.",
  "豁免的原产地为欧盟关境及 2023/956 附件 III 第 1 点所列地区（如挪威、瑞士）。",
  "適用除外の原産地は、EU 関税領域と 2023/956 附属書 III 第 1 項の国・地域（ノルウェー、スイスなど）です。",
);

export const STATUS_NOTE = t(
  'Status is "law" for 2026; "provisional" to 2030, as benchmarks are to be replaced and default values reviewed; "projection" from 2031, where we carry on the correction factor and benchmarks of 2030. Asking for one item hides it.',
  'Status：2026 年为 "law"；至 2030 年为 "provisional"（基准值将被替换，默认值将复审）；2031 年起为 "projection"（沿用 2030 年的修正系数和基准值）。只取单项时不显示该状态。',
  'Status は 2026 年が "law"、2030 年までが "provisional"（ベンチマークの改定とデフォルト値の見直しを予定）、2031 年以降が "projection"（2030 年の補正係数とベンチマークを据え置き）です。1 項目だけを返す場合は表示されません。',
);
