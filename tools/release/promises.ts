import { functions, tables } from "../../src/catalogue";
import { type Definition, type Table, evaluate } from "../../src/core";
import * as library from "../../src/library";
import { help, templates } from "../catalogue";
import { commands } from "../../standalone/cli/commands";
import { COMMON_FLAGS } from "../../standalone/cli/help";

/** What workbooks and programs rely on, as named lists. */
export interface Promises {
  /** Entries keep their positions; new ones go last. */
  ordered: Record<string, string[]>;
  /** Entries stay, in any order. */
  kept: Record<string, string[]>;
}

type Lists = [string, string[]][];

/** Longer drop-downs come from tables, whose keys are listed once. */
const MOST_CHOICES = 12;

function argumentLists({ name, parameters }: Definition): Lists {
  const shown = parameters.map(({ name, kind }) => (kind.unit ? `${name} (${kind.unit})` : name));
  return [[`arguments of ${name}`, shown]];
}

/** A spill names its parts in its first row if that is all text, and else in its first column. */
function spillLists(definition: Definition): Lists {
  if (definition.returns === "value") return [];
  const rows = evaluate(definition, help[definition.name].example.args);
  if (typeof rows !== "object") throw new Error(`The example of ${definition.name} must spill`);
  const hasHeader = rows[0].length > 2;
  const lists: Lists = hasHeader ? [[`columns of ${definition.name}`, rows[0].map(String)]] : [];
  return [...lists, [`rows of ${definition.name}'s example`, rows.map((row) => String(row[0]))]];
}

function choiceLists({ name, parameters }: Definition): Lists {
  const optional = parameters.filter((each) => each.optional).map((each) => each.name);
  const lists: Lists = [[`optional in ${name}`, optional]];
  for (const parameter of parameters) {
    const ids = parameter.kind.choices?.().map(({ id }) => id) ?? [];
    if (ids.length <= MOST_CHOICES) lists.push([`keys of ${name} ${parameter.name}`, ids]);
  }
  return lists;
}

/** The rows of a table without names are figures, which a correction of the source may withdraw. */
function keyLists(table: Table): Lists {
  const hasNames = table.rows().some(({ names }) => names.length > 0);
  const entries = table
    .rows()
    .flatMap(({ id, names }) => [id, ...names.map((name) => `${id}: ${name}`)]);
  return hasNames ? [[`keys of ${table.id}`, entries]] : [];
}

function flagNames(flags: Readonly<Record<string, { short?: string }>>): string[] {
  return Object.entries(flags).flatMap(([name, { short }]) =>
    short ? [`--${name}`, `-${short}`] : `--${name}`,
  );
}

export function currentPromises(): Promises {
  const ordered: Lists = [
    ...functions.flatMap((definition) => [...argumentLists(definition), ...spillLists(definition)]),
    ...commands.map(({ name, operands }): Lists[0] => [
      `operands of ${name}`,
      operands.map((each) => each.name),
    ]),
  ];
  const kept: Lists = [
    ["library exports", Object.keys(library)],
    ["templates", templates.map(({ id }) => id)],
    ...templates.map(({ id, sizes }): Lists[0] => [`sizes of ${id}`, Object.keys(sizes)]),
    ...commands.map(({ name, flags }): Lists[0] => [
      `flags of ${name}`,
      flagNames({ ...flags, ...COMMON_FLAGS }),
    ]),
    ...functions.flatMap(choiceLists),
    ...tables.flatMap(keyLists),
  ];
  const filled = (lists: Lists): Record<string, string[]> =>
    Object.fromEntries(lists.filter(([, entries]) => entries.length > 0));
  return { ordered: filled(ordered), kept: filled(kept) };
}

/** Each promise of a release that `now` does not keep. */
export function brokenPromises(released: Promises, now: Promises): string[] {
  const broken = (
    part: keyof Promises,
    holds: (list: string[], entry: string, at: number) => boolean,
  ): string[] =>
    Object.entries(released[part]).flatMap(([name, entries]) =>
      entries
        .filter((entry, at) => !holds(now[part][name] ?? [], entry, at))
        .map((entry) => `${name}: ${entry}`),
    );
  return [
    ...broken("ordered", (list, entry, at) => list[at] === entry),
    ...broken("kept", (list, entry) => list.includes(entry)),
  ];
}
