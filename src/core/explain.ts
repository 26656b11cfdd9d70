import { type Cell, type Input, type Value, isBlank, isGrid, showCell } from "./cells";
import type { Definition, Parameter } from "./define";
import { type Result, attempt, unwrap } from "./evaluate";
import { Fault } from "./fault";
import { showValue } from "./kind";
import { type Citation, type SumTrace, type Trace, traceInto } from "./trace";

/** One cell of an argument: as it came, and as it was understood. */
export interface Reading {
  /** "" for a blank. */
  came: string;
  /** A blank's default, "99%" for 0.99, a key's id. Undefined if the kind does not take it. */
  understood?: string;
}

export interface ArgumentReading {
  parameter: Parameter;
  /** For a range: its size, and how many of its cells are filled. */
  size?: { height: number; width: number; filled: number };
  /** The one cell, or the first filled cells of a range. */
  cells: Reading[];
}

/** Everything that a verifier needs to follow one call. */
export interface Explanation {
  definition: Definition;
  outcome: Result | Fault;
  arguments: ArgumentReading[];
  /** The declaration's equations with this call's values in them. */
  equation: string[];
  steps: { symbol: string; value: Value }[];
  sums: SumTrace[];
  citations: Citation[];
}

const MOST_CELLS_SHOWN = 6;
const DIGITS_SHOWN = 10;
const SYMBOL = /[\p{L}_][\p{L}\p{N}_]*/gu;

export function explain(definition: Definition, given: readonly Input[]): Explanation {
  const trace: Trace = { steps: new Map(), citations: new Map(), sums: [] };
  const outcome = traceInto(trace, () => attempt(definition, given));
  const readings = definition.parameters.map((parameter, at) => read(parameter, unwrap(given[at])));
  // A spill runs once for each position, so its last steps describe no single cell.
  const spilled = readings.some(({ parameter, size }) => size && parameter.shape === "single");
  if (spilled) trace.steps.clear();
  return {
    definition,
    outcome,
    arguments: readings,
    equation: fillIn(definition.equation, readings, trace),
    steps: Array.from(trace.steps, ([symbol, value]) => ({ symbol, value })),
    sums: trace.sums,
    citations: [...trace.citations.values()],
  };
}

function read(parameter: Parameter, input: Input): ArgumentReading {
  if (!isGrid(input)) return { parameter, cells: [readCell(parameter, input)] };
  const filled = input.flat().filter((cell) => !isBlank(cell));
  const shown = filled.length > 0 ? filled.slice(0, MOST_CELLS_SHOWN) : [null];
  return {
    parameter,
    size: { height: input.length, width: input[0]?.length ?? 0, filled: filled.length },
    cells: shown.map((cell) => readCell(parameter, cell)),
  };
}

function readCell({ kind }: Parameter, cell: Cell): Reading {
  const came = isBlank(cell) ? "" : showCell(cell);
  try {
    return { came, understood: showValue(kind, kind.read(cell)) || undefined };
  } catch (thrown) {
    if (thrown instanceof Fault) return { came };
    throw thrown;
  }
}

function fillIn(lines: readonly string[], readings: ArgumentReading[], trace: Trace): string[] {
  const values = new Map<string, string>();
  for (const { parameter, size, cells } of readings) {
    const shown = cells.map(({ came, understood }) => understood ?? came);
    if (!shown[0]) continue;
    const more = size && size.filled > shown.length ? "; …" : "";
    values.set(parameter.name, shown.length > 1 ? `{${shown.join("; ")}${more}}` : shown[0]);
  }
  for (const [symbol, value] of trace.steps) values.set(symbol, showStep(value));
  const substitute = (text: string): string =>
    text.replace(SYMBOL, (symbol) => {
      const value = values.get(symbol) ?? symbol;
      return value.startsWith("-") ? `(${value})` : value;
    });

  return lines.map((line) => {
    const at = line.indexOf(" = ");
    if (at < 0) return substitute(line);
    const [left, right] = [line.slice(0, at), substitute(line.slice(at + 3))];
    const step = trace.steps.get(left);
    const result = step === undefined ? right : showStep(step);
    return result === right ? `${left} = ${right}` : `${left} = ${right} = ${result}`;
  });
}

function showStep(value: Value): string {
  if (typeof value === "number") return String(Number(value.toPrecision(DIGITS_SHOWN)));
  return typeof value === "string" ? value : showCell(value);
}
