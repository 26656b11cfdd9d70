/** What of a filled form is handed in: its official parts, with the values that they show. */
import { isErrorCell } from "../../core/cells";
import type { Block, CellSpec, Column, Field, FormSheet, Label, TableBlock } from "../form/blocks";
import type { Layout } from "../form/define";
import { columnsWith, fixedRows, isComputed, specIn } from "../form/row-checks";
import { TOTAL, isOpen } from "../form/table-block";
import type { Stored } from "../workbook";

/** The values of a field, a table or any other place of a form, by its id. */
export type Values = (id: string) => Stored[][];

export interface Shown {
  value: number | string | boolean;
  spec: CellSpec;
}

export interface Line {
  cells: Shown[];
  strong?: boolean;
}

export interface ShownTable {
  columns: Column[];
  lines: Line[];
  isUsed?: boolean;
  /** Its figures cannot be told apart without the header, so every page must have that. */
  isGrid?: boolean;
}

export interface ShownFields {
  entries: (Shown & { spec: Field })[];
  across?: number;
}

export type Part = { heading: Label } | { note: Label } | ShownFields | ShownTable;

/** An official table keeps its printed rows, used or not, unless it is a long menu of them. */
const MOST_UNUSED = 12;

function shown<Spec extends CellSpec>(
  value: Stored | undefined,
  spec: Spec,
): Shown & { spec: Spec } {
  return { value: isErrorCell(value) ? value.error : (value ?? ""), spec };
}

function tableOf(block: TableBlock, values: Values, { wording }: Layout): ShownTable {
  const all = Object.entries(block.columns);
  const kept = all.filter(([, { working }]) => !working);
  const fixed = fixedRows(block);
  // In a list, a result beside no input says nothing.
  const isList = isOpen(block) && columnsWith(block, ({ input }) => input).length > 0;
  const every = values(block.table).map((row, at): Line & { isUsed: boolean } => {
    const cells = all.map(([id, column], place) =>
      shown(row[place], specIn(column, id, fixed.at(at))),
    );
    const isOwn = ({ value, spec }: Shown): boolean =>
      spec.input ? value !== wording.spell(spec.initial) : !isList && isComputed(spec);
    const status = cells[all.findIndex(([id]) => id === "status")]?.value;
    return {
      cells: cells.filter((_, place) => !all[place][1].working),
      strong: fixed.at(at)?.strong,
      isUsed: (isList && Boolean(status)) || cells.some((cell) => cell.value !== "" && isOwn(cell)),
    };
  });
  const isPrinted = columnsWith(block, (spec) => spec.input ?? isComputed(spec)).length === 0;
  const keepsAll = isPrinted || (!isOpen(block) && !block.slots && fixed.length <= MOST_UNUSED);
  const lines: Line[] = every.filter(
    (line, at) =>
      !fixed.at(at)?.working &&
      (line.isUsed || (keepsAll && line.cells.some(({ value }) => value !== ""))),
  );
  if (lines.length > 0 && kept.some(([, { total }]) => total)) {
    const cells = kept.map(([id, column], at) =>
      column.total
        ? shown(values(`${block.table}.${id}:total`)[0]?.[0], {
            ...column,
            input: undefined,
            formula: "",
          })
        : shown(at === 0 ? wording.own(TOTAL, " ") : "", {}),
    );
    lines.push({ cells, strong: true });
  }
  return {
    columns: kept.map(([, column]) => column),
    lines,
    isGrid: block.slots,
    isUsed: isPrinted || every.some((line) => line.isUsed),
  };
}

function partOf(block: Block, values: Values, layout: Layout): Part[] {
  if (block.working || "chart" in block) return [];
  if ("table" in block) return [tableOf(layout.places.table(block.table).block, values, layout)];
  if (!("fields" in block)) return [block];
  const entries = Object.entries(block.fields)
    .filter(([, { working }]) => !working)
    .map(([id, field]) => shown(values(id)[0]?.[0], field));
  return entries.length > 0 ? [{ entries, across: block.across }] : [];
}

/** Whether parts have tables, and nothing was typed or calculated in them. */
function isLeftEmpty(parts: readonly Part[]): boolean {
  const isOwn = ({ value, spec }: Shown): boolean =>
    value !== "" && Boolean(spec.headline || (spec.input && spec.initial === undefined));
  return (
    parts.some((part) => "lines" in part) &&
    !parts.some((part) =>
      "lines" in part ? part.isUsed : "entries" in part && part.entries.some(isOwn),
    )
  );
}

/** None for a sheet that was left empty. */
export function partsOf({ blocks }: FormSheet, values: Values, layout: Layout): Part[] {
  const sections: Part[][] = [[]];
  for (const part of blocks.flatMap((block) => partOf(block, values, layout))) {
    if ("heading" in part) sections.push([]);
    sections[sections.length - 1].push(part);
  }
  if (isLeftEmpty(sections.flat())) return [];
  // An empty list is stated as "None". A grid that nobody filled in, or a bare heading, goes.
  const isBlank = (parts: Part[]): boolean =>
    parts.length === 1 ||
    (isLeftEmpty(parts) && parts.some((part) => "lines" in part && part.lines.length > 0));
  return sections.filter((parts, at) => at === 0 || !isBlank(parts)).flat();
}
