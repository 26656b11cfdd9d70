/**
 * One pass of calculation, in the order of need: a formula that reads a cell which is still due
 * is put aside until that cell is done. So only a circle that is really followed counts as one.
 */
import type { IRange } from "@univerjs/core";
import { type Text, t } from "../../src/core/text";
import { ReadCells } from "./read-cells";
import { Interruption, type Reader, readingAs } from "./reading";
import { WaitingCells } from "./waiting-cells";

/** What a result passes on to the formulas that read it. */
export interface Marks {
  volatile?: boolean;
  /** Why it rests on something unproven. */
  unsure?: Text;
  /** Why it could not be calculated. Its readers fail too, even through IFERROR. */
  failure?: { error: string; reason: Text };
}

export interface Job {
  sheetId: string;
  row: number;
  column: number;
  /** Where it is expected to spill. */
  spill?: IRange;
  state: "due" | "waiting" | "done";
  marks?: Marks;
}

/** What a formula's evaluation has come across. */
export interface Met extends Marks {
  /** About this formula alone. */
  doubt?: Text;
  /** Why the engine gave it up. */
  unfinished?: Text;
  unparsed?: boolean;
  cut?: { row: number; height: number };
  /** The cells that are its result, if that is a reference. */
  range?: IRange;
}

export interface Worker<J> {
  /** Evaluates and stores one formula, and gives its marks. An `Interruption` passes through. */
  calculate(job: J, met: Met): Marks | undefined;
  /** The same for a formula that reads a cell with this failure. */
  fail(job: J, failure: NonNullable<Marks["failure"]>): Marks;
  /** The same for formulas of which each reads the next, and the last the first. */
  breakCircle(jobs: J[]): Marks;
}

export const COUNTS_BLANKS = t(
  "It counts the blank cells of a whole column.",
  "公式统计了整列中的空单元格。",
  "列全体の空白セルを数えています。",
);

export class Pass<J extends Job> implements Reader {
  done = 0;
  private readonly sheets = new Map<string, WaitingCells<J>>();
  private readonly reads = new Map<string, ReadCells>();
  private readonly stack: J[];
  /** Each of these waits for the next. */
  private readonly path: J[] = [];
  private met: Met = {};

  /** `jobs` has the formulas that are due, and those that are done and have marks. */
  constructor(
    jobs: readonly J[],
    private readonly worker: Worker<J>,
  ) {
    for (const job of jobs) this.place(job);
    this.stack = jobs.filter(({ state }) => state === "due").reverse();
  }

  get finished(): boolean {
    return this.stack.length === 0;
  }

  /** Calculates one formula, or finds what it must wait for. */
  step(): void {
    const job = this.stack[this.stack.length - 1];
    if (job.state === "done") return void this.stack.pop();
    if (job.state === "due") this.path.push(job);
    job.state = "waiting";
    this.met = {};
    try {
      const marks = readingAs(this, () => this.worker.calculate(job, this.met));
      this.finish(1, marks);
    } catch (thrown) {
      if (!(thrown instanceof Interruption)) throw thrown;
      this.putAside(job, thrown.cause as J[]);
    }
  }

  read(sheetId: string, range: IRange): void {
    const found = this.sheets.get(sheetId)?.unsettledIn(range) ?? [];
    const inTheWay = found.filter(({ state, marks }) => state !== "done" || marks?.failure);
    if (inTheWay.length > 0) throw new Interruption(inTheWay);
    this.reads.get(sheetId)?.add(range);
    for (const { marks } of found) {
      this.met.volatile ||= marks?.volatile;
      this.met.unsure ??= marks?.unsure;
    }
  }

  /** False only if no formula has read any of these cells so far. The sheet has a job. */
  mayHaveRead(sheetId: string, range: IRange): boolean {
    return this.reads.get(sheetId)?.mayHold(range) ?? true;
  }

  volatile(): void {
    this.met.volatile = true;
  }

  doubt(reason: Text): void {
    this.met.doubt ??= reason;
  }

  cut(row: number, height: number): void {
    this.met.cut = { row, height };
  }

  countedLast(height: number): void {
    if (height === this.met.cut?.height) this.doubt(COUNTS_BLANKS);
  }

  unparsed(): void {
    this.met.unparsed = true;
  }

  private putAside(job: J, needed: J[]): void {
    const earlier = needed.find(({ state }) => state === "waiting");
    const failure = needed.find(({ marks }) => marks?.failure)?.marks?.failure;
    if (earlier) {
      const circle = this.path.slice(this.path.lastIndexOf(earlier));
      this.finish(circle.length, this.worker.breakCircle(circle));
      // What was to be calculated for them can wait for its own turn.
      this.stack.length = this.stack.lastIndexOf(earlier);
    } else if (failure) this.finish(1, this.worker.fail(job, failure));
    else for (const each of needed.reverse()) this.stack.push(each);
  }

  /** Ends the last jobs of the path. */
  private finish(count: number, marks: Marks | undefined): void {
    for (const job of this.path.splice(-count)) [job.state, job.marks] = ["done", marks];
    this.done += count;
  }

  private place(job: J): void {
    const { sheetId, row, column, spill } = job;
    const cells =
      this.sheets.get(sheetId) ??
      new WaitingCells<J>(({ state, marks }) => state === "done" && !marks);
    this.sheets.set(sheetId, cells);
    if (!this.reads.has(sheetId)) this.reads.set(sheetId, new ReadCells());
    for (let down = row; down <= (spill?.endRow ?? row); down++) {
      for (let across = column; across <= (spill?.endColumn ?? column); across++) {
        cells.add(down, across, job);
      }
    }
  }
}
