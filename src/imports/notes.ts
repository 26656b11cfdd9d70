import { type Text, t, translate } from "../core";

/** Something that an import skipped, doubts or decided. */
export interface Note {
  what: Text;
  /** The rows it concerns, as the user numbers them: runs from first to last. */
  runs: [number, number][];
  /** The sheet or file of those rows, where several are joined. */
  origin?: string;
}

/** Gathers notes. One that concerns many rows is worded once. */
export class Notes {
  private readonly byText = new Map<Text, Note[]>();

  /** Rows join one note when they are given with the same `what` object. */
  add(what: Text, row?: number, origin?: string): void {
    const notes = this.byText.get(what) ?? [];
    let note = notes.find((each) => each.origin === origin);
    if (!note) this.byText.set(what, [...notes, (note = { what, runs: [], origin })]);
    if (row === undefined) return;
    const last = note.runs.at(-1);
    if (last && row >= last[0] && row <= last[1] + 1) last[1] = Math.max(row, last[1]);
    else note.runs.push([row, row]);
  }

  get all(): Note[] {
    const notes = [...this.byText.values()].flat();
    for (const { runs } of notes) runs.sort(([a], [b]) => a - b);
    return notes;
  }
}

/** "Rows 3–9, 12" */
export function showRows(runs: Note["runs"], origin?: string): Text {
  const list = runs.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(", ");
  const lead = origin ? `${origin} › ` : "";
  const word = /\D/.test(list) ? "Rows" : "Row";
  return t(`${lead}${word} ${list}`, `${lead}第 ${list} 行`, `${lead}${list} 行目`);
}

const RUNS_IN_BRIEF = 6;

/** A note on one line, with its first few rows. */
export function inBrief({ what, runs, origin }: Note): Text {
  if (runs.length === 0) return what;
  const rows = showRows(runs.slice(0, RUNS_IN_BRIEF), origin);
  const count = runs.reduce((total, [from, to]) => total + to - from + 1, 0);
  const more = t(` … (${count} in all)`, `等（共 ${count} 行）`, `ほか（計 ${count} 行）`);
  return translate((language) => {
    const where = rows[language] + (runs.length > RUNS_IN_BRIEF ? more[language] : "");
    return where + (language === "en" ? ": " : "：") + what[language];
  });
}
