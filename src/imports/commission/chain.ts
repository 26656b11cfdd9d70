/** What each process's good carries per tonne, its precursors included. */
import { Fault, attempt } from "../../core";
import { seeChain } from "../../standards/cbam/see";
import type { Attribution, Load, Source } from "./attribution";
import type { Entry } from "./cells";
import { type Findings, INCOMPLETE, isIncomplete, refusal } from "./findings";

interface Flow {
  from: Source;
  to: Attribution;
  mass: number;
  cell: Entry;
}

export class Chain {
  /** Those with production. The others have no result, and their flows are left out. */
  private readonly processes: readonly Attribution[];
  private readonly flows: readonly Flow[];
  private readonly solved: Record<keyof Load, number[]>;

  constructor(
    processes: readonly Attribution[],
    private readonly precursors: readonly Source[],
    private readonly findings: Findings,
  ) {
    this.processes = processes.filter(({ level }) => level !== 0);
    this.flows = [...this.processes, ...precursors].flatMap((from) =>
      from.slot.sent.flatMap(({ to: place, mass: cell }) => {
        const to = this.processes.find(({ slot }) => slot.place === place);
        const mass = findings.optional(cell);
        return to && mass !== 0 ? [{ from, to, mass, cell }] : [];
      }),
    );
    this.solved = {
      direct: this.solve("direct"),
      indirect: this.solve("indirect"),
      power: this.solve("power"),
      counted: this.solve("counted"),
      byDefault: this.solve("byDefault"),
    };
  }

  perTonne(process: Attribution, part: keyof Load): number | undefined {
    return this.solved[part][this.processes.indexOf(process)];
  }

  /** A process and all whose goods reach it. */
  upstream(process: Source): Source[] {
    return [...new Set([process, ...this.suppliers(process)])];
  }

  isInLoop(process: Source): boolean {
    return this.suppliers(process).has(process);
  }

  feedsEarlierSlot(source: Source): boolean {
    return (
      !this.precursors.includes(source) &&
      this.flows.some(({ from, to }) => from === source && to.slot.place < source.slot.place)
    );
  }

  private suppliers(process: Source, found = new Set<Source>()): Set<Source> {
    for (const { from, to } of this.flows) {
      if (to === process && !found.has(from)) this.suppliers(from, found.add(from));
    }
    return found;
  }

  /** Whether a source's own figures are all there. */
  private isSound(source: Source, part: keyof Load): boolean {
    const masses = this.flows.filter(({ to }) => to === source).map(({ mass }) => mass);
    const level = this.precursors.includes(source) ? [] : [source.level];
    return ![source.load[part], ...level, ...masses].some(isIncomplete);
  }

  /** Solves the processes that need no incomplete figure. Slots name them, as names may collide. */
  private solve(part: keyof Load): number[] {
    const isSolvable = (source: Source): boolean =>
      this.upstream(source).every((each) => this.isSound(each, part));
    const solvable = this.processes.filter(isSolvable);
    const flows = this.flows.filter(({ to }) => solvable.includes(to));
    const bought = this.precursors.filter(isSolvable);
    const orOmitted = <T>(rows: T[]): T[] | null => (rows.length > 0 ? rows : null);
    const table =
      solvable.length > 0 &&
      attempt(seeChain, [
        solvable.map(({ slot, level, load }) => [slot.id, level, load[part], 0]),
        orOmitted(flows.map(({ from, to, mass }) => [to.slot.id, from.slot.id, mass])),
        orOmitted(bought.map(({ slot, load }) => [slot.id, load[part], 0])),
      ]);
    if (table instanceof Fault) {
      const inLoop = flows.find(({ from, to }) => this.suppliers(from).has(to));
      this.findings.refuse(inLoop?.cell ?? solvable[0].slot.storedLevel, refusal(seeChain, table));
    }
    const rows = Array.isArray(table) ? table : [];
    return this.processes.map(({ slot }) => rows.find(([id]) => id === slot.id)?.[1] ?? INCOMPLETE);
  }
}
