/** The forms of release 1.0.0, which have no stamp and no banner. Their maps were recorded once. */
import type { Language } from "../../core/text";
import type { Form } from "../form/define";
import { likeness } from "./anchors";
import { FoundForm } from "./found";
import type { SheetMap } from "./map";
import { unpack } from "./packed";
import type { Titled } from "./titles";

/** A sheet that depends on a size is recorded for each value at which it changes. */
export interface ReleasedSheet extends SheetMap {
  least?: Readonly<Record<string, number>>;
}

export interface ReleasedForm {
  id: string;
  language: Language;
  sheets: readonly ReleasedSheet[];
  /** For each size, a table that is as high as the size plus an offset. */
  measures: Readonly<Record<string, readonly [table: string, offset: number]>>;
}

let released: Promise<ReleasedForm[]> | undefined;

type Pair = { map: ReleasedSheet; sheet: Titled };

/** A copy's sheets share their "(2)". One that was renamed goes with its neighbours. */
function copiesOf(pairs: readonly Pair[]): Pair[][] {
  const copies = new Map<string, Pair[]>();
  const markOf = ({ map, sheet: { grid } }: Pair): string | undefined => {
    const [, name, mark = ""] = /^(.*?)( \(\d+\))?$/.exec(grid.name) ?? [];
    return (mark ? map.name.startsWith(name) : map.name === name) ? mark : undefined;
  };
  const add = (mark: string, pair: Pair): unknown =>
    copies.set(mark, [...(copies.get(mark) ?? []), pair]);
  for (const pair of pairs) if (markOf(pair) !== undefined) add(markOf(pair) ?? "", pair);
  for (const pair of pairs.filter((each) => markOf(each) === undefined)) {
    const distance = (copy: Pair[]): number =>
      Math.min(...copy.map((other) => Math.abs(pairs.indexOf(other) - pairs.indexOf(pair) + 0.1)));
    const [nearest] = [...copies]
      .filter(([, copy]) => copy.every(({ map }) => map.name !== pair.map.name))
      .sort(([, a], [, b]) => distance(a) - distance(b));
    add(nearest?.[0] ?? pair.sheet.grid.name, pair);
  }
  return [...copies.values()];
}

function foundCopy(form: Form, release: ReleasedForm, pairs: Pair[], others: string[]): FoundForm {
  const order = ({ map }: Pair): number =>
    release.sheets.findIndex(({ name }) => name === map.name);
  pairs.sort((a, b) => order(a) - order(b));
  const sizes: Record<string, number> = {};
  const found = new FoundForm({
    form,
    stamp: { id: form.id, layout: 1, language: release.language, sizes },
    copy: pairs[0].sheet.grid.name,
    pairs: pairs.map(({ map, sheet }) => ({ map, grid: sheet.grid })),
    missing: release.sheets.filter(
      ({ name, least }) => !least && pairs.every(({ map }) => map.name !== name),
    ),
    others,
  });
  for (const [size, [id, offset]] of Object.entries(release.measures)) {
    const table = found.table(id);
    if (table) sizes[size] = Math.max(1, table.height - offset);
  }
  for (const [size, count] of pairs.flatMap(({ map }) => Object.entries(map.least ?? {})))
    sizes[size] = Math.max(sizes[size] ?? 0, count);
  return found;
}

export async function findReleased(
  sheets: readonly Titled[],
  forms: readonly Form[],
): Promise<FoundForm[]> {
  if (sheets.length < 2) return [];
  released ??= import("./layout-1.json").then(unpack<ReleasedForm[]>);
  const found: FoundForm[] = [];
  // With Chinese beside them, some titles are as they are without: that form is tried first.
  for (const release of await released) {
    const form = forms.find(({ id }) => id === release.id);
    if (!form) continue;
    const pairs = sheets.flatMap((sheet): Pair[] => {
      if (found.some((copy) => copy.sheets.includes(sheet.grid.name))) return [];
      const byTitle = release.sheets.filter(({ title }) => sheet.titles.includes(title));
      const maps =
        byTitle.length > 0
          ? byTitle
          : release.sheets.filter(({ name }) => name === sheet.grid.name);
      const [best] = maps
        .map((map) => ({ map, sheet, score: likeness(map, sheet.grid) }))
        .sort((a, b) => b.score - a.score);
      return best && (byTitle.length > 0 || best.score > 0.5) ? [best] : [];
    });
    const needed = release.sheets.filter(({ least, isOwn }) => !least && !isOwn).length;
    const copies = copiesOf(pairs);
    const whole = copies.filter(
      (copy) => copy.filter(({ map }) => !map.isOwn).length >= Math.max(2, needed / 3),
    );
    const others = copies
      .filter((copy) => !whole.includes(copy))
      .flat()
      .filter(({ map }) => !map.isOwn)
      .map(({ sheet }) => sheet.grid.name);
    found.push(...whole.map((copy) => foundCopy(form, release, copy, others)));
  }
  return found;
}
