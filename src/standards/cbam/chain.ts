import {
  type Fault,
  type Kind,
  type Range,
  type Subject,
  Unread,
  foldKey,
  invalid,
  label,
  notAvailable,
  number,
  showCell,
  t,
} from "../../core";
import { tonnes, tonnesCo2e } from "./arguments";

/** Solving takes time in the cube of their number. The Commission's template allows 10. */
export const MOST_PROCESSES = 1000;
/** At or below this pivot, a loop consumes all that it makes. */
const LEAST_PIVOT = 1e-12;

export const activityLevel = number({ above: 0, unit: "t" });
export const specificEmissions = number({ min: 0, unit: "t CO2e/t" });

interface Pair {
  direct: number;
  indirect: number;
}

interface Purchased {
  see: Pair;
}

export interface Process {
  name: string | number;
  /** Its row and column in the matrix. */
  index: number;
  level: number;
  attributed: Pair;
  inputs: { mass: number; from: Process | Purchased }[];
  /** Set by `solve`. */
  see: Pair;
}

type Block = Range<unknown>;

/** A block's row: its cells, each of which knows its place. */
class Line {
  constructor(
    private readonly block: Block,
    private readonly row: number,
  ) {}

  subject(column: number): Subject {
    const { name: argument, width } = this.block;
    const got = this.block.cell(this.row * width + column);
    return { argument, row: this.row + 1, column: column + 1, got };
  }

  read<T>(column: number, kind: Kind<T>): T {
    const subject = this.subject(column);
    return new Unread(subject.got, kind, subject).read();
  }

  key(column: number): string {
    return foldKey(String(this.read(column, label)));
  }
}

/** The rows of a block that are not wholly blank. */
function* linesOf(block: Block, width: number): Generator<Line> {
  if (block.omitted) return;
  if (block.width !== width) {
    throw invalid(
      t(
        `It must have ${width} columns, but has ${block.width}.`,
        `应有 ${width} 列，实际为 ${block.width} 列。`,
        `${width} 列にしてください（現在は ${block.width} 列）。`,
      ),
      { argument: block.name },
    );
  }
  for (let row = 0; row < block.height; row++) {
    let column = 0;
    while (column < width && block.isBlank(row * width + column)) column++;
    if (column < width) yield new Line(block, row);
  }
}

const NAME_TAKEN = t(
  "That name is already in processes or purchased. Each needs its own; case, spaces and punctuation do not count.",
  "该名称已在 processes 或 purchased 中使用。名称不得重复（不区分大小写、空格和标点）。",
  "その名前は processes か purchased で使用済みです。別の名前にしてください（大文字小文字・空白・記号は区別しません）。",
);
const NAME_EMPTY = t(
  "A name needs a letter or a digit.",
  "名称中应有文字或数字。",
  "名前には文字か数字が必要です。",
);
const NO_SUCH_PROCESS = t(
  "The consumer must be a name in processes.",
  "消耗方应为 processes 中的名称。",
  "消費する工程には processes にある名前を指定してください。",
);
const NO_SUCH_PRECURSOR = t(
  "The precursor must be a name in processes or purchased.",
  "前体应为 processes 或 purchased 中的名称。",
  "前駆体には processes か purchased にある名前を指定してください。",
);
const CONSUMES_ITSELF = t(
  "A process cannot consume itself: deduct its returns from its activity level instead.",
  "工序不能消耗自身的产品：请改为从其活动水平中扣除返回量。",
  "工程が自身の製品を消費することはできません。戻した量は活動水準から差し引いてください。",
);
const TOO_MANY = t(
  `The limit for one call is ${MOST_PROCESSES} processes. Solve the upstream ones first and give them as purchased.`,
  `单次调用最多 ${MOST_PROCESSES} 个工序。请先计算上游工序，再将其作为 purchased 给出。`,
  `1 回の呼び出しの上限は ${MOST_PROCESSES} 工程です。上流の工程を先に計算し、purchased として指定してください。`,
);

/** The processes of an installation in the order given, each with what it consumes. */
export function readChain(blocks: Record<"processes" | "flows" | "purchased", Block>): Process[] {
  const processes: Process[] = [];
  const named = new Map<string, Process | Purchased>();

  function register(line: Line, goods: Process | Purchased): void {
    const key = line.key(0);
    if (!key || named.has(key)) throw invalid(key ? NAME_TAKEN : NAME_EMPTY, line.subject(0));
    named.set(key, goods);
  }

  for (const line of linesOf(blocks.processes, 4)) {
    if (processes.length === MOST_PROCESSES) throw invalid(TOO_MANY, { argument: "processes" });
    const process: Process = {
      name: line.read(0, label),
      index: processes.length,
      level: line.read(1, activityLevel),
      attributed: readPair(line, 2, tonnesCo2e),
      inputs: [],
      see: { direct: 0, indirect: 0 },
    };
    register(line, process);
    processes.push(process);
  }
  if (processes.length === 0) throw blocks.processes.emptyFault();
  for (const line of linesOf(blocks.purchased, 3)) {
    register(line, { see: readPair(line, 1, specificEmissions) });
  }
  for (const line of linesOf(blocks.flows, 3)) {
    const [consumer, from] = [named.get(line.key(0)), named.get(line.key(1))];
    const mass = line.read(2, tonnes);
    if (!consumer || !isProcess(consumer)) throw notAvailable(NO_SUCH_PROCESS, line.subject(0));
    if (!from) throw notAvailable(NO_SUCH_PRECURSOR, line.subject(1));
    if (from === consumer) throw invalid(CONSUMES_ITSELF, line.subject(1));
    consumer.inputs.push({ mass, from });
  }
  return processes;
}

function readPair(line: Line, column: number, kind: Kind<number>): Pair {
  return { direct: line.read(column, kind), indirect: line.read(column + 1, kind) };
}

function isProcess(goods: Process | Purchased): goods is Process {
  return "inputs" in goods;
}

/** One process's row of (I − A), followed by its direct and indirect entries of b. */
function equationOf({ index, level, attributed, inputs }: Process, size: number): Float64Array {
  const row = new Float64Array(size + 2);
  row.set([attributed.direct, attributed.indirect], size);
  for (const { mass, from } of inputs) {
    if (isProcess(from)) {
      row[from.index] -= mass;
    } else {
      row[size] += mass * from.see.direct;
      row[size + 1] += mass * from.see.indirect;
    }
  }
  row[index] = level;
  return row.map((value) => value / level);
}

function closedLoop({ name }: Process): Fault {
  const shown = showCell(name);
  return invalid(
    t(
      `The loop through ${shown} consumes all that it makes, so it has no answer. Check its masses and activity levels.`,
      `经过 ${shown} 的循环消耗了自身的全部产出，因此无解。请检查其消耗量和活动水平。`,
      `${shown} を通る循環が生産量をすべて消費するため、解がありません。消費量と活動水準を確認してください。`,
    ),
    { argument: "flows" },
  );
}

/**
 * Sets each process's `see` by solving (I − A) x = b. Without row exchanges, all pivots
 * are positive exactly when the regulation's recursion converges, and the first that is
 * not belongs to a process in the loop at fault.
 */
export function solve(processes: readonly Process[]): void {
  const size = processes.length;
  const rows = processes.map((process) => equationOf(process, size));
  rows.forEach((pivotRow, at) => {
    if (pivotRow[at] <= LEAST_PIVOT) throw closedLoop(processes[at]);
    for (const row of rows.slice(at + 1)) {
      const multiple = row[at] / pivotRow[at];
      if (multiple === 0) continue;
      for (let column = at + 1; column < size + 2; column++)
        row[column] -= multiple * pivotRow[column];
    }
  });
  for (let at = size - 1; at >= 0; at--) {
    const row = rows[at];
    let [direct, indirect] = row.subarray(size);
    for (let column = at + 1; column < size; column++) {
      direct -= row[column] * processes[column].see.direct;
      indirect -= row[column] * processes[column].see.indirect;
    }
    processes[at].see = { direct: direct / row[at], indirect: indirect / row[at] };
  }
}
