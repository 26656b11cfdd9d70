/**
 * Turns the bracketed names in a form's formula into addresses.
 *
 *   [year]                a field
 *   [fuels.amount]        a column; one that spills is read through its anchor, `F5#`
 *   [fuels.amount..ncv]   neighbouring columns
 *   [fuels.co2:total]     one cell, by its row's key or number (from 1)
 *   [hours.time#]         the whole spill that starts in that column
 *   [@amount]             this row's cell
 *   [fuels!started]       for each row, whether any input is filled; [@!started] for this row
 *   [fuels!ready]         for each row, whether it is started and has its required inputs
 *   [!incomplete]         the words that mark an incomplete total
 *
 * A cell that may be empty is passed to our functions as IF(ref="","",ref), since some
 * Excel builds would send it as 0.
 */
import { type SheetArea, areaName, columnName, quoteSheet } from "../address";
import { callSites, literal } from "../formula";
import type { Column } from "./blocks";
import type { Places } from "./places";

export interface FormulaSite {
  sheet: string;
  /** For `[@…]`: the table, and the sheet row. */
  table?: string;
  row?: number;
}

const NAME = /"(?:[^"]|"")*"|\[([^\]]+)\]/g;
const ONE_NAME = /^\s*\[([^\]!#]+)\]\s*$/;
const OUR_FUNCTION = /^(CBAM|CN|HJ|CCER|JP|GHG)\./;

function isSpilled({ spill, spilled }: Column): boolean {
  return spill !== undefined || spilled === true;
}

export class References {
  constructor(
    private readonly places: Places,
    private readonly incomplete: string,
  ) {}

  resolve(formula: string, site: FormulaSite): string {
    const guarded = this.guard(formula, site);
    return `=${guarded.replace(NAME, (text, name?: string) => (name ? this.expand(name, site) : text))}`;
  }

  private guard(formula: string, site: FormulaSite): string {
    const exposed = callSites(formula)
      .filter(({ name }) => OUR_FUNCTION.test(name))
      .flatMap(({ args }) => args)
      .filter(({ text }) => this.mayBeEmpty(ONE_NAME.exec(text)?.[1], site))
      .sort((a, b) => b.start - a.start);
    return exposed.reduce((result, { text, start }) => {
      const name = text.trim();
      const wrapped = text.replace(name, `IF(${name}="","",${name})`);
      return result.slice(0, start) + wrapped + result.slice(start + text.length);
    }, formula);
  }

  private mayBeEmpty(name: string | undefined, site: FormulaSite): boolean {
    if (!name) return false;
    const [table, column] = this.qualify(name, site).split(/[.:]/);
    if (!column) return this.places.isInputField(table);
    const spec: Column | undefined = this.places.table(table).columns[column];
    if (!spec || name.endsWith(":total")) return false;
    if (name.startsWith("@")) return spec.formula === undefined;
    // Even a column of formulas has an empty cell where the user adds a row.
    return name.includes("..") || !isSpilled(spec);
  }

  private qualify(name: string, { table }: FormulaSite): string {
    if (!name.startsWith("@")) return name;
    if (!table) throw new Error(`[${name}] stands outside a table's rows`);
    return table + (name[1] === "!" ? "" : ".") + name.slice(1);
  }

  private expand(name: string, site: FormulaSite): string {
    if (name === "!incomplete") return literal(this.incomplete);
    const thisRow = name.startsWith("@");
    const [id, state] = this.qualify(name, site).split("!");
    if (state) return this.rowState(id, state, thisRow, site);
    if (!thisRow) return this.throughAnchor(id, site) ?? this.address(this.places.area(id), site);
    const { column, width } = this.places.area(id);
    const cell = (at: number): string => `$${columnName(at)}${(site.row ?? 0) + 1}`;
    return width === 1 ? cell(column) : `${cell(column)}:${cell(column + width - 1)}`;
  }

  private address(area: SheetArea, { sheet }: FormulaSite): string {
    return (area.sheet === sheet ? "" : `${quoteSheet(area.sheet)}!`) + areaName(area, true);
  }

  /** Read by a plain address, a spill can go stale in Univer. */
  private throughAnchor(id: string, site: FormulaSite): string | undefined {
    const [, tableId, column, row] = /^(\w+)\.(\w+)(?::(\w+)|#)?$/.exec(id) ?? [];
    if (!tableId || row === "total") return undefined;
    const { body, columns } = this.places.table(tableId);
    const specs = Object.values(columns);
    const at = Object.keys(columns).indexOf(column);
    if (at < 0 || !isSpilled(specs[at])) return undefined;
    let first = at;
    while (specs[first].spilled) first--;
    const corner = { ...body, column: body.column + first, height: 1, width: 1 };
    const anchor = `${this.address(corner, site)}#`;
    if (row) return `INDEX(${anchor},${this.places.area(id).row - body.row + 1},${at - first + 1})`;
    const alone = at === first && !specs[at + 1]?.spilled;
    return alone || id.endsWith("#") ? anchor : `INDEX(${anchor},0,${at - first + 1})`;
  }

  private rowState(table: string, state: string, thisRow: boolean, site: FormulaSite): string {
    const { columns, starters } = this.places.table(table);
    const filled = (id: string): string =>
      `(${this.expand(thisRow ? `@${id}` : `${table}.${id}`, site)}<>"")`;
    // A lone comparison must become a number first: FALSE>0 is TRUE.
    const started = `(${starters.map(filled).join("+")}${starters.length > 1 ? "" : "*1"}>0)`;
    if (state === "started") return started;
    if (state !== "ready") throw new Error(`Rows have no state "${state}"`);
    const required = Object.keys(columns).filter((id) => columns[id].required);
    const alsoStarted = required.some((id) => starters.includes(id)) ? [] : [started];
    const tests = [...alsoStarted, ...required.map(filled)];
    return tests.length === 1 ? tests[0] : `(${tests.join("*")}>0)`;
  }
}
