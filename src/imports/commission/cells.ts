/** The cells of a supplier's file, each of which knows its address. */
import { type Sheet as FileSheet, readXlsx } from "hucre/xlsx";
import { type Value, isBlank, isErrorCell, parseNumber, t } from "../../core";
import { FileError, asFileError } from "../../files/file-error";
import { readCells } from "../../files/read-cells";
import { Names } from "../../files/read-formulas";
import { areaName, parseReference } from "../../sheets/address";

/** Holds every cell that is read. A stray cell far beyond it must not cost a row for each row between. */
const READ = { range: "A1:AV1000", maxRows: 1000 };

export class Entry {
  constructor(
    /** "D_Processes!L54" */
    readonly address: string,
    /** An error is its text, such as "#N/A". */
    readonly value: Value | null,
    /** It holds a formula whose result was never stored. */
    readonly uncalculated: boolean,
  ) {}

  get isBlank(): boolean {
    return isBlank(this.value);
  }

  /** As typed, spaces kept. */
  get typed(): string {
    return String(this.value ?? "");
  }

  get text(): string {
    return this.typed.trim();
  }

  /** Undefined if it is blank, and NaN if it spells no number. */
  get number(): number | undefined {
    if (this.uncalculated) return NaN;
    if (this.isBlank) return undefined;
    if (typeof this.value === "number") return this.value;
    const spelled = parseNumber(this.typed);
    return typeof spelled === "object" && !spelled.percent ? spelled.value : NaN;
  }

  /** Its number, where a blank counts as 0. */
  get amount(): number {
    return this.number ?? 0;
  }
}

export type Entries<Addresses> = Record<keyof Addresses, Entry>;

/** One sheet. `down` moves an address from the first row or slot to a later one. */
export class Page {
  constructor(
    private readonly name: string,
    private readonly valueAt: (row: number, column: number) => Value | null,
    private readonly hasFormula: (row: number, column: number) => boolean,
  ) {}

  cells(range: string, down = 0): Entry[] {
    const area = parseReference(range, this.name);
    if (!area) throw new RangeError(`${range} is no address`);
    return Array.from({ length: area.height * area.width }, (_, at) => {
      const row = area.row + down + Math.floor(at / area.width);
      const column = area.column + (at % area.width);
      const address = `${this.name}!${areaName({ row, column, height: 1, width: 1 })}`;
      const value = this.valueAt(row, column);
      return new Entry(address, value, value === null && this.hasFormula(row, column));
    });
  }

  cell(address: string, down = 0): Entry {
    return this.cells(address, down)[0];
  }

  named<A extends Readonly<Record<string, string>>>(addresses: A, down = 0): Entries<A> {
    const pairs = Object.entries(addresses).map(([id, address]) => [id, this.cell(address, down)]);
    return Object.fromEntries(pairs);
  }
}

/** Unpacks and parses only the sheets asked for, by their ids. Rejects with a FileError. */
export async function readPages<Id extends string>(
  bytes: Uint8Array,
  names: Readonly<Record<Id, string>>,
): Promise<Record<Id, Page>> {
  try {
    const wanted = Object.values(names);
    const { sheets } = await readXlsx(bytes, {
      ...READ,
      sheets: ({ name }) => wanted.includes(name),
    });
    const pages = Object.entries<string>(names).map(([id, name]) => {
      const sheet = sheets.find((each) => each.name === name);
      if (!sheet) throw noSuchSheet(name);
      return [id, pageOf(sheet)];
    });
    return Object.fromEntries(pages);
  } catch (thrown) {
    throw asFileError(thrown);
  }
}

function pageOf(sheet: FileSheet): Page {
  const { values } = readCells(sheet, [], new Names([], []), false).stored;
  return new Page(
    sheet.name,
    (row, column) => {
      const value = values[row]?.[column] ?? null;
      return isErrorCell(value) ? value.error : value;
    },
    (row, column) => sheet.cells?.get(`${row},${column}`)?.formula !== undefined,
  );
}

function noSuchSheet(name: string): FileError {
  return new FileError(
    t(
      `The workbook has no sheet "${name}", so it is not the Commission's CBAM communication template for installations. Ask the supplier for the whole file.`,
      `工作簿中没有“${name}”工作表，不是欧盟委员会的 CBAM 设施信息沟通模板。请向供应商索取完整文件。`,
      `ブックに「${name}」シートがないため、欧州委員会の CBAM 施設向けコミュニケーションテンプレートではありません。供給者にファイル全体を依頼してください。`,
    ),
  );
}
