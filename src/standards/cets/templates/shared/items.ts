/**
 * The kinds of row in a monthly table. A month's result is a number, "" where nothing was typed,
 * or the mark of an incomplete figure. So is the year's, which is "" in a row that is not used.
 */
import { ourCalls } from "../../../../sheets/blanks";
import {
  type CellSpec,
  type Finding,
  type Label,
  after,
  copyOf,
  firstWarning,
  ifFilled,
  ifNumbers,
  ifReady,
  orMark,
  warning,
} from "../../../../sheets/form";
import { type Cell, type Item, type Items, METHODS, keysOf } from "./monthly";

/** A row's own twelve cells. */
export const OWN_MONTHS = "[@m1..m12]";

/** What every row has: its label, its unit, and the decimals that the guideline prescribes. */
export interface Measure {
  label: Label;
  /** With "%", a fraction is shown, and rounded, as a percentage. */
  unit: string | CellSpec;
  /** Without it, a result is not rounded. */
  digits?: number;
}

interface Options extends Pick<Item, "working" | "strong" | "doubts"> {
  /** What the row is of: an input, a formula or words. */
  name?: Cell;
}

export function measure(zh: string, en: string, unit: Measure["unit"], digits?: number): Measure {
  return { label: [zh, en], unit, digits };
}

/** A formula that gives words, for a row's name or unit. */
export function shown(formula: string): CellSpec {
  return { formula, words: true };
}

/** Names a row after its line, unit or process: what the plant's table has in `column`. */
export function namedAfter(column: string, key: string): { name: CellSpec } {
  return { name: shown(`[=${column}:${key}]&""`) };
}

function formatOf({ unit, digits = 2 }: Measure): string {
  return `#,##0${digits > 0 ? `.${"0".repeat(digits)}` : ""}${unit === "%" ? "%" : ""}`;
}

function rounded(formula: string, { unit, digits }: Measure): string {
  return digits === undefined ? formula : `ROUND(${formula},${digits + (unit === "%" ? 2 : 0)})`;
}

function braced(keys: readonly string[]): string[] {
  return keys.map((key) => `{${key}}`);
}

/** `formula` where `count` of `cells` are numbers, and "" where all are empty. */
function ifWhole(cells: readonly string[], formula: string, count = `${cells.length}`): string {
  if (cells.length === 1) return ifNumbers(cells, formula, ifFilled(cells, "[!incomplete]"));
  return `IF(COUNT(${cells})=${count},${formula},IF(IFERROR(${cells.join("&")},0)="","",[!incomplete]))`;
}

/** The year of a row that must have a number in each month that is in use. */
function ifAllMonths(needs: readonly string[], formula: string, others: string[] = []): string {
  const lacks = `COUNT(${needs},${OWN_MONTHS})<N([months])+${needs.length}`;
  const marks = others.map((cells) => `COUNTIF(${cells},[!incomplete])`);
  const test = marks.length > 0 ? `OR(${lacks},${marks})` : lacks;
  return `IF(${needs.join("&")}="","",IF(${test},[!incomplete],${formula}))`;
}

/** Over the months that have a figure of their own. */
function weighted(by: string, of: Measure): string {
  const weights = `SUMIF(${OWN_MONTHS},">=0",{${by}@m1..m12})`;
  return `IF(${weights}=0,"",${rounded(`SUMPRODUCT({${by}@m1..m12},${OWN_MONTHS})/${weights}`, of)})`;
}

/** A month's limit: `rate` for each tonne of the item `output` in its best month, and of 10,000 t at least. */
export function perTonne(rate: number | string, output: string): string {
  return `${rate}*MAX(10000,{${output}@m1..m12})`;
}

/** The faults that spoil only the months that they are about. */
export const MONTH_FAULTS = {
  missing: ["缺月份，无则填 0", "month missing"],
  stray: ["该月无产量", "no output then"],
} as const satisfies Record<string, Label>;

const REFUSED = warning(["输入有误", "refused"]);

/** Starts the doubts that show a formula to be lost. The report watches for it. */
export const TYPED_OVER = "公式被覆盖";

/** What a row pasted one column off leaves behind, even once it is pasted again in its place. */
const PASTED_OVER: Finding = [
  `COUNT([@unit])+([@year]<>SUM(${OWN_MONTHS}))`,
  [TYPED_OVER, "year or unit typed over"],
];

export interface TypedOptions extends Options, Pick<Item, "required" | "requiredIf" | "faults"> {
  /** A month's figure outside it is doubted as being in the wrong unit. Either may be a formula. */
  usual?: { min?: number | string; max?: number | string };
  /** The year is the average weighted by this item, not the sum. */
  weightedBy?: string;
  /** Months may be left blank. */
  optional?: boolean;
  /** A formula for the default that a blank takes. It is shown beside the year. */
  byDefault?: string;
}

/**
 * A row that is typed. Once started, it needs a figure in every month that is in use.
 * The months in use are those that any `required` row has a figure in.
 */
export function typed(of: Measure, options: TypedOptions = {}): Item {
  const { name, usual = {}, weightedBy, optional, byDefault, ...rest } = options;
  const format = formatOf(of);
  const faults: (Finding | false | undefined)[] = [
    of.unit === "%" && [`MAX(${OWN_MONTHS})>1`, "> 100%"],
    ...(rest.faults ?? []),
    // Last, so that a row which shows one of these has no other fault.
    !optional && [`COUNT(${OWN_MONTHS})<MAX(1,[months])`, MONTH_FAULTS.missing],
    !rest.required && [
      `SUMPRODUCT((${OWN_MONTHS}<>"")*([inUse.m1..m12:flag]=""))`,
      MONTH_FAULTS.stray,
    ],
  ];
  const outside = [
    usual.max !== undefined && `MAX(${OWN_MONTHS})>${usual.max}`,
    usual.min !== undefined && `COUNTIFS(${OWN_MONTHS},">0",${OWN_MONTHS},"<"&${usual.min})`,
  ].filter((test) => test !== false);
  const isOutside = outside.length > 1 ? `OR(${outside})` : outside[0];
  const unusual: Finding[] = isOutside ? [[isOutside, ["请核对单位", "check the unit"]]] : [];
  const doubts = [...unusual, ...(rest.doubts ?? [])];
  const verdict = orMark(firstWarning([PASTED_OVER, ...doubts], '"✓"'), REFUSED);
  const year = weightedBy ? weighted(weightedBy, of) : `SUM(${OWN_MONTHS})`;
  return {
    ...rest,
    label: of.label,
    month: { input: "number", min: 0, max: of.unit === "%" ? 1 : undefined, format },
    cells: {
      name,
      unit: of.unit,
      year: { formula: `IF([@status]="","",IF([@status]=[!ready],${year},[!incomplete]))`, format },
      aside: byDefault === undefined ? undefined : { formula: byDefault, format },
      check: weightedBy ? undefined : shown(ifReady(verdict)),
    },
    faults: faults.filter((fault) => !!fault),
    doubts,
  };
}

/** No ✓ is given here: the rows that are typed have it. */
function checkOf(doubts: readonly Finding[]): CellSpec {
  const found = doubts.length > 0 ? `IF(ISNUMBER([@year]),${firstWarning(doubts)},"")` : '""';
  return shown(`IF(ISERROR(SUM([@m1..year])),${REFUSED},${found})`);
}

function calculated(
  of: Measure,
  formulas: { month: string; year: string; aside?: string },
  { name, doubts = [], ...rest }: Options,
  method: Label = METHODS.calculated,
): Item {
  const { month, year, aside } = formulas;
  const format = formatOf(of);
  const isChecked = doubts.length > 0 || ourCalls(month).length > 0;
  return {
    ...rest,
    label: of.label,
    month: { formula: month, format },
    cells: {
      name,
      unit: of.unit,
      year: { formula: year, format },
      aside: aside === undefined ? undefined : { formula: aside, format: "0" },
      method,
      check: isChecked ? checkOf(doubts) : undefined,
    },
  };
}

export const NEGATIVE: Finding = ["MIN([@m1..year])<0", ["出现负值", "negative"]];

export interface ComputedOptions extends Options {
  /** The amounts without which a month has no result. By default every item that the formula names. */
  needs?: readonly string[];
  /** By default the months' sum. "again" applies the formula to the year's figures. */
  year?: "again" | { weightedBy: string };
  /** The decimals are only shown. */
  unrounded?: boolean;
  /** An item that is a number exactly where this one is. Its blank or mark is passed on. */
  follows?: string;
}

/** A row with one formula for each month. */
export function computed(of: Measure, formula: string, options: ComputedOptions = {}): Item {
  const { needs, year, unrounded, follows, ...rest } = options;
  const named = [...new Set(formula.match(/\{[\w.]+\}/g))];
  const cells = needs ? braced(needs) : named;
  const others = named.filter((cell) => !cells.includes(cell));
  const exact = unrounded ? { ...of, digits: undefined } : of;
  const result = rounded(formula, exact);
  const month = follows ? after(`{${follows}}`, result) : ifWhole(cells, result);
  if (year === "again") return plain(of, month, rest);
  const whole = year ? weighted(year.weightedBy, of) : rounded(`SUM(${OWN_MONTHS})`, exact);
  return calculated(of, { month, year: ifAllMonths(cells, whole, others) }, rest);
}

/** One item over another, also for the year. Empty where the first is empty or the second is 0. */
export function ratio(of: Measure, top: string, bottom: string, options: Options = {}): Item {
  const cells = braced([top, bottom]);
  const quotient = `IF(${cells[1]}=0,"",${rounded(cells.join("/"), of)})`;
  return plain(of, ifNumbers(cells, quotient, ifFilled([cells[0]], "[!incomplete]")), options);
}

/** The `ratio` of emissions to output. A month without output has none to doubt, so its emissions are. */
export function intensity(of: Measure, co2: string, output: string, options: Options): Item {
  // A plant that is only kept warm stays under a fiftieth of its year.
  const idle: Finding = [
    `SUMIF({${output}@m1..m12},0,{${co2}@m1..m12})>ABS({${co2}@year})/50`,
    ["有的月份有排放而无产量", "a month emits but has no output"],
  ];
  return ratio(of, co2, output, { ...options, doubts: [...(options.doubts ?? []), idle] });
}

/**
 * The sum of those `parts` that are in use, less those of `less`. How many they are stands beside
 * the year. In whole tonnes, the year is rounded from the parts' years and not from the months.
 */
export function total(
  of: Measure,
  parts: readonly string[],
  { less = [], ...options }: Options & { less?: readonly string[] } = {},
): Item {
  const cells = braced([...parts, ...less]);
  const sums = [parts, less]
    .filter((keys) => keys.length > 0)
    .map((keys) => `SUM(${braced(keys)})`);
  const sum = cells.length === 1 ? cells[0] : sums.join("-");
  const month = ifWhole(cells, rounded(sum, of), "[@aside]");
  // SUM would skip a month that is marked.
  const ofMonths = `IF(COUNTIF(${OWN_MONTHS},[!incomplete]),[!incomplete],${rounded(`SUM(${OWN_MONTHS})`, of)})`;
  const year = of.digits ? ifWhole(cells, ofMonths, "[@aside]") : month;
  const years = [...parts, ...less].map((key) => `{${key}@year}`);
  const used = years.map((cell) => `(${cell}<>"")`).join("+");
  const aside = cells.length === 1 ? undefined : `IF(${years.join("&")}="","",${used})`;
  return calculated(of, { month, year, aside }, { strong: true, ...options });
}

/** A working row `id` that adds up the emissions of the blocks `id`, which keeps later sums short. */
export function blocksCo2(id: string, [zh, en]: readonly [string, string], count: number): Items {
  const of = measure(`${zh}合计`, `${en}: all`, "tCO2", 2);
  return { [id]: total(of, keysOf(id, count, "co2"), { working: true, strong: false }) };
}

const OVERTYPED: Finding = [
  `COUNT(${OWN_MONTHS})>COUNTIF(${OWN_MONTHS},[@year])`,
  [`${TYPED_OVER}：只能取缺省值`, "typed over: only the default counts"],
];

/** A default. It is looked up once, for the year, and shown wherever the item `beside` has a figure. */
export function constant(
  of: Measure,
  formula: string,
  beside: string,
  options: Options = {},
): Item {
  const year = `IF({${beside}@year}="","",${formula})`;
  const month = ifFilled([`{${beside}}`], "[@year]");
  const doubts = [OVERTYPED, ...(options.doubts ?? [])];
  return calculated(of, { month, year }, { ...options, doubts }, METHODS.default);
}

/** A row whose formula, for the months and the year alike, sees to blanks and marks itself. */
export function plain(of: Measure, formula: string, options: Options = {}): Item {
  return calculated(of, { month: formula, year: formula }, options);
}

/** An item of another table, shown again. */
export function copy(of: Measure, from: string, options: Options = {}): Item {
  const month = copyOf(`{${from}}`);
  return calculated(of, { month, year: `{${from}}` }, options, "");
}
