/** Turns figures of wet gas into dry ones. */
import { type Text, sentences, t } from "../../core";
import { FileError } from "../../files/file-error";
import { VALID, rankOf } from "../../standards/hj/series/flags";
import { type Context, aboutColumn } from "./context";
import { type FlagColumn, flagRanker } from "./flags";
import { askFlowBasis, askUsual } from "./flow";
import { choicesOf, isOpen } from "../interview";
import { type Quantity, isPollutant } from "./quantities";
import { type Reading, sumsOf } from "./readings";
import type { Records } from "./records";

type Readings = ReadonlyMap<Quantity, Reading>;

const MISSING = rankOf("Md");
const WET_OR_DRY = t(
  "is it of dry or of wet gas?",
  "是干基还是湿基？",
  "乾きガスと湿りガスのどちらの値ですか。",
);
const BASES = choicesOf({
  dry: t("Dry", "干基", "乾き"),
  wet: t("Wet: convert it", "湿基，换算为干基", "湿り（乾きに換算）"),
});
const MADE_DRY = t("wet, made dry", "湿基，已换算为干基", "湿りから乾きに換算");
const AT_STACK = t(
  "it is at stack conditions (工况), but the reports need standard state. Export the 标干 figures.",
  "该列为工况浓度，而报表须用标准状态的浓度。请导出标干数据。",
  "実ガス状態（工况）の値ですが、報告書には標準状態の値が必要です。「标干」の値を出力してください。",
);

function isWet(context: Context, quantity: Quantity, at: number): boolean {
  const { sheet, interview } = context;
  if (quantity === "flow") return askFlowBasis(context, at) === "wet";
  if (!isPollutant(quantity) && quantity !== "o2") return false;
  const { senses, wetLine, unit } = sheet.headings[at];
  const isByMass = isPollutant(quantity) && !unit?.startsWith("pp");
  if (senses.has("operation") && !senses.has("standard") && isByMass)
    throw new FileError(aboutColumn(sheet, at, AT_STACK));
  const id = `basis:${sheet.letters[at]}`;
  const says: Text | undefined = wetLine
    ? t(
        `The file says ${wetLine}.`,
        `文件中写有 ${wetLine}。`,
        `ファイルに ${wetLine} とあります。`,
      )
    : undefined;
  const isMixed = senses.has("wet") && senses.has("dry");
  const stated = says || isMixed ? undefined : senses.has("wet") ? "wet" : "dry";
  const text = sentences(aboutColumn(sheet, at, WET_OR_DRY), says);
  return interview.choose(id, text, BASES, stated) === "wet";
}

/** A wet figure is valid only where its moisture is. While that is unknown, it is left out. */
export async function toDry(
  context: Context,
  records: Records,
  found: { chosen: ReadonlyMap<Quantity, number>; readings: Readings; flags: FlagColumn[] },
): Promise<Readings> {
  const wet = [...found.readings].filter(([id, { column }]) => isWet(context, id, column));
  if (wet.length === 0) return found.readings;
  const readings = new Map(found.readings);
  const moisture = readings.get("moisture");
  const isPending = found.chosen.has("moisture") && context.interview.questions.some(isOpen);
  const usual = moisture || isPending ? undefined : askUsual(context, "moisture");
  const flagged = moisture && flagRanker(found.flags, moisture.column);
  const dryShare = (row: number): number => {
    const points = moisture?.valueAt(row) ?? usual ?? NaN;
    return points < 100 ? 1 - Math.max(0, points) / 100 : NaN;
  };
  for (const [quantity, reading] of wet) {
    const valueAt = (row: number): number =>
      reading.valueAt(row) * dryShare(row) ** (quantity === "flow" ? 1 : -1);
    const gapAt = (row: number): number =>
      Math.min(flagged?.(row) ?? VALID, reading.gapAt(row), dryShare(row) > 0 ? VALID : MISSING);
    if (!moisture && usual === undefined) readings.delete(quantity);
    else {
      const { sums } = await sumsOf(context, records, valueAt);
      readings.set(quantity, { ...reading, conversion: MADE_DRY, valueAt, gapAt, sums });
    }
  }
  return readings;
}
