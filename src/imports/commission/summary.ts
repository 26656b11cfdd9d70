/** A check in few words, and as JSON. */
import { type Language, type Text, t } from "../../core";
import {
  type Comparison,
  VERDICTS,
  showBriefly,
  showOurs,
  showStored,
  verdictOf,
} from "./comparison";
import { type Warning, isIncomplete } from "./findings";
import type { Check } from "./index";
import { showDay } from "./period";
import { SHARE_UNIT } from "./products";

export const OURS = t("Recomputed", "复算值", "再計算値");
export const STORED = t("Stored", "文件中的值", "保存値");

/** "Example Works · China · 2024-01-01 – 2024-12-31 · template 2.1" */
export function describeFiling({ filing: { identity, period, version } }: Check): Text {
  const days = [period.start, period.end].map((entry) => showDay(entry) ?? "?").join(" – ");
  const facts = [identity.name.text, identity.country.text, identity.unlocode.text, days];
  const line = facts.filter(Boolean).join(" · ");
  return t(
    `${line} · template ${version}`,
    `${line} · 模板 ${version}`,
    `${line} · テンプレート ${version}`,
  );
}

export function allAgree({ headlines, workings }: Check): boolean {
  return [...headlines, ...workings].every((each) => verdictOf(each) === "agrees");
}

export function describeOutcome(check: Check): Text {
  const all = [...check.headlines, ...check.workings];
  const [count, warnings] = [all.length, check.warnings.length];
  const agreed = all.filter((each) => verdictOf(each) === "agrees").length;
  return t(
    `${agreed} of ${count} stored results follow from the inputs. Warnings: ${warnings}.`,
    `文件中的 ${count} 项结果有 ${agreed} 项与输入相符。警告：${warnings} 条。`,
    `保存された ${count} 件の結果のうち ${agreed} 件が入力と一致します。警告：${warnings} 件。`,
  );
}

/** Ours and the stored figure, rounded for reading. */
export function showPair({ ours, stored, unit }: Comparison): [ours: Text, stored: Text] {
  const show = (figure: number): string =>
    unit === SHARE_UNIT ? (figure * 100).toFixed(2) : showBriefly(figure);
  return [showOurs(ours, show), showStored(stored, show)];
}

/** The figures of a product that a short summary shows: its default share only if it has one. */
export function mainFigures({ figures }: Check["products"][number]): Comparison[] {
  const { direct, indirect, defaultShare } = figures;
  return [direct, indirect, ...((defaultShare.ours ?? 0) > 0 ? [defaultShare] : [])];
}

function showWarning({ cell, text }: Warning, language: Language): string {
  return `${cell}: ${text[language].replace(/\s+/g, " ")}`;
}

/** A figure is null where ours is incomplete or has no result, or the stored one is no number. */
export function checkAsJson(check: Check, language: Language): object {
  const { filing, emissions, products, warnings } = check;
  const ours = (each: Comparison): number | null =>
    isIncomplete(each.ours) ? null : (each.ours ?? null);
  const stored = ({ stored: { value } }: Comparison): number | null =>
    typeof value === "number" ? value : null;
  return {
    version: filing.version,
    installation: filing.identity.name.text,
    start: showDay(filing.period.start) ?? null,
    end: showDay(filing.period.end) ?? null,
    direct_t: ours(emissions.direct),
    stored_direct_t: stored(emissions.direct),
    products: products.map(({ cn, name, process, figures }) => ({
      cn,
      name,
      process,
      direct: ours(figures.direct),
      indirect: ours(figures.indirect),
      stored_direct: stored(figures.direct),
      stored_indirect: stored(figures.indirect),
      default_share: ours(figures.defaultShare),
      electricity_mwh: ours(figures.power),
    })),
    warnings: warnings.map((warning) => showWarning(warning, language)),
  };
}

export function checkAsLines(check: Check, language: Language): string[] {
  const line = (comparison: Comparison): string => {
    const { item, unit } = comparison;
    const [ours, stored] = showPair(comparison).map((text) => text[language]);
    const beside = `${STORED[language]}: ${stored}; ${VERDICTS[verdictOf(comparison)][language]}`;
    return `${item[language]}, ${unit}: ${ours} (${beside})`;
  };
  return [
    describeFiling(check)[language],
    line(check.emissions.direct),
    ...check.products.flatMap((product) => [
      product.figures.direct.subject,
      ...mainFigures(product).map((each) => `  ${line(each)}`),
    ]),
    "",
    describeOutcome(check)[language],
    ...check.warnings.map((warning) => showWarning(warning, language)),
  ];
}
