/** Which product of which workbook belongs to a lot of import lines, and what speaks against it. */
import { type Text, memoise, showCell, t } from "../../core";
import { type Defaults, defaultsIn } from "../../standards/cbam/definitive/line-figures";
import type { Covered } from "../../standards/cbam/definitive/lines";
import { FIRST_YEAR, years } from "../../standards/cbam/definitive/tables";
import type { Lot } from "./lines";
import { type Likeness, type Name, likeness, readName } from "./names";
import { type Offer, type Supplier, rounded } from "./offers";

export interface Candidate {
  offer: Offer;
  likeness: Likeness;
  /** What to look at before ticking it. */
  doubts: Text[];
}

export interface Match {
  lot: Lot;
  /** Every product of its code, whoever makes it. The likeliest is first. */
  candidates: Candidate[];
  /**
   * "certain" has no doubt and overwrites nothing; "done" holds the figure already; for "none",
   * no workbook of a like name has the code.
   */
  state: "certain" | "doubtful" | "done" | "none";
}

const RANKS: readonly Likeness[] = ["same", "similar", "other"];
const CN_DIGITS = 8;
/** The ninth digit tells white clinker or cement from grey. */
const WHITE_OR_GREY = /^2523[19]000\d/;
/** Our thresholds, as on the Imports sheet. */
const [LEAST_RATIO, MOST_RATIO] = [0.2, 3];

const DOUBTS = {
  similar: t(
    "The names are alike, but not the same.",
    "名称相近，但不相同。",
    "名称は似ていますが、同一ではありません。",
  ),
  other: t("The names differ.", "名称不同。", "名称が異なります。"),
  short: t(
    "One of the two codes has fewer than eight digits, so the goods may differ.",
    "其中一个编码不足八位，商品可能不同。",
    "一方のコードが 8 桁未満のため、別の品目かもしれません。",
  ),
  colour: t(
    "The workbook's eight digits do not say whether it is white or grey.",
    "工作簿的八位编码无法区分白色与灰色。",
    "ブックの 8 桁のコードでは、白色か灰色かを区別できません。",
  ),
  noCountry: t(
    "The workbook names no known country.",
    "工作簿未注明可识别的国家（地区）。",
    "ブックに判別できる国名がありません。",
  ),
  noDate: t(
    "The lines or the workbook lack a date, so the period is not checked.",
    "明细行或工作簿缺少日期，无法核对报告期。",
    "明細かブックに日付がないため、期間を照合できません。",
  ),
  rivals: t(
    "More than one product or installation fits. Choose the one that was delivered.",
    "有多个产品或设施符合，请选择实际交付的那一个。",
    "該当する製品または施設が複数あります。納入されたものを選んでください。",
  ),
  failed: t(
    "Another product of this code and a like name has no usable figure. It may be the one delivered.",
    "另有一个编码相同、名称相近的产品没有可用数值，实际交付的可能是该产品。",
    "同じコードで名称の近い別の製品に、使用できる値がありません。納入されたのはそちらかもしれません。",
  ),
  verified: t(
    'The lines are marked as verified. Filling them sets Verified to "no".',
    "这些行已标为已核查。填入后“已核查”将改为 no。",
    "明細は検証済みとされています。入力すると Verified は no になります。",
  ),
};

function nameOfCountry({ label }: Covered["origin"]): Text {
  return t(label.en, label.zh, label.ja);
}

function ofCountry({ country }: Supplier, { origin }: Covered): Text | false {
  if (!country) return DOUBTS.noCountry;
  const [made, declared] = [country, origin].map(nameOfCountry);
  return (
    country.id !== origin.id &&
    t(
      `The installation is in ${made.en}, but the lines' origin is ${declared.en}.`,
      `设施位于${made.zh}，而明细行的原产地为${declared.zh}。`,
      `施設の所在地は${made.ja}ですが、明細の原産地は${declared.ja}です。`,
    )
  );
}

/** The reporting period is the year of import, unless another year of production is proven. */
function ofPeriod({ period: { start, end } }: Supplier, { year }: Lot): Text | false {
  if (!start || !end || !year) return DOUBTS.noDate;
  if (start === `${year}-01-01` && end === `${year}-12-31`) return false;
  return start < String(FIRST_YEAR)
    ? t(
        `The workbook covers ${start} to ${end}. Figures from before ${FIRST_YEAR} serve only as an estimate.`,
        `工作簿的报告期为 ${start} 至 ${end}。${FIRST_YEAR} 年之前的数据只能用于估算。`,
        `ブックの期間は ${start}～${end} です。${FIRST_YEAR} 年より前の値は試算にしか使えません。`,
      )
    : t(
        `The workbook covers ${start} to ${end}, not the calendar year ${year} of the lines.`,
        `工作簿的报告期为 ${start} 至 ${end}，不是明细行所在的 ${year} 日历年。`,
        `ブックの期間は ${start}～${end} で、明細の暦年 ${year} 年と異なります。`,
      );
}

function codesMeet(a: string, b: string): boolean {
  return a !== "" && (a.startsWith(b) || b.startsWith(a));
}

function ofCode({ code }: Offer, { good: { digits } }: Covered): Text | false {
  if (Math.min(code.length, digits.length) < CN_DIGITS) return DOUBTS.short;
  return code.length === CN_DIGITS && WHITE_OR_GREY.test(digits) && DOUBTS.colour;
}

function ofSize({ see }: Offer, usual: Defaults["see"]): Text | false {
  if (!usual || (see >= LEAST_RATIO * usual && see <= MOST_RATIO * usual)) return false;
  const shown = usual.toFixed(2);
  return t(
    `It is far from the default value, ${shown}. Check the workbook's units and precursors.`,
    `与默认值 ${shown} 相差很大，请核对工作簿的单位和前体。`,
    `デフォルト値 ${shown} から大きく離れています。ブックの単位と前駆体を確認してください。`,
  );
}

/** Whether the lines have the offer's figure already. */
export function holdsAlready({ holds }: Lot, { see }: Offer): boolean {
  return typeof holds === "number" && rounded(holds) === see;
}

function ofOverwriting(lot: Lot, offer: Offer): (Text | false)[] {
  if (holdsAlready(lot, offer)) return [];
  const old = showCell(lot.holds);
  const replaces = t(
    `It replaces ${old}. A SEFA typed beside it stays.`,
    `将替换 ${old}；旁边已填的 SEFA 保持不变。`,
    `${old} を置き換えます。入力済みの SEFA はそのままです。`,
  );
  return [lot.holds !== undefined && replaces, lot.isVerified && DOUBTS.verified];
}

/** How like each lot's supplier is to each installation. */
function likenesses(lots: readonly Lot[]): (lot: Lot, supplier: Supplier) => Likeness {
  const nameOf = memoise((typed: string) => readName(typed));
  const forms = new Map<string, Set<string>>();
  for (const { core, form } of lots.map(({ supplier }) => nameOf(supplier)))
    if (form) forms.set(core, (forms.get(core) ?? new Set<string>()).add(form));
  return (lot, { names }) => {
    const own = nameOf(lot.supplier);
    const to = (name: Name): number => {
      const found = likeness(own, name);
      // "Acme" is not surely "Acme Ltd" where "Acme GmbH" supplies too.
      const isOpen = own.form !== name.form && (forms.get(own.core)?.size ?? 0) > 1;
      return RANKS.indexOf(found === "same" && isOpen ? "similar" : found);
    };
    return RANKS[Math.min(...names.map(to))];
  };
}

export function matchLots(lots: readonly Lot[], suppliers: readonly Supplier[]): Match[] {
  const offers = suppliers.flatMap((supplier) => supplier.offers);
  const offersFor = memoise((digits: string) =>
    offers.filter(({ code }) => codesMeet(code, digits)),
  );
  const defaultsOf = memoise((year: number) =>
    defaultsIn(years.find(year) ?? years.row(FIRST_YEAR)),
  );
  const likenessOf = likenesses(lots);

  return lots.map((lot): Match => {
    const { goods } = lot;
    if (!("good" in goods)) return { lot, candidates: [], state: "none" };
    const ranked = offersFor(goods.good.digits).map((offer) => {
      const { supplier } = offer;
      const alike = likenessOf(lot, supplier);
      const [country, period] = [ofCountry(supplier, goods), ofPeriod(supplier, lot)];
      const doubts = [
        alike !== "same" && DOUBTS[alike],
        ...[ofCode(offer, goods), country, period, ...offer.doubts],
        ofSize(offer, defaultsOf(lot.year ?? FIRST_YEAR)(goods).see),
        ...ofOverwriting(lot, offer),
      ].filter((doubt) => doubt !== false);
      // Only a country or a period that is known and differs speaks for another workbook.
      const misses = [country, period].filter(
        (doubt) => doubt && doubt !== DOUBTS.noCountry && doubt !== DOUBTS.noDate,
      ).length;
      return { offer, likeness: alike, doubts, misses: alike === "other" ? 3 + misses : misses };
    });
    ranked.sort(
      (a, b) => a.misses - b.misses || RANKS.indexOf(a.likeness) - RANKS.indexOf(b.likeness),
    );
    const best = ranked.at(0);
    const isNamed = best !== undefined && best.likeness !== "other";
    const rivals = isNamed ? ranked.filter(({ misses }) => misses === best.misses) : ranked;
    const held = rivals.find(({ offer }) => holdsAlready(lot, offer));
    if (held) return { lot, candidates: [...new Set([held, ...ranked])], state: "done" };
    if (!isNamed) return { lot, candidates: ranked, state: "none" };
    if (rivals.length > 1) for (const { doubts } of rivals) doubts.unshift(DOUBTS.rivals);
    const hasFailed = (supplier: Supplier): boolean =>
      supplier.unusable.some(({ code }) => codesMeet(code, goods.good.digits)) &&
      likenessOf(lot, supplier) !== "other";
    if (suppliers.some(hasFailed)) for (const { doubts } of rivals) doubts.push(DOUBTS.failed);
    return { lot, candidates: ranked, state: best.doubts.length > 0 ? "doubtful" : "certain" };
  });
}
