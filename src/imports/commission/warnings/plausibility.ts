/** Figures that can be calculated with, but are unlikely to be meant. */
import { Fault, attempt, compare, showCell, sum, t } from "../../../core";
import { massBalance } from "../../../standards/cbam/carbon";
import type { Entry } from "../cells";
import type { Filing, Stream } from "../filing";
import { type Findings, holds } from "../findings";
import type { Recomputed } from "../recompute";

/** In t CO2/MWh. Our choice, above what lignite gives. */
const HIGHEST_POWER_FACTOR = 1.5;

const WORDS = {
  collection: t(
    "This cell is a fraction, so the workbook reads it as 100 times more than we do.",
    "此单元格应填小数，工作簿读到的值是此处所用值的 100 倍。",
    "このセルは小数で入力するため、ブックはここでの値の 100 倍として読みます。",
  ),
  overvoltage: t(
    "We take the current efficiency in points (95), however it is typed; no published example confirms this. With 95% in this cell, the workbook gives 100 times our PFC.",
    "无论如何填写，此处均按百分点（95）使用电流效率；尚无公开示例证实这一点。此单元格为 95% 时，工作簿的全氟碳化物排放是此处的 100 倍。",
    "電流効率は入力方法によらずパーセントの数値（95）として扱います。これを裏付ける公表例はありません。このセルが 95% の場合、ブックの PFC はここでの値の 100 倍になります。",
  ),
  power: t(
    `Electricity above ${HIGHEST_POWER_FACTOR} t CO2/MWh is unlikely. Is it in kg per MWh?`,
    `电力排放因子高于 ${HIGHEST_POWER_FACTOR} t CO2/MWh 不太可能。单位是否为 kg/MWh？`,
    `電力の係数が ${HIGHEST_POWER_FACTOR} t CO2/MWh を超えることはまれです。kg/MWh ではありませんか。`,
  ),
  negative: t(
    "A negative amount lowers the total. Only a mass balance has outgoing streams.",
    "负的数量会降低总量。只有质量平衡才有输出源流。",
    "負の数量は合計を減らします。搬出ストリームがあるのはマスバランスだけです。",
  ),
  biomass: t(
    "Biomass counts as zero only with evidence that it meets the sustainability criteria. Ask for it.",
    "生物质须有符合可持续性标准的证明才能按零排放计。请索取证明。",
    "バイオマスをゼロとするには、持続可能性基準を満たす証拠が必要です。提出を求めてください。",
  ),
  noOutput: t(
    "The mass balance has no outgoing stream. What leaves is typed as a negative amount.",
    "质量平衡没有输出源流。输出的物料应填负数。",
    "マスバランスに搬出ストリームがありません。搬出量は負の数で入力します。",
  ),
  negativeSum: t(
    "More carbon leaves the mass balance than enters it.",
    "质量平衡中输出的碳多于输入的碳。",
    "マスバランスで、搬出される炭素が搬入される炭素を上回っています。",
  ),
  biomassGain: t(
    "The carbon that leaves the mass balance has a higher biomass share than the carbon that enters. That needs atom tracing or ¹⁴C analysis.",
    "质量平衡中输出碳的生物质比例高于输入碳，须有原子追踪或 ¹⁴C 分析证明。",
    "マスバランスで、搬出炭素のバイオマス割合が搬入炭素を上回っています。原子追跡か ¹⁴C 分析が必要です。",
  ),
  noPfc: t(
    "Primary aluminium is made, but there are no PFC emissions.",
    "生产原铝，但没有全氟碳化物排放。",
    "一次アルミニウムを生産していますが、PFC の排出がありません。",
  ),
  noN2o: t(
    "Nitric acid is made, but there are no N2O emissions.",
    "生产硝酸，但没有 N2O 排放。",
    "硝酸を生産していますが、N2O の排出がありません。",
  ),
};

export function warnOfImplausible(recomputed: Recomputed, findings: Findings): void {
  const { filing } = recomputed;
  const { lists, streams, measured, processes, precursors } = filing;
  const doubt = (entry: Entry, reason: keyof typeof WORDS): void =>
    findings.warn("implausible", entry, holds(entry), WORDS[reason]);
  const balance = streams.filter(({ method }) => lists.method.meaningOf(method) === "Mass Balance");

  warnOfScales(filing, findings);
  for (const factor of [
    ...processes.flatMap(({ powerFactor, powerOutFactor }) => [powerFactor, powerOutFactor]),
    ...precursors.map(({ powerFactor }) => powerFactor),
  ]) {
    if (factor.amount > HIGHEST_POWER_FACTOR) doubt(factor, "power");
  }
  for (const stream of streams) {
    if (stream.amount.amount < 0 && !balance.includes(stream)) doubt(stream.amount, "negative");
  }
  for (const { biomass } of [...streams, ...measured, filing.gases.overrides]) {
    if (biomass.amount > 0) doubt(biomass, "biomass");
  }
  if (balance.length > 0) warnOfMassBalance(balance, findings);
  warnOfMissingGases(recomputed, findings);
}

function warnOfScales({ lists, streams, pfc, measured }: Filing, findings: Findings): void {
  for (const entry of [
    ...streams.flatMap(({ oxidation, conversion, biomass }) => [oxidation, conversion, biomass]),
    ...measured.map(({ biomass }) => biomass),
  ]) {
    if (!(entry.amount > 0 && entry.amount <= 1)) continue;
    const [read, meant] = [entry.amount, entry.amount * 100].map(showCell);
    const text = t(
      `This cell is in points, so it is read as ${read}%. For ${meant}%, it should hold ${meant}.`,
      `此单元格按百分点填写，因此读作 ${read}%。若指 ${meant}%，应填 ${meant}。`,
      `このセルはパーセントの数値で入力するため、${read}% と読みます。${meant}% なら ${meant} と入力します。`,
    );
    findings.warn("scale", entry, text);
  }
  for (const { method, collection, currentEfficiency } of pfc) {
    if (collection.amount > 1)
      findings.warn("scale", collection, holds(collection), WORDS.collection);
    if (lists.pfcMethod.meaningOf(method) === "Overvoltage method") {
      findings.warn("scale", currentEfficiency, WORDS.overvoltage);
    }
  }
}

function warnOfMassBalance(streams: readonly Stream[], findings: Findings): void {
  const [{ amount: first }] = streams;
  const outgoing = streams.filter(({ amount }) => amount.amount < 0);
  if (outgoing.length === 0) return findings.warn("implausible", first, WORDS.noOutput);
  const carbon = streams.map(({ amount, carbon }) => amount.amount * carbon.amount);
  const shares = streams.map(({ biomass }) => biomass.amount / 100);
  if ([...carbon, ...shares].some(Number.isNaN)) return;

  const column = (values: number[]): number[][] => values.map((value) => [value]);
  const inputs = [column(carbon), 1, column(shares), "fossil"];
  const [fossil, judged] = [true, false].map((evidence) =>
    attempt(massBalance, [...inputs, evidence]),
  );
  if (typeof fossil !== "number") return;
  const leaving = -sum(carbon.filter((tonnes) => tonnes < 0));
  if (fossil < 0 || compare(leaving, sum(carbon.filter((tonnes) => tonnes > 0))) > 0) {
    findings.warn("implausible", outgoing[0].amount, WORDS.negativeSum);
  }
  const withBiomass = outgoing.find(({ biomass }) => biomass.amount > 0);
  if (judged instanceof Fault && withBiomass) {
    findings.warn("implausible", withBiomass.biomass, WORDS.biomassGain);
  }
}

function warnOfMissingGases(
  { filing, emissions, processes }: Recomputed,
  findings: Findings,
): void {
  const { lists, goods } = filing;
  const smelts = goods.some(({ routes }) =>
    routes.some((route) => lists.aluminiumRoute.meaningOf(route)),
  );
  for (const { slot } of processes.filter(({ level }) => level > 0)) {
    const categories = [slot.category, ...slot.included];
    const [aluminium, acid] = ["Unwrought aluminium", "Nitric acid"].map((name) =>
      categories.find((entry) => lists.category.meaningOf(entry) === name),
    );
    // Primary smelting is aluminium's first route. A joint process shows only its last good's routes.
    const isPrimary = aluminium === slot.category ? slot.amounts[0].amount > 0 : smelts;
    if (aluminium && isPrimary && emissions.results.PFC === 0) {
      findings.warn("implausible", aluminium, WORDS.noPfc);
    }
    if (acid && emissions.results.N2O === 0) findings.warn("implausible", acid, WORDS.noN2o);
  }
}
