/** What a supplier left out, estimated, or put where nobody looks. */
import { type Text, compare, t } from "../../../core";
import type { Entry } from "../cells";
import type { Precursor, Process } from "../filing";
import { type Findings, holds, isIncomplete } from "../findings";
import type { Lists } from "../lists";
import type { Recomputed } from "../recompute";

/** Regulation (EU) 2023/1773, Article 5. */
const MOST_ESTIMATED = 0.2;

const COUNTS_AS_NONE = {
  direct: t(
    "The process counts as having no direct emissions of its own (DirEm*). That can be true of electrolysis; otherwise ask for the figure.",
    "该工序按没有直接归属排放（DirEm*）计算。电解工序可能确实如此，否则请索取数据。",
    "この工程は直接帰属排出量（DirEm*）なしとして計算されます。電解ならあり得ますが、それ以外は数値を確認してください。",
  ),
  power: t(
    "The process counts as using no electricity.",
    "该工序按不用电计算。",
    "この工程は電力を使用しないものとして計算されます。",
  ),
  precursor: t(
    "This part of the precursor's embedded emissions counts as 0. Is it unknown instead?",
    "前体的这部分隐含排放按 0 计算。实际是否为未知？",
    "前駆体の体化排出量のこの部分は 0 として計算されます。実際には不明なのではありませんか。",
  ),
};
const NO_PRODUCTION = t(
  "The process has no production, so it has no result.",
  "该工序没有产量，因此没有结果。",
  "この工程は生産量がないため、結果がありません。",
);
const NO_SOURCE = t(
  "The source of the figure beside it is not known.",
  "对应数值的来源不明。",
  "対応する数値の出所が不明です。",
);
const NO_REASON = t(
  "The precursor uses default values, but no reason is given.",
  "该前体使用了默认值，但未说明理由。",
  "この前駆体はデフォルト値を使っていますが、理由の記載がありません。",
);

export function warnOfGaps({ filing, processes, products }: Recomputed, findings: Findings): void {
  for (const { slot, level } of processes) {
    if (level === 0) findings.warn("unknown", slot.amounts[0], NO_PRODUCTION);
    warnOfProcess(slot, findings);
  }
  for (const precursor of filing.precursors) warnOfPrecursor(precursor, filing.lists, findings);
  // In B_EmInst a blank factor is refused, which leaves the zeros.
  for (const { method, amount, carbon, ef } of filing.streams) {
    const factor = filing.lists.method.meaningOf(method) === "Mass Balance" ? carbon : ef;
    if (!factor.isBlank) warnOfFactor(amount, factor, findings);
  }
  for (const { amount, c2f6Fraction } of filing.pfc) {
    if (!c2f6Fraction.isBlank) warnOfFactor(amount, c2f6Fraction, findings);
  }
  for (const { flow, concentration } of filing.measured) {
    if (!concentration.isBlank) warnOfFactor(flow, concentration, findings);
  }
  for (const { figures } of products) {
    const { ours = 0, stored } = figures.defaultShare;
    if (isIncomplete(ours) || compare(ours, MOST_ESTIMATED) <= 0) continue;
    findings.warn("defaults", stored, tooManyDefaults(ours));
  }
  for (const { key, inputs } of filing.unused) {
    const filled = inputs.find((entry) => !entry.isBlank && entry.number !== 0);
    if (filled) findings.warn("hidden", filled, holds(filled), notInUse(key));
  }
}

function warnOfZero(entry: Entry, meaning: Text, findings: Findings): void {
  if (entry.amount === 0) findings.warn("unknown", entry, holds(entry), meaning);
}

function warnOfFactor(amount: Entry, factor: Entry, findings: Findings): void {
  if (!(amount.amount > 0)) return;
  const meaning = t(
    `So the amount in ${amount.address} is multiplied by 0.`,
    `因此 ${amount.address} 中的数量乘以 0。`,
    `そのため ${amount.address} の数量には 0 が掛かります。`,
  );
  warnOfZero(factor, meaning, findings);
}

function warnOfProcess(process: Process, findings: Findings): void {
  const { power, powerSource, heatIn, heatOut, gasIn, gasOut } = process;
  warnOfZero(process.direct, COUNTS_AS_NONE.direct, findings);
  warnOfZero(power, COUNTS_AS_NONE.power, findings);
  warnOfFactor(heatIn, process.heatInFactor, findings);
  warnOfFactor(heatOut, process.heatOutFactor, findings);
  warnOfFactor(power, process.powerFactor, findings);
  warnOfFactor(process.powerOut, process.powerOutFactor, findings);
  if (power.amount > 0 && powerSource.isBlank) {
    findings.warn("defaults", powerSource, holds(powerSource), NO_SOURCE);
  }
  warnOfGreyedOut(process.heatSwitch, [heatIn, heatOut], findings);
  warnOfGreyedOut(process.gasSwitch, [gasIn, gasOut], findings);
}

function warnOfGreyedOut(toggle: Entry, amounts: readonly Entry[], findings: Findings): void {
  if (!/^(false|0)$/i.test(toggle.text)) return;
  const text = t(
    `${toggle.address} is FALSE, which only greys this amount out: it still counts.`,
    `${toggle.address} 为 FALSE，这只会使该数量显示为灰色，它仍被计入。`,
    `${toggle.address} が FALSE でも灰色表示になるだけで、この数量は計算に含まれます。`,
  );
  for (const entry of amounts) {
    if (entry.amount !== 0) findings.warn("hidden", entry, holds(entry), text);
  }
}

function warnOfPrecursor(precursor: Precursor, lists: Lists, findings: Findings): void {
  const { directSource, powerSource, factorSource, justification } = precursor;
  for (const entry of [precursor.direct, precursor.power, precursor.powerFactor]) {
    warnOfZero(entry, COUNTS_AS_NONE.precursor, findings);
  }
  for (const entry of [directSource, powerSource, factorSource]) {
    const source = lists.source.meaningOf(entry);
    // The factor's source comes from the list of electricity sources.
    const isNamed = entry === factorSource ? !entry.isBlank : source !== undefined;
    if (!isNamed || source === "Unknown") findings.warn("defaults", entry, holds(entry), NO_SOURCE);
    if (source === "Default" && justification.isBlank) {
      findings.warn("defaults", justification, NO_REASON);
    }
  }
}

function tooManyDefaults(share: number): Text {
  const shown = `${(share * 100).toFixed(2)}%`;
  return t(
    `${shown} of the direct emissions rest on default values. Article 5 of Regulation (EU) 2023/1773 caps estimates at 20% of total embedded emissions; this share covers the direct ones only.`,
    `直接排放中有 ${shown} 基于默认值。法规 (EU) 2023/1773 第 5 条规定估算值不得超过隐含排放总量的 20%；此比例仅涵盖直接排放。`,
    `直接排出量の ${shown} がデフォルト値によるものです。規則 (EU) 2023/1773 第 5 条は推計値を体化排出量全体の 20% までとしています。この割合は直接排出量のみが対象です。`,
  );
}

function notInUse({ address }: Entry): Text {
  return t(
    `${address} is blank, so this row or slot is not in use and its data is left out.`,
    `${address} 为空，该行或该位置未启用，其数据未计入。`,
    `${address} が空白のため、この行または枠は使われず、データは計算から除外されます。`,
  );
}
