/** The matches with the user's choices: what would be filled, and what is left over. */
import { type Text, sum, t } from "../../core";
import type { Lot } from "./lines";
import { type Candidate, type Match, holdsAlready } from "./match";
import type { Supplier } from "./offers";

/** By the id of a lot. One that the user has not touched takes the likeliest, ticked if certain. */
export type Choices = Readonly<Record<string, { offer: string; isTicked: boolean } | undefined>>;

export interface Pick extends Candidate {
  lot: Lot;
}

export interface Review {
  picks: Pick[];
  /** The lots that get no figure from these workbooks and have none of theirs, each with why. */
  unfilled: { lot: Lot; reason: Text }[];
  unused: (Supplier["unusable"][number] & { supplier: Supplier })[];
}

const REASONS = {
  unticked: t("Its match was not ticked.", "未勾选其匹配项。", "候補にチェックがありません。"),
  nameless: t("The lines name no supplier.", "明细行未填供应商。", "明細に供給者がありません。"),
  noName: t(
    "Only workbooks of other names have this code.",
    "只有其他名称的工作簿含有此编码。",
    "このコードは名称の異なるブックにしかありません。",
  ),
  noCode: t(
    "No workbook has a usable product of this code.",
    "各工作簿中均无此编码的可用产品。",
    "このコードの使用できる製品は、どのブックにもありません。",
  ),
  noLine: t("No line takes it.", "没有明细行采用该产品。", "この製品を使う明細はありません。"),
};

export function choiceOf(
  { lot, candidates, state }: Match,
  choices: Choices,
): { chosen?: Candidate; isTicked: boolean } {
  const choice = choices[lot.id];
  const chosen = choice && candidates.find(({ offer }) => offer.id === choice.offer);
  if (chosen) return { chosen, isTicked: choice.isTicked };
  return { chosen: state === "none" ? undefined : candidates[0], isTicked: state === "certain" };
}

export function whyUnfilled({ lot, candidates, state }: Match): Text {
  if (!("good" in lot.goods)) return lot.goods;
  if (state !== "none") return REASONS.unticked;
  if (candidates.length === 0) return REASONS.noCode;
  return lot.supplier ? REASONS.noName : REASONS.nameless;
}

export function reviewOf(
  matches: readonly Match[],
  suppliers: readonly Supplier[],
  choices: Choices,
): Review {
  const review: Review = { picks: [], unfilled: [], unused: [] };
  const used = new Set<string>();
  for (const match of matches) {
    const [{ lot }, { chosen, isTicked }] = [match, choiceOf(match, choices)];
    const isHeld = chosen !== undefined && holdsAlready(lot, chosen.offer);
    if (chosen && (isTicked || isHeld)) used.add(chosen.offer.id);
    else review.unfilled.push({ lot, reason: whyUnfilled(match) });
    if (chosen && isTicked && !isHeld) review.picks.push({ ...chosen, lot });
  }
  review.unused = suppliers.flatMap((supplier) =>
    [
      ...supplier.unusable,
      ...supplier.offers
        .filter(({ id }) => !used.has(id))
        .map(({ product, code }) => ({ product, code, reason: REASONS.noLine })),
    ].map((product) => ({ ...product, supplier })),
  );
  return review;
}

export function countLines(all: readonly { lot: Lot }[]): number {
  return sum(all.map(({ lot }) => lot.rows.length));
}
