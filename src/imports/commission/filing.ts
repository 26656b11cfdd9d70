/** What a supplier filled in, and the results that the file stores beside it. */
import { showCell, t } from "../../core";
import { FileError } from "../../files/file-error";
import { openPackage } from "../../files/open-package";
import { type Watcher, pacer } from "../pace";
import { type Entries, type Entry, type Page, readPages } from "./cells";
import * as at from "./layout";
import { type Lists, readLists } from "./lists";

export type Stream = Entries<typeof at.STREAM>;
export type PfcSource = Entries<typeof at.PFC>;
export type MeasuredSource = Entries<typeof at.MEASURED>;

/** A process or a purchased precursor. */
export interface Slot {
  /** "P3", "PP1". Gaps keep their numbers. */
  id: string;
  /** From 0. */
  place: number;
  /** As the workbook knows it: typed, or else made from the id and the category. */
  name: string;
  nameCell: Entry;
  category: Entry;
  /** Tonnes made or bought, by route. */
  amounts: Entry[];
  routes: Entry[];
  /** Tonnes used by the process in each place. */
  sent: { to: number; mass: Entry }[];
}

export interface Process extends Slot, Entries<typeof at.PROCESS & typeof at.PER_TONNE> {
  included: Entry[];
}

export interface Precursor extends Slot, Entries<typeof at.PRECURSOR> {
  country: Entry;
}

export interface Product extends Entries<typeof at.PRODUCT> {
  /** The first process of that name. */
  maker?: Process;
  metal: Entries<typeof at.METAL>;
  mineral: Entries<typeof at.MINERAL>;
}

/** A row or slot that is not in use, because its `key` is blank. */
interface Unused {
  key: Entry;
  inputs: Entry[];
}

type Gases = Entries<typeof at.GAS_SUMS>;

/** Rows and slots that are not in use are only in `unused`. */
export interface Filing {
  version: string;
  lists: Lists;
  period: Entries<typeof at.PERIOD>;
  identity: Entries<typeof at.IDENTITY>;
  goods: { category: Entry; routes: Entry[] }[];
  streams: Stream[];
  pfc: PfcSource[];
  measured: MeasuredSource[];
  gases: Record<"storedSums" | "overrides" | "storedResults", Gases>;
  totals: Entries<typeof at.TOTALS>;
  processes: Process[];
  precursors: Precursor[];
  products: Product[];
  unused: Unused[];
  /** The template's CN codes, each with its category. */
  codes: Map<string, Entry>;
}

type Lots = typeof at.SHEETS;
type Pages = Record<keyof (Lots["first"] & Lots["middle"] & Lots["last"]), Page>;

/** Rejects with a FileError, or with the signal's reason. Between lots, a pane can draw and cancel. */
export async function readFiling(bytes: Uint8Array, watcher: Watcher): Promise<Filing> {
  const pause = pacer(watcher);
  openPackage(bytes);
  const first = await readPages(bytes, at.SHEETS.first);
  const version = versionOf(first.version.cell("B3"));
  await pause(1 / 3);
  const middle = await readPages(bytes, at.SHEETS.middle);
  await pause(2 / 3);
  const last = await readPages(bytes, at.SHEETS.last);
  await pause(1);
  const pages = { ...first, ...middle, ...last };
  refuseMovedCells(pages);
  return filingOf(pages, version);
}

/** After an inserted or deleted row, every address would name the wrong figure. */
function refuseMovedCells(pages: Pages): void {
  for (const { sheet, cell, mark, near } of at.LANDMARKS) {
    const { address, text } = pages[sheet].cell(cell);
    if (text === mark || !pages[sheet].cells(near).some((entry) => entry.text === mark)) continue;
    throw new FileError(
      t(
        `Rows or columns were inserted or deleted: ${address} should hold ${mark}. Ask the supplier to fill in an unchanged template.`,
        `模板中插入或删除过行或列：${address} 应为 ${mark}。请供应商使用未经改动的模板重新填写。`,
        `行または列が挿入・削除されています（${address} は ${mark} のはずです）。未変更のテンプレートへの記入を供給者に依頼してください。`,
      ),
    );
  }
}

function versionOf({ address, value, number }: Entry): string {
  const version = at.VERSIONS.get(number);
  if (version) return version;
  const holds = `${address} = ${showCell(value)}`;
  throw new FileError(
    t(
      `This version of the Commission's template cannot be read (${holds}). Ask the supplier for version 2.1 or 2.1.1.`,
      `无法读取此版本的欧盟委员会模板（${holds}）。请向供应商索取 2.1 或 2.1.1 版。`,
      `このバージョンの欧州委員会テンプレートは読み込めません（${holds}）。供給者にバージョン 2.1 または 2.1.1 を依頼してください。`,
    ),
  );
}

function each<T>(count: number, read: (place: number) => T): T[] {
  return Array.from({ length: count }, (_, place) => read(place));
}

function figuresOf<K extends string>(
  row: Record<NoInfer<K>, Entry>,
  ids: Record<K, string>,
): Entry[] {
  return (Object.keys(ids) as K[]).map((id) => row[id]);
}

function slotInputs({ nameCell, amounts, sent }: Slot): Entry[] {
  return [nameCell, ...amounts, ...sent.map(({ mass }) => mass)];
}

function filingOf(pages: Pages, version: string): Filing {
  const { installation, emissions, totals } = pages;
  const unused: Unused[] = [];
  function inUse<T>(rows: T[], parts: (row: T) => [key: Entry, ...inputs: Entry[]]): T[] {
    return rows.filter((row) => {
      const [key, ...inputs] = parts(row);
      if (key.isBlank) unused.push({ key, inputs });
      return !key.isBlank;
    });
  }

  const processes = inUse(
    each(at.COUNTS.processes, (place) => readProcess(pages, place)),
    (row) => [row.category, ...slotInputs(row), ...figuresOf(row, at.PROCESS_FIGURES)],
  );
  const categories = pages.codes.cells(at.CN_LIST.categories);
  const codes = pages.codes.cells(at.CN_LIST.codes);
  return {
    version,
    lists: readLists(pages.constants),
    period: installation.named(at.PERIOD),
    identity: installation.named(at.IDENTITY),
    goods: each(at.COUNTS.goods, (place) => ({
      category: installation.cell(at.GOOD.category, place),
      routes: installation.cells(at.GOOD.routes, place),
    })).filter(({ category }) => !category.isBlank),
    streams: inUse(
      each(at.COUNTS.streams, (place) => emissions.named(at.STREAM, place)),
      (row) => [row.method, ...figuresOf(row, at.STREAM_FIGURES), row.name],
    ),
    pfc: inUse(
      each(at.COUNTS.pfc, (place) => emissions.named(at.PFC, place)),
      (row) => [row.method, ...figuresOf(row, at.PFC_FIGURES)],
    ),
    measured: inUse(
      each(at.COUNTS.measured, (place) => emissions.named(at.MEASURED, place)),
      (row) => [row.gas, ...figuresOf(row, at.MEASURED_FIGURES), row.name],
    ),
    gases: {
      storedSums: totals.named(at.GAS_SUMS),
      overrides: totals.named(at.GAS_SUMS, 1),
      storedResults: totals.named(at.GAS_SUMS, 2),
    },
    totals: totals.named(at.TOTALS),
    processes,
    precursors: inUse(
      each(at.COUNTS.precursors, (place) => readPrecursor(pages, place)),
      (row) => [row.category, ...slotInputs(row), ...figuresOf(row, at.PRECURSOR_FIGURES)],
    ),
    products: inUse(
      each(at.COUNTS.products, (place) => readProduct(pages.products, place, processes)),
      (row) => [row.process, row.cn, row.name],
    ),
    unused,
    codes: new Map(codes.flatMap(({ text }, row) => (text ? [[text, categories[row]]] : []))),
  };
}

function identify(
  page: Page,
  cells: Record<"category" | "name", string>,
  letters: string,
  place: number,
): Pick<Slot, "id" | "place" | "name" | "nameCell" | "category"> {
  const id = `${letters}${place + 1}`;
  const [category, nameCell] = [page.cell(cells.category, place), page.cell(cells.name, place)];
  const name = nameCell.isBlank ? `${id} - ${category.typed}` : nameCell.typed;
  return { id, place, name, nameCell, category };
}

function readProcess({ installation, processes, matrix }: Pages, place: number): Process {
  const down = place * at.PROCESS_ROWS;
  return {
    ...identify(installation, at.PROCESS_SLOT, "P", place),
    ...processes.named(at.PROCESS, down),
    ...matrix.named(at.PER_TONNE, place),
    included: installation.cells(at.PROCESS_SLOT.included, place),
    amounts: processes.cells(at.PROCESS_RANGES.made, down),
    routes: processes.cells(at.PROCESS_RANGES.routes, down),
    // The nine rows are the other slots: a process skips itself.
    sent: processes
      .cells(at.PROCESS_RANGES.sent, down)
      .map((mass, row) => ({ to: row < place ? row : row + 1, mass })),
  };
}

function readPrecursor({ installation, precursors }: Pages, place: number): Precursor {
  const down = place * at.PRECURSOR_ROWS;
  return {
    ...identify(installation, at.PRECURSOR_SLOT, "PP", place),
    ...precursors.named(at.PRECURSOR, down),
    country: installation.cell(at.PRECURSOR_SLOT.country, place),
    amounts: precursors.cells(at.PRECURSOR_RANGES.bought, down),
    routes: precursors.cells(at.PRECURSOR_RANGES.routes, down),
    sent: precursors.cells(at.PRECURSOR_RANGES.sent, down).map((mass, to) => ({ to, mass })),
  };
}

function readProduct(page: Page, place: number, processes: readonly Process[]): Product {
  const cells = page.named(at.PRODUCT, place);
  const { typed, text } = cells.process;
  return {
    ...cells,
    maker:
      processes.find(({ name }) => isSameName(name, typed)) ??
      processes.find(({ name }) => isSameName(name.trim(), text)),
    metal: page.named(at.METAL, place),
    mineral: page.named(at.MINERAL, place),
  };
}

/** As the workbook compares names: only case is ignored. */
function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** The other processes and precursors that the workbook cannot tell from this one. */
export function namesakes(slot: Slot, { processes, precursors }: Filing): Slot[] {
  const all = [...processes, ...precursors];
  return all.filter((other) => other !== slot && isSameName(other.name, slot.name));
}
