/** Calculates a line of Explain's working as a reader would, knowing nothing of the function. */
const TOKEN = /\{[^}]*\}|10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|\d[\d.]*(?:e[+-]?\d+)?%?|[\p{L}_][\p{L}\d_]*\(?|\S/gu;
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const total = (list) => list.reduce((a, b) => a + b, 0);
const filled = (...args) => args.flat().filter((each) => each !== null);
const mean = (...args) => total(filled(...args)) / filled(...args).length;
const round = (value, digits) =>
  (Math.sign(value) * Math.round(Number((Math.abs(value) * 10 ** digits).toPrecision(15)))) /
  10 ** digits;

const FUNCTIONS = {
  min: (...args) => Math.min(...filled(...args)),
  max: (...args) => Math.max(...filled(...args)),
  mean,
  average: mean,
  round,
  floor: (value) => Math.floor(Number(value.toPrecision(15))),
  exp: Math.exp,
  roundup: (value, digits) => Math.ceil(value * 10 ** digits) / 10 ** digits,
  stdev(list) {
    const values = filled(list);
    return Math.sqrt(total(values.map((each) => (each - mean(values)) ** 2)) / (values.length - 1));
  },
  worst: (...args) => filled(...args).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)),
  round_half_even(value, digits) {
    const scaled = Number((value * 10 ** digits).toPrecision(15));
    const isTie = Math.abs(scaled % 1) === 0.5;
    return (isTie ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / 10 ** digits;
  },
  sum_above: (list, limit) => total(filled(list).filter((each) => each > limit)),
  sum_below: (list, limit) => total(filled(list).filter((each) => each < limit)),
  count_above: (list, limit) => filled(list).filter((each) => each > limit).length,
};

const OPERATORS = [
  {
    "<": (a, b) => a < b,
    "≤": (a, b) => a <= b,
    ">": (a, b) => a > b,
    "≥": (a, b) => a >= b,
    "=": (a, b) => a === b,
    "≠": (a, b) => a !== b,
  },
  { "+": (a, b) => a + b, "−": (a, b) => a - b },
  { "×": (a, b) => a * b, "/": (a, b) => a / b },
];

/** Lists pair up place by place. A blank spoils its place, and a Σ skips that. */
function pair(a, b, combine) {
  const one = (x, y) => (x === null || y === null ? null : combine(x, y));
  const lists = [a, b].filter(Array.isArray);
  if (lists.length === 0) return one(a, b);
  if (lists[0].length !== lists.at(-1).length) throw new Error("lists of different lengths");
  const at = (side, place) => (Array.isArray(side) ? side[place] : side);
  return lists[0].map((_, place) => one(at(a, place), at(b, place)));
}

const each = (value, change) => pair(value, 0, change);

export function numberOf(text: string): number {
  const value = text.endsWith("%") ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (Number.isNaN(value) || text === "") throw new Error(`"${text}" is no number`);
  return value;
}

/** Throws where a symbol was left without a value. */
export function calculateLine(line: string) {
  const tokens = [...line.match(TOKEN)];

  function expression(level = 0) {
    if (level === OPERATORS.length) return power();
    let left = expression(level + 1);
    while (OPERATORS[level][tokens[0]]) {
      const combine = OPERATORS[level][tokens.shift()];
      left = pair(left, expression(level + 1), combine);
    }
    return left;
  }

  function power() {
    const base = operand();
    return tokens[0] === "²" && tokens.shift() ? each(base, (value) => value ** 2) : base;
  }

  function closedBy(mark: string, value) {
    if (tokens.shift() !== mark) throw new Error(`${mark} is missing`);
    return value;
  }

  /** A Σ takes in the product after it, up to the next Σ. */
  function sigma() {
    let terms = power();
    while (OPERATORS[2][tokens[0]] && tokens[1] !== "Σ") {
      const combine = OPERATORS[2][tokens.shift()];
      terms = pair(terms, power(), combine);
    }
    return total(filled(terms));
  }

  function operand() {
    const token = tokens.shift();
    if (token === "Σ") return sigma();
    if (token === "√") return Math.sqrt(power());
    if (token === "-" || token === "−") return each(operand(), (value) => -value);
    if (token === "(") return closedBy(")", expression());
    if (token === "|") return closedBy("|", each(expression(), Math.abs));
    if (token.startsWith("{")) {
      const cells = token === "{}" ? [] : token.slice(1, -1).split(/[;,]/);
      return cells.map((cell) => (cell.trim() ? numberOf(cell.trim()) : null));
    }
    if (/^10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]/.test(token)) {
      const digits = [...token.slice(2)].map((mark) => (mark === "⁻" ? "-" : RAISED.indexOf(mark)));
      return 10 ** Number(digits.join(""));
    }
    if (!token.endsWith("(")) return numberOf(token);
    const args = [expression()];
    while (tokens[0] === "," && tokens.shift()) args.push(expression());
    return closedBy(")", FUNCTIONS[token.slice(0, -1).toLowerCase()](...args));
  }

  const result = expression();
  if (tokens.length > 0) throw new Error(`"${tokens[0]}" is left over`);
  return result;
}
