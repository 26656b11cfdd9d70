import { type Cell, type Input, type Value, isBlank, isGrid, showCell } from "./cells";
import type { Definition, Parameter } from "./define";
import { type Result, attempt, unwrap } from "./evaluate";
import { Fault } from "./fault";
import { showValue } from "./kind";
import type { Text } from "./text";
import { type Citation, type SumTrace, type Trace, traceInto } from "./trace";

/** One cell of an argument: as it came, and as it was understood. */
export interface Reading {
  /** "" for a blank. */
  came: string;
  /** A blank's default, "99%" for 0.99, a key's id. Undefined if the kind does not take it. */
  understood?: string;
  /** What the key it was read as is called. */
  label?: Text;
}

export interface ArgumentReading {
  parameter: Parameter;
  /** For a range: its size, and how many of its cells are filled. */
  size?: { height: number; width: number; filled: number };
  /** The one cell, or the first filled cells of a range. */
  cells: Reading[];
}

/** A place within a spilled result, from 0. */
export interface Position {
  row: number;
  column: number;
}

/** Everything that a verifier needs to follow one call. */
export interface Explanation {
  definition: Definition;
  outcome: Result | Fault;
  arguments: ArgumentReading[];
  /** The declaration's equations, line for line, with this call's values in them. */
  equation: string[];
  steps: { symbol: string; value: Value }[];
  sums: SumTrace[];
  citations: Citation[];
}

const MOST_CELLS_SHOWN = 6;
const DIGITS_SHOWN = 10;
/** A word that is not the name of a function, such as `mean(`, nor the end of a number. */
const SYMBOL = /(?<![\p{L}\p{Nd}_])[\p{L}_][\p{L}\p{Nd}_]*(?![\p{L}\p{Nd}_(])/gu;

/** Calculates a call and keeps what it read and worked out. */
export function traceCall(
  definition: Definition,
  given: readonly Input[],
): { outcome: Result | Fault; trace: Trace } {
  const trace: Trace = { steps: new Map(), citations: new Map(), sums: [] };
  return { outcome: traceInto(trace, () => attempt(definition, given)), trace };
}

export function explain(definition: Definition, given: readonly Input[]): Explanation {
  const { outcome, trace } = traceCall(definition, given);
  const readings = definition.parameters.map((parameter, at) => read(parameter, unwrap(given[at])));
  // Such a call runs once for each position, so its last steps describe no single cell.
  if (isSpread(definition, given)) trace.steps.clear();
  const valueOf = valuesBySymbol(readings, trace);
  return {
    definition,
    outcome,
    arguments: readings,
    equation: definition.equation.map((line) => fillIn(line, valueOf, trace.steps)),
    steps: Array.from(trace.steps, ([symbol, value]) => ({ symbol, value })),
    sums: trace.sums,
    citations: [...trace.citations.values()],
  };
}

/** Whether a range stands where the function takes one value. */
export function isSpread({ parameters }: Definition, given: readonly Input[]): boolean {
  return parameters.some(({ shape }, at) => shape === "single" && isGrid(unwrap(given[at])));
}

/** The single call behind one position of a function that spills over ranges. */
export function argumentsAt(given: readonly Input[], { row, column }: Position): Cell[] {
  return given.map(unwrap).map((input) => (isGrid(input) ? input[row][column] : input));
}

/** A result or an intermediate value, without the noise in its last digits. */
export function showFigure(value: Value): string {
  if (typeof value !== "number") return typeof value === "string" ? value : showCell(value);
  const wholeDigits = Math.ceil(Math.log10(Math.abs(value) + 1));
  return String(Number(value.toPrecision(Math.min(Math.max(DIGITS_SHOWN, wholeDigits), 15))));
}

/** Whether a cell was understood as something else than it shows. */
export function wasInterpreted({ came, understood }: Reading): boolean {
  return understood !== undefined && came !== understood && came !== `"${understood}"`;
}

/** An argument as it stands in an equation: "99%", or "{1; 2; …}" for a range. */
export function showArgument({ size, cells }: ArgumentReading): string {
  const shown = cells.map(({ came, understood }) => understood ?? came);
  if (!size || shown.length === 1) return shown[0];
  const { height, width, filled } = size;
  const isWholeBlock = height > 1 && shown.length === height * width;
  const gap = (at: number): string => (isWholeBlock && at % width > 0 ? ", " : "; ");
  const list = shown.reduce((text, each, at) => text + gap(at) + each);
  return `{${list}${filled > shown.length ? "; …" : ""}}`;
}

function read(parameter: Parameter, input: Input): ArgumentReading {
  if (!isGrid(input)) return { parameter, cells: [readCell(parameter, input)] };
  const first: Cell[] = [];
  let filled = 0;
  for (const row of input) {
    for (const cell of [row].flat()) {
      if (!isBlank(cell) && filled++ < MOST_CELLS_SHOWN) first.push(cell);
    }
  }
  const size = { height: input.length, width: input[0]?.length ?? 0, filled };
  // A short range keeps its blanks, so that its values line up with those of its partners.
  const short = filled > 0 && size.height * size.width <= MOST_CELLS_SHOWN;
  const shown = short ? input.flat() : filled > 0 ? first : [null];
  return { parameter, size, cells: shown.map((cell) => readCell(parameter, cell)) };
}

function readCell({ kind }: Parameter, cell: Cell): Reading {
  const came = isBlank(cell) ? "" : showCell(cell);
  try {
    const value = kind.read(cell);
    const understood = showValue(kind, value) || undefined;
    const isKey = typeof value !== "number" && understood !== undefined;
    const choice = isKey ? kind.choices?.().find(({ id }) => id === understood) : undefined;
    return { came, understood, label: choice?.label };
  } catch (thrown) {
    if (thrown instanceof Fault) return { came };
    throw thrown;
  }
}

function valuesBySymbol(readings: readonly ArgumentReading[], trace: Trace): Map<string, string> {
  const values = new Map<string, string>();
  for (const reading of readings) values.set(reading.parameter.name, showArgument(reading));
  for (const [symbol, { list, single }] of valuesInSums(trace.sums)) {
    const isRange = readings.some(({ parameter, size }) => size && parameter.name === symbol);
    values.set(symbol, isRange ? list : (single ?? list));
  }
  for (const [symbol, value] of trace.steps) values.set(symbol, showFigure(value));
  return values;
}

/** A step inside a sum has a value in each row, such as the factor behind that row's key. */
function valuesInSums(sums: readonly SumTrace[]): Map<string, { list: string; single?: string }> {
  const found = new Map<string, { list: string; single?: string }>();
  const ambiguous = new Set<string>();
  for (const { terms, count } of sums.filter((sum) => sum.count > 1)) {
    for (const symbol of new Set(terms.flatMap(({ values }) => Object.keys(values)))) {
      const each = terms.map(({ values }) => tidy(values[symbol] ?? ""));
      if (!each.some(Boolean)) continue;
      const first = each.slice(0, MOST_CELLS_SHOWN);
      const list = `{${first.join("; ")}${count > first.length ? "; …" : ""}}`;
      const alike = count === each.length && new Set(each).size === 1;
      if ((found.get(symbol)?.list ?? list) !== list) ambiguous.add(symbol);
      found.set(symbol, { list, single: alike ? each[0] : undefined });
    }
  }
  // Two sums may use one symbol for different things; a wrong value is worse than none.
  for (const symbol of ambiguous) found.delete(symbol);
  return found;
}

/** A term's value, cut to the digits of other figures. */
export function tidy(shown: string): string {
  return /^-?\d+\.\d{9,}(e-?\d+)?$/.test(shown) ? showFigure(Number(shown)) : shown;
}

function fillIn(line: string, values: Map<string, string>, steps: Trace["steps"]): string {
  const substitute = (text: string): string =>
    text.replace(SYMBOL, (symbol, offset: number) => {
      const value = values.get(symbol) || symbol;
      const around =
        text.slice(0, offset).trimEnd().slice(-1) + text.charAt(offset + symbol.length);
      const alone = /^[(,]?[,)]?$/.test(around);
      return value.startsWith("-") && !alone ? `(${value})` : value;
    });
  const at = line.indexOf(" = ");
  if (at < 0) return substitute(line);
  const [left, right] = [line.slice(0, at), substitute(line.slice(at + 3))];
  const step = steps.get(left);
  const result = step === undefined ? right : showFigure(step);
  return result === right ? `${left} = ${right}` : `${left} = ${right} = ${result}`;
}
