/** An importer's lines, for the functions that add them up: there a bad line fails the call. */
import {
  type Paired,
  type Row,
  type RowOf,
  Fault,
  activeTrace,
  eachRow,
  later,
  locate,
  traceInto,
} from "../../../core";
import { defaultSeeOf } from "./default-values";
import { defaultSefaOf } from "./free-allocation";
import type { LineRanges } from "./line-arguments";
import { type Covered, goodsFinder } from "./lines";

export interface CoveredLine {
  /** Its place in the ranges, from 0. */
  index: number;
  goods: Covered;
  mass: number;
  returned: boolean;
}

/** Does work whose table figures Explain cites, and whose steps are one line's, not the call's. */
function aside<T>(work: () => T): T {
  const trace = activeTrace();
  return traceInto(trace && { ...trace, steps: new Map() }, work);
}

/** The lines that CBAM covers, each with what `complete` reads from its row of the `others`. */
export function coveredLines<P extends Paired, T>(
  ranges: Pick<LineRanges, "cn_codes" | "origins" | "masses" | "returned">,
  others: P,
  complete: (line: CoveredLine, row: RowOf<P>) => T,
): T[] {
  const { cn_codes, origins, masses, returned } = ranges;
  const own = { cn_codes, origins, masses, returned: later(returned) };
  const findGoods = goodsFinder();
  const lines: T[] = [];
  aside(() =>
    eachRow({ ...own, ...others }, (cells, index) => {
      const row = cells as RowOf<typeof own>;
      const goods = findGoods(row.cn_codes, row.origins);
      if (goods instanceof Fault) throw atLine(goods, index);
      if (goods.scope !== "yes") return;
      const line = { index, goods, mass: row.masses, returned: row.returned.read() };
      lines.push(complete(line, cells as RowOf<P>));
    }),
  );
  return lines;
}

/** The look-ups speak of `cn_code`, the single functions' argument. */
function atLine(thrown: unknown, index: number): unknown {
  if (thrown instanceof Fault) thrown.subject.argument = "cn_codes";
  return locate(thrown, { row: index + 1 });
}

export interface DefaultFigures {
  /** The default value before its mark-up. */
  base: number;
  see: number;
  sefa: number;
}

/** Looks each of the goods up once for a year. */
export function defaultFiguresIn(year: Row): (line: CoveredLine) => DefaultFigures {
  const known = new Map<Covered, DefaultFigures>();

  function lookUp({ goods, index }: CoveredLine): DefaultFigures {
    try {
      const { base, value } = defaultSeeOf(goods.good, goods.origin, year);
      const sefa = defaultSefaOf(goods.good.digits, goods.origin, year).value;
      const figures = { base, see: value, sefa };
      known.set(goods, figures);
      return figures;
    } catch (thrown) {
      throw atLine(thrown, index);
    }
  }

  return (line) => known.get(line.goods) ?? aside(() => lookUp(line));
}

export function isElectricity({ good }: Covered): boolean {
  return good.sector === "electricity";
}

/** The masses that count towards the 50 t. */
export function countedMasses(lines: readonly CoveredLine[]): number[] {
  return lines.filter(({ goods }) => goods.hasThreshold).map(({ mass }) => mass);
}
