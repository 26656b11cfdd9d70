/** Our figure beside the one that the file stores. */
import { type Text, showCell, t } from "../../core";
import { showFigure } from "../../core/explain";
import type { Entry } from "./cells";
import { type Findings, isIncomplete } from "./findings";

export interface Comparison {
  /** The stream, process or product, in the file's words. */
  subject: string;
  item: Text;
  unit: string;
  /** Undefined where there is no result, as for a process without production. */
  ours: number | undefined;
  stored: Entry;
  /** The known differences that would explain a gap. */
  known?: readonly Text[];
  /** What a figure near 0 is the remainder of. Default: 1. */
  scale?: number;
  /** The workbook leaves this cell empty for 0. */
  blankIsZero?: boolean;
}

export const VERDICTS = {
  agrees: t("Agrees", "一致", "一致"),
  differs: t("Differs", "不一致", "不一致"),
  incomplete: t("Not checked", "无法核对", "照合不可"),
} as const;

/** Where the template's formulas and the regulation part ways. */
export const KNOWN = {
  negative: t(
    "the workbook lets attributed direct emissions stay below 0, where the regulation takes 0.",
    "工作簿保留小于 0 的归属直接排放，而法规规定取 0。",
    "ブックは帰属直接排出量を負のままにしますが、規則では 0 とします。",
  ),
  currentEfficiency: t(
    "the workbook divides by the current efficiency as a fraction, which makes PFC 100 times too high.",
    "工作簿以小数形式的电流效率作除数，使全氟碳化物排放偏高 100 倍。",
    "ブックは電流効率を小数のまま除数にするため、PFC が 100 倍になります。",
  ),
  collection: t(
    "the collection efficiency is typed in points, which makes the workbook's PFC 100 times too low.",
    "集气效率按百分点填写，使工作簿的全氟碳化物排放仅为应有值的 1/100。",
    "捕集効率がパーセントの数値で入力されているため、ブックの PFC は 100 分の 1 になります。",
  ),
  dropped: t(
    "the workbook drops a stream from its totals if it lacks an input or its units disagree.",
    "源流缺少输入或单位不一致时，工作簿不将其计入合计。",
    "入力の不足や単位の不一致があるソースストリームを、ブックは合計から除外します。",
  ),
  noProduction: t(
    "the workbook shows 0 for a process without production.",
    "工序没有产量时，工作簿显示 0。",
    "生産量のない工程について、ブックは 0 を表示します。",
  ),
  sameName: t(
    "the workbook merges processes and precursors of one name, and we keep them apart.",
    "工作簿会合并同名的工序和前体，此处则分别计算。",
    "ブックは同名の工程と前駆体を合算しますが、ここでは別々に計算します。",
  ),
  earlierSlot: t(
    "the workbook loses the default share of a process that feeds an earlier slot.",
    "工序向排在前面的工序供料时，工作簿会丢失其默认值比例。",
    "前の番号の工程に供給する工程では、ブックのデフォルト値の割合が失われます。",
  ),
  loop: t(
    "the workbook overstates the default share where processes form a loop.",
    "工序构成循环时，工作簿的默认值比例偏高。",
    "工程が循環する場合、ブックのデフォルト値の割合は過大になります。",
  ),
} as const;

const TOLERANCE = 1e-9;

export function agrees(ours: number, { value }: Entry, scale = 1): boolean {
  if (typeof value !== "number") return false;
  return Math.abs(ours - value) <= TOLERANCE * Math.max(Math.abs(ours), scale, 1);
}

export function verdictOf(comparison: Comparison): keyof typeof VERDICTS {
  const { ours, stored, scale, blankIsZero } = comparison;
  if (isIncomplete(ours)) return "incomplete";
  if (stored.isBlank && (ours === undefined || (blankIsZero && ours === 0))) return "agrees";
  const expected = ours ?? (blankIsZero ? 0 : undefined);
  return expected !== undefined && agrees(expected, stored, scale) ? "agrees" : "differs";
}

/** To six decimals, one more than is ever reported. */
export function showBriefly(figure: number): string {
  return showFigure(Number(figure.toFixed(6)));
}

/** Our figure, or why there is none. */
export function showOurs(
  ours: number | undefined,
  show: (figure: number) => string = showFigure,
): Text {
  if (ours === undefined) return t("no result", "无结果", "結果なし");
  if (isIncomplete(ours)) return t("incomplete", "不完整", "未完了");
  const shown = show(ours);
  return t(shown, shown, shown);
}

export function showStored(
  { value, isBlank }: Entry,
  show: (figure: number) => string = showFigure,
): Text {
  if (isBlank) return t("blank", "空白", "空白");
  const shown = typeof value === "number" ? show(value) : showCell(value);
  return t(shown, shown, shown);
}

const STALE = t(
  "It may have been typed over, or not recalculated after an input changed.",
  "该结果可能被手工改写，或在输入更改后未重新计算。",
  "上書きされたか、入力の変更後に再計算されていない可能性があります。",
);

export function warnOfDifference(comparison: Comparison, findings: Findings): void {
  const verdict = verdictOf(comparison);
  const { subject, item, stored, known = [] } = comparison;
  // Its cause has a warning already, and a stored number may well be right.
  const isMerelyOpen = verdict === "incomplete" && typeof stored.value === "number";
  if (verdict === "agrees" || (isMerelyOpen && known.length === 0)) return;
  const brief = (figure: unknown): unknown => typeof figure === "number" && showBriefly(figure);
  // In full only where the two part in their last digits.
  const show = brief(comparison.ours) === brief(stored.value) ? showCell : showBriefly;
  const [ours, theirs] = [showOurs(comparison.ours, show), showStored(stored, show)];
  const name = showCell(subject);
  const of = subject ? t(`${name}, `, `${name} 的`, `${name} の`) : t("", "", "");
  const gap = t(
    `${of.en}${item.en}: stored ${theirs.en}, recomputed ${ours.en}.`,
    `${of.zh}${item.zh}：文件中为 ${theirs.zh}，复算为 ${ours.zh}。`,
    `${of.ja}${item.ja}：保存値は ${theirs.ja}、再計算値は ${ours.ja} です。`,
  );
  const causes = [...new Set(known)].map(({ en, zh, ja }) =>
    t(`Known difference: ${en}`, `已知差异：${zh}`, `既知の相違：${ja}`),
  );
  const isUnexplained = causes.length === 0 && verdict === "differs";
  findings.warn("result", stored, gap, ...causes, isUnexplained && STALE);
}
