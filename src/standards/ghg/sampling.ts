import { type Range, compare, foldKey, invalid, t } from "../../core";
import { Random } from "./random";

const MOST_DRAWS = 50_000_000;
/** Standard deviations in half of a normal 95% interval. */
const COVERAGE = 1.96;

/** For a relative uncertainty u, the draw of a multiplier whose mean is 1. */
const MULTIPLIERS = {
  normal: (u, random) => () => 1 + (random.normal() * u) / COVERAGE,
  lognormal(u, random) {
    const variance = Math.log1p((u / COVERAGE) ** 2);
    const s = Math.sqrt(variance);
    return () => Math.exp(s * random.normal() - variance / 2);
  },
  uniform: (u, random) => () => 1 + ((2 * random.uniform() - 1) * u) / 0.95,
  triangular(u, random) {
    const halfWidth = u / (1 - Math.sqrt(0.05));
    return () => 1 + (random.uniform() + random.uniform() - 1) * halfWidth;
  },
} satisfies Record<string, (u: number, random: Random) => () => number>;

export interface Blocks {
  values: Range<number>;
  uncertainties: Range<number>;
  distributions: Range<keyof typeof MULTIPLIERS>;
  links: Range<string | number | undefined>;
}

/** What is drawn once in a trial: one cell, or all the cells that share a link. */
interface Quantity {
  value: number;
  uncertainty: number;
  distribution: keyof typeof MULTIPLIERS;
}

/** A sum of products. Each term lists its factors, as positions in `quantities`. */
export interface Model {
  quantities: Quantity[];
  terms: number[][];
}

function refuseOtherShape(block: Range<unknown>, values: Range<unknown>): void {
  const [has, wants] = [block, values].map(({ height, width }) => `${height} × ${width}`);
  if (block.length === 1 || has === wants) return;
  throw invalid(
    t(
      `It has ${has} cells but values has ${wants}. Give the same shape, or one value for all.`,
      `它有 ${has} 个单元格，而 values 有 ${wants} 个。请给出相同形状的区域，或一个通用的值。`,
      `セル数が ${has} ですが、values は ${wants} です。同じ形の範囲か、共通の値 1 つを指定してください。`,
    ),
    { argument: block.name },
  );
}

function refuseTooManyDraws(cells: number, trials: number): void {
  if (cells * trials <= MOST_DRAWS) return;
  const [draws, limit] = [cells * trials, MOST_DRAWS].map((count) => count.toLocaleString("en"));
  throw invalid(
    t(
      `With ${cells} filled cells that is ${draws} draws; the limit is ${limit}. Use fewer trials or cells.`,
      `${cells} 个已填单元格共需抽样 ${draws} 次，上限为 ${limit} 次。请减少模拟次数或单元格。`,
      `入力済みの ${cells} セルでは抽出が ${draws} 回になり、上限の ${limit} 回を超えます。試行回数かセルを減らしてください。`,
    ),
    { argument: "trials", got: trials },
  );
}

const LINKS_DISAGREE = t(
  "Cells with this link are one quantity, so they must agree in value, uncertainty and distribution.",
  "标记相同的单元格是同一个量，其数值、不确定度和分布必须一致。",
  "同じリンクのセルは 1 つの量です。値・不確かさ・分布を一致させてください。",
);

function agree(a: Quantity, b: Quantity): boolean {
  const sameFigures =
    compare(a.value, b.value) === 0 && compare(a.uncertainty, b.uncertainty) === 0;
  return sameFigures && a.distribution === b.distribution;
}

/** Reads the blocks where `values` is filled. Too many draws are refused before any cell is read. */
export function readModel(blocks: Blocks, trials: number): Model {
  const { values, uncertainties, distributions, links } = blocks;
  for (const block of [uncertainties, distributions, links]) refuseOtherShape(block, values);
  const filled: number[] = [];
  for (let index = 0; index < values.length; index++) {
    if (!values.isBlank(index)) filled.push(index);
  }
  if (filled.length === 0) throw values.emptyFault();
  refuseTooManyDraws(filled.length, trials);

  const quantities: Quantity[] = [];
  const linked = new Map<string, number>();

  function positionOf(index: number): number {
    const quantity = {
      value: values.at(index),
      uncertainty: uncertainties.at(index),
      distribution: distributions.at(index),
    };
    const link = links.at(index);
    if (link === undefined) return quantities.push(quantity) - 1;
    const key = foldKey(String(link));
    const position = linked.get(key) ?? quantities.push(quantity) - 1;
    if (!agree(quantities[position], quantity)) throw invalid(LINKS_DISAGREE, links.subject(index));
    linked.set(key, position);
    return position;
  }

  const rows = new Map<number, number[]>();
  for (const index of filled) {
    const row = Math.floor(index / values.width);
    const factors = rows.get(row) ?? [];
    factors.push(positionOf(index));
    rows.set(row, factors);
  }
  return { quantities, terms: [...rows.values()] };
}

/** The total of each trial. The order of the draws is part of every filed result: keep it. */
export function runTrials(
  { quantities, terms }: Model,
  trials: number,
  seed: number,
): Float64Array {
  const random = new Random(seed);
  const multipliers = quantities.map((each) =>
    MULTIPLIERS[each.distribution](each.uncertainty, random),
  );
  const drawn = new Float64Array(quantities.length);
  const totals = new Float64Array(trials);
  for (let trial = 0; trial < trials; trial++) {
    for (let at = 0; at < drawn.length; at++) drawn[at] = quantities[at].value * multipliers[at]();
    for (const factors of terms) {
      let product = 1;
      for (const at of factors) product *= drawn[at];
      totals[trial] += product;
    }
  }
  return totals;
}
