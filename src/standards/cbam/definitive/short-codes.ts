import { Fault, type Value, invalid, t } from "../../../core";

type Outcome = Readonly<Record<string, Value>> | Fault;

const MOST_LISTED = 12;

/**
 * A short code stands for every line under it, of which there is at least one. Gives the result,
 * or throws the error, that they all share; where they differ, asks for a longer code.
 */
export function agreed<T extends Readonly<Record<string, Value>>>(
  digits: string,
  lines: readonly string[],
  resultOf: (line: string) => T,
): T {
  if (lines.length === 1) return resultOf(lines[0]);
  const outcomes = lines.map((line) => {
    try {
      return resultOf(line);
    } catch (thrown) {
      if (thrown instanceof Fault) return thrown;
      throw thrown;
    }
  });
  const [first] = outcomes;
  if (!outcomes.every((outcome) => isSame(first, outcome))) throw tooShort(digits, lines);
  if (first instanceof Fault) throw first;
  return first;
}

function isSame(a: Outcome, b: Outcome): boolean {
  if (a instanceof Fault) return b instanceof Fault && a.code === b.code;
  return !(b instanceof Fault) && Object.keys(a).every((key) => a[key] === b[key]);
}

function tooShort(digits: string, lines: readonly string[]): Fault {
  const list = lines.slice(0, MOST_LISTED).join(", ") + (lines.length > MOST_LISTED ? ", …" : "");
  return invalid(
    t(
      `The goods under this code give different results. Use a longer code: ${list}.`,
      `该编码下各商品的结果不同，请使用更长的编码：${list}。`,
      `このコードに含まれる品目は結果が異なります。より長いコードを指定してください：${list}。`,
    ),
    { argument: "cn_code", got: digits },
  );
}
