/** Each product row takes the results of its process. */
import { type Text, t } from "../../core";
import { type Attribution, type Load, SEE_INDIRECT, type Source, unitOf } from "./attribution";
import type { Entry } from "./cells";
import type { Chain } from "./chain";
import { type Comparison, KNOWN } from "./comparison";
import { type Filing, type Product, namesakes } from "./filing";

export interface ProductResult {
  cn: string;
  name: string;
  process: string;
  /** The part of its indirect SEE that counts from 2026. */
  counted: number | undefined;
  /** Its process first, then all whose goods reach it. */
  upstream: Source[];
  figures: Record<"direct" | "indirect" | "total" | "defaultShare" | "power", Comparison>;
}

const ITEMS = {
  direct: t("SEE (direct)", "单位隐含排放（直接）", "単位体化排出量（直接）"),
  total: t("SEE (total)", "单位隐含排放（合计）", "単位体化排出量（合計）"),
  defaultShare: t("Share by default value", "默认值所占比例", "デフォルト値の割合"),
  power: t("Embedded electricity", "隐含电量", "体化電力量"),
};

export const SHARE_UNIT = "%";

export function recomputeProduct(
  product: Product,
  processes: readonly Attribution[],
  chain: Chain,
  filing: Filing,
): ProductResult {
  const maker = processes.find(({ slot }) => slot === product.maker);
  const perTonne = (part: keyof Load): number | undefined => maker && chain.perTonne(maker, part);
  const [direct, indirect, byDefault] = [
    perTonne("direct"),
    perTonne("indirect"),
    perTonne("byDefault"),
  ];
  const total = direct === undefined || indirect === undefined ? undefined : direct + indirect;
  const share = direct === undefined || direct === 0 ? undefined : (byDefault ?? 0) / direct;

  const upstream = maker ? chain.upstream(maker) : [];
  const where = (fits: (source: Source) => boolean, cause: Text): Text[] =>
    upstream.some(fits) ? [cause] : [];
  const floored = where(
    (source) => processes.some((each) => each === source && each.isFloored),
    KNOWN.negative,
  );
  const { value: storedShare } = product.storedShare;
  const isLost = storedShare === false || storedShare === 0;
  const isHigh = typeof storedShare === "number" && storedShare > (share ?? Infinity);
  const shareCauses = [
    ...floored,
    ...where((source) => isLost && chain.feedsEarlierSlot(source), KNOWN.earlierSlot),
    ...where((source) => isHigh && chain.isInLoop(source), KNOWN.loop),
  ];

  const [cn, name] = [product.cn.text, product.name.typed];
  const per = maker ? unitOf(maker.slot, filing) : "t";
  const figure = (
    item: Text,
    ours: number | undefined,
    stored: Entry,
    known: Text[] = [],
  ): Comparison => ({
    subject: `${cn} ${name}`.trim(),
    item,
    unit: `t CO2e/${per}`,
    ours,
    stored,
    known: [
      ...known,
      ...(maker?.level === 0 && stored.value === 0 ? [KNOWN.noProduction] : []),
      ...where(({ slot }) => namesakes(slot, filing).length > 0, KNOWN.sameName),
    ],
  });
  return {
    cn,
    name,
    process: product.process.typed,
    counted: perTonne("counted"),
    upstream,
    figures: {
      direct: figure(ITEMS.direct, direct, product.storedDirect, floored),
      indirect: figure(SEE_INDIRECT, indirect, product.storedIndirect),
      total: figure(ITEMS.total, total, product.storedTotal, floored),
      defaultShare: {
        ...figure(ITEMS.defaultShare, share, product.storedShare, shareCauses),
        unit: SHARE_UNIT,
        blankIsZero: direct === 0,
      },
      power: { ...figure(ITEMS.power, perTonne("power"), product.storedPower), unit: `MWh/${per}` },
    },
  };
}
