/** An importer's lines, for the functions that add them up: there a bad line fails the call. */
import {
  Fault,
  type Paired,
  type Row,
  type RowOf,
  activeTrace,
  eachRow,
  later,
  locate,
  t,
  traceInto,
} from "../../../core";
import { defaultSeeOf } from "./default-values";
import { defaultSefaOf } from "./free-allocation";
import type { LineRanges } from "./line-arguments";
import { type Covered, goodsFinder } from "./lines";

export const WHOLE_YEAR_NOTE = t(
  "Give all of one importer's lines of the year in one call. Lines out of scope or of an exempt origin count for nothing. A bad line fails the call, and the message names its row; CBAM.IMPORT_LINES shows all such lines at once.",
  "请在一次调用中给出一个进口商当年的全部进口明细。不在范围内或原产地豁免的行不计入。任何一行有误，整个调用即报错并指明行号；CBAM.IMPORT_LINES 可一次列出所有有误的行。",
  "1 輸入者のその年の全明細を 1 回の呼び出しで指定してください。対象外の行と適用除外の原産地の行は算入しません。誤りのある行があると呼び出し全体がエラーになり、その行番号を示します。CBAM.IMPORT_LINES ならそのような行をまとめて確認できます。",
);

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
