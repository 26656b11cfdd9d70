import { t } from "./core/text";

export const PRODUCT = t("Emission Formulas", "排放公式", "排出量関数");

export const PURPOSE = t(
  "Regulatory emission equations as Excel functions: EU CBAM, China's GHG guideline, HJ 76, CM-005 and Japan's green energy scheme. No data leaves your computer.",
  "把法规中的排放计算公式变成 Excel 函数：欧盟 CBAM、中国温室气体核算指南、HJ 76、CM-005 和日本绿色能源制度。数据不会离开您的电脑。",
  "規制に基づく排出量の計算式を Excel 関数として提供します。EU CBAM、中国の温室効果ガス算定指針、HJ 76、CM-005、日本のグリーンエネルギー制度に対応。データは外部に送信されません。",
);

/** The locale that stands for each language, in a page's `lang` and in the manifest. */
export const LOCALES = t("en-US", "zh-CN", "ja-JP");

/** Each language as it names itself. */
export const LANGUAGE_NAMES = t("English", "简体中文", "日本語");
