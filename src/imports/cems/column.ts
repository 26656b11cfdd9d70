import { asShown, normalise, parseNumber, parseTime, plainTime } from "../../core";
import type { TableCell } from "../../files/tables/table";

/** What a cell turned out to be. */
export const KIND = {
  blank: 0,
  number: 1,
  /** "6.5%", kept as 6.5. */
  points: 2,
  /** "1.234" and "1,234", kept as 1.234: the file's decimal mark may make them thousands. */
  dotted: 3,
  commaed: 4,
  /** Kept as seconds. A span is "18~19", and midnight "24:00". */
  point: 5,
  span: 6,
  midnight: 7,
  /** Kept as its place in `texts`. */
  text: 8,
} as const;

const DECIMAL = /^-?\d+(?:\.\d+)?$/;
const DOTTED = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
/** One platform appends its alarm and colour: "5.148_alarm_#CE4443". */
const SUFFIX = /(?<=\d)_[a-z#].*$/i;
/** Ways to keep Excel from reformatting a field: '2026-01-13 and ="2026-01-13". */
const GUARDED = /^'(.*)$|^="(.*)"$/;
const PLUS_BEFORE_CLOCK = /(?<=^\d{4}[-/.]\d\d?[-/.]\d\d?)\+/;

/** The cells of one column in typed arrays, nine bytes each, so that millions of rows fit. */
export class Column {
  kinds = new Uint8Array(256);
  values = new Float64Array(256);
  /** Each different text once. */
  readonly texts: string[] = [];
  /** How many cells there are of each kind. */
  readonly counts = new Uint32Array(KIND.text + 1);
  /** Which decimal marks its text has shown beyond doubt. */
  readonly marks = { point: false, comma: false };
  private readonly places = new Map<string, number>();
  private length = 0;

  add(cell: TableCell | undefined): void {
    if (typeof cell === "string") this.addText(cell);
    else if (typeof cell === "number" && Number.isFinite(cell)) this.push(KIND.number, cell);
    else this.push(KIND.blank, 0);
  }

  /** Whether any cell holds a number. */
  get hasFigures(): boolean {
    return this.counts.subarray(KIND.number, KIND.commaed + 1).some((count) => count > 0);
  }

  get isEmpty(): boolean {
    return this.counts[KIND.blank] === this.length;
  }

  /** A cell as a name or flag. */
  textAt(row: number): string {
    const kind = this.kinds[row];
    if (kind === KIND.text) return this.texts[this.values[row]];
    return kind === KIND.blank ? "" : String(this.values[row]);
  }

  private addText(cell: string): void {
    if (DECIMAL.test(cell)) {
      const dotted = DOTTED.test(cell);
      this.marks.point ||= !dotted && cell.includes(".");
      return this.push(dotted ? KIND.dotted : KIND.number, Number(cell));
    }
    const known = this.places.get(cell);
    if (known !== undefined) return this.push(KIND.text, known);
    const seconds = cell.length > 9 && !cell.includes(",") ? plainTime(cell) : undefined;
    if (seconds !== undefined) return this.push(KIND.point, seconds);
    const text = normalise(cell.trim().replace(GUARDED, "$1$2"));
    if (text === "") return this.push(KIND.blank, 0);
    if (this.addNumber(cell.includes("_") ? text.replace(SUFFIX, "") : text, cell)) return;
    const moment = parseTime(text.replace(PLUS_BEFORE_CLOCK, " "));
    if (moment) return this.push(KIND[moment.form], moment.seconds);
    this.places.set(cell, this.texts.length);
    this.push(KIND.text, this.texts.push(text) - 1);
  }

  private addNumber(text: string, cell: string): boolean {
    // Normalising has turned 10³ into 103.
    const spelled = /[²³¹⁰⁴-⁻]/.test(cell) ? undefined : parseNumber(text);
    if (spelled === undefined) return false;
    if (spelled === "ambiguous") {
      const value = Number(text.replace(",", "."));
      if (Number.isFinite(value)) this.push(KIND.commaed, value);
      return Number.isFinite(value);
    }
    const dotted = DOTTED.test(text);
    const mark = /([.,])\d*\D*$/.exec(text)?.[1];
    // A mark that stands twice groups thousands.
    if (mark && !dotted && text.indexOf(mark) === text.lastIndexOf(mark)) {
      this.marks[mark === "." ? "point" : "comma"] = true;
    }
    if (spelled.percent) this.push(KIND.points, asShown(spelled.value * 100));
    else this.push(dotted ? KIND.dotted : KIND.number, spelled.value);
    return true;
  }

  private push(kind: number, value: number): void {
    if (this.length === this.kinds.length) {
      const { kinds, values } = this;
      this.kinds = new Uint8Array(Math.ceil(kinds.length * 1.5));
      this.values = new Float64Array(this.kinds.length);
      this.kinds.set(kinds);
      this.values.set(values);
    }
    this.kinds[this.length] = kind;
    this.values[this.length++] = value;
    this.counts[kind]++;
  }
}
