import { SECONDS_PER_DAY, asShown, parseNumber, parseTime, plainTime } from "../../core";
import { type TableCell, cleaned } from "../../files/tables/table";
import { namesWholeDay, splitZone, withPlainSpan } from "./clock";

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

export const MOST_NAMES = 1000;
/** So many digits are a whole number that a double holds exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const DOTTED = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
/** Platforms append an alarm and its colour, "5.148_alarm_#CE4443", or the flag for valid. */
const SUFFIX = /(\d)(_[a-zA-Z#].*| ?\((N|正常)\)| ?N)$/;
const PLUS_BEFORE_CLOCK = /^(\d{4}[-/.]\d\d?[-/.]\d\d?)\+/;

/** The cells of one column in typed arrays, nine bytes each, so that millions of rows fit. */
export class Column {
  kinds = new Uint8Array(256);
  values = new Float64Array(256);
  length = 0;
  /** Each different text once. */
  readonly texts: string[] = [];
  /** How many cells there are of each kind. */
  readonly counts = new Uint32Array(KIND.text + 1);
  /** Which decimal marks its text has shown beyond doubt. */
  readonly marks = { point: false, comma: false };
  /** By row, the minutes ahead of UTC that a time states. */
  readonly zones: (number | undefined)[] = [];
  /** The rows whose time is a date alone, or a span from 0 to 24. */
  readonly wholeDays = new Set<number>();
  /**
   * Each different cell as it is written, blank first, while there are few. As numbers, 1.1 and
   * 1.10 would be one name, and so would two long ids.
   */
  names?: string[];
  private nameOf: number[] = [];
  private readonly namePlaces = new Map<TableCell, number>();
  private readonly places = new Map<string, number>();

  constructor(keepsNames: boolean) {
    if (keepsNames) this.names = [""];
  }

  add(cell: TableCell = null): void {
    if (this.names) this.addName(this.names, cell);
    if (typeof cell === "string") this.addText(cell);
    else if (typeof cell === "number" && Number.isFinite(cell)) this.push(KIND.number, cell);
    else this.push(KIND.blank, 0);
  }

  /** Adds a cell of another column. */
  copy(from: Column, row: number): void {
    if (this.names) this.addName(this.names, from.textAt(row));
    if (from.zones[row] !== undefined) this.zones[this.length] = from.zones[row];
    if (from.wholeDays.size > 0 && from.wholeDays.has(row)) this.wholeDays.add(this.length);
    this.marks.point ||= from.marks.point;
    this.marks.comma ||= from.marks.comma;
    const [kind, value] = [from.kinds[row], from.values[row]];
    this.push(kind, kind === KIND.text ? this.placeOf(from.texts[value]) : value);
  }

  /** Whether any cell holds a number. */
  get hasFigures(): boolean {
    return this.counts.subarray(KIND.number, KIND.commaed + 1).some((count) => count > 0);
  }

  get hasTimes(): boolean {
    return (
      this.counts[KIND.point] + this.counts[KIND.span] >
      this.counts[KIND.text] + this.counts[KIND.number]
    );
  }

  get isEmpty(): boolean {
    return this.counts[KIND.blank] === this.length;
  }

  /** A cell as a name or flag. */
  textAt(row: number): string {
    if (this.names) return this.names[this.nameOf[row]];
    const kind = this.kinds[row];
    if (kind === KIND.text) return this.texts[this.values[row]];
    return kind === KIND.blank ? "" : String(this.values[row]);
  }

  private addName(names: string[], cell: TableCell): void {
    let place = this.namePlaces.get(cell);
    if (place === undefined) {
      const name = cleaned(String(cell ?? ""));
      place = names.includes(name) ? names.indexOf(name) : names.push(name) - 1;
      this.namePlaces.set(cell, place);
    }
    this.nameOf.push(place);
    if (place > MOST_NAMES) [this.names, this.nameOf] = [undefined, []];
  }

  private placeOf(text: string): number {
    let place = this.places.get(text);
    if (place === undefined) this.places.set(text, (place = this.texts.push(text) - 1));
    return place;
  }

  private addText(cell: string): void {
    if (this.addDecimal(cell)) return;
    const known = this.places.get(cell);
    if (known !== undefined) return this.push(KIND.text, known);
    const seconds = cell.length > 9 && !cell.includes(",") ? plainTime(cell) : undefined;
    if (seconds !== undefined) return this.addTime(KIND.point, seconds, cell);
    const whole = cleaned(cell);
    if (whole === "") return this.push(KIND.blank, 0);
    if (this.addNumber(whole.replace(SUFFIX, "$1"), cell)) return;
    const [text, zone] = splitZone(whole.replace(PLUS_BEFORE_CLOCK, "$1 "));
    if (zone !== undefined) this.zones[this.length] = zone;
    const moment = parseTime(withPlainSpan(text));
    if (moment) return this.addTime(KIND[moment.form], moment.seconds, text);
    const place = this.placeOf(text);
    if (zone === undefined) this.places.set(cell, place);
    this.push(KIND.text, place);
  }

  /** Nearly every cell is a plain decimal, which this reads in half the time of a pattern and `Number`. */
  private addDecimal(cell: string): boolean {
    const start = cell[0] === "-" ? 1 : 0;
    let [digits, point] = [0, 0];
    if (cell.length === start || cell.length - start > EXACT_DIGITS) return false;
    for (let at = start; at < cell.length; at++) {
      const digit = cell.charCodeAt(at) - 48;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (cell[at] === "." && point === 0 && at > start && at < cell.length - 1) point = at;
      else return false;
    }
    const decimals = point === 0 ? 0 : cell.length - point - 1;
    const dotted = decimals === 3 && point - start <= 3 && cell[start] !== "0";
    this.marks.point ||= !dotted && decimals > 0;
    const value = digits / POWERS_OF_TEN[decimals];
    this.push(dotted ? KIND.dotted : KIND.number, start ? -value : value);
    return true;
  }

  private addTime(kind: number, seconds: number, text: string): void {
    if (seconds % SECONDS_PER_DAY === 0 && namesWholeDay(text)) this.wholeDays.add(this.length);
    this.push(kind, seconds);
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
