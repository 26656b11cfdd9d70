import { type ILanguagePack, LocaleType, mergeLocales } from "@univerjs/core";
import type { Language } from "../../src/core";

export const LOCALES = { en: LocaleType.EN_US, zh: LocaleType.ZH_CN, ja: LocaleType.JA_JP };

const PACKS = {
  en: () => [
    import("@univerjs/preset-sheets-core/locales/en-US"),
    import("@univerjs/preset-sheets-data-validation/locales/en-US"),
    import("@univerjs/preset-sheets-conditional-formatting/locales/en-US"),
  ],
  zh: () => [
    import("@univerjs/preset-sheets-core/locales/zh-CN"),
    import("@univerjs/preset-sheets-data-validation/locales/zh-CN"),
    import("@univerjs/preset-sheets-conditional-formatting/locales/zh-CN"),
  ],
  ja: () => [
    import("@univerjs/preset-sheets-core/locales/ja-JP"),
    import("@univerjs/preset-sheets-data-validation/locales/ja-JP"),
    import("@univerjs/preset-sheets-conditional-formatting/locales/ja-JP"),
  ],
};

/** The grid's own words. Each language is a download of its own. */
export async function loadLocale(language: Language): Promise<Record<string, ILanguagePack>> {
  const packs = await Promise.all(PACKS[language]());
  return { [LOCALES[language]]: mergeLocales(...packs.map((pack) => pack.default)) };
}
