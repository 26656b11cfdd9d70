/** The Commission's empty workbook: its drop-downs, and the cells to be written into it. */
import { type Text, type Value, foldKey, t } from "../../../core";
import { FileError } from "../../../files/file-error";
import { type CellAddress, parseReference } from "../../../sheets/address";
import { originKey } from "../../../standards/cbam/definitive/tables";
import { goods } from "../../../standards/cbam/tables";
import type { Watcher } from "../../pace";
import { type Entry, readPages } from "../cells";
import { type Filing, readFiling } from "../filing";
import * as at from "../layout";
import { CATEGORIES, type List } from "../lists";

const SHEETS = { ...at.SHEETS.first, ...at.SHEETS.middle, ...at.SHEETS.last };
const CATEGORY_IDS = Object.values(CATEGORIES);

const FOREIGN = t(
  "This is not the Commission's CBAM communication template for installations, version 2.1 or 2.1.1, as published.",
  "这不是欧盟委员会发布的 CBAM 设施信息沟通模板（2.1 或 2.1.1 版）。",
  "欧州委員会が公表した CBAM 施設向けコミュニケーションテンプレート（バージョン 2.1 または 2.1.1）ではありません。",
);

function filled(address: string): FileError {
  return new FileError(
    t(
      `The Commission's workbook is not empty: ${address} is filled in. Take a blank one, so that no figure of another report stays in it.`,
      `欧盟委员会的工作簿不是空白的：${address} 已有内容。请使用空白模板，以免残留其他报告的数据。`,
      `欧州委員会のブックが空ではありません（${address} に入力があります）。他の報告の数値が残らないよう、未記入のものを使ってください。`,
    ),
  );
}

function firstTyped(filing: Filing): Entry | undefined {
  const { period, identity, goods, streams, pfc, measured, gases, totals } = filing;
  return [
    ...[period, identity, gases.overrides, totals].flatMap((cells) => Object.values<Entry>(cells)),
    ...[...goods, ...filing.processes, ...filing.precursors].map(({ category }) => category),
    ...[...streams, ...pfc].map(({ method }) => method),
    ...measured.map(({ gas }) => gas),
    ...filing.products.map(({ process }) => process),
    ...filing.unused.flatMap(({ inputs }) => inputs),
  ].find((entry) => !entry.isBlank && entry !== totals.storedDirect);
}

export class Blank {
  readonly writes: { cell: CellAddress; value: Value }[] = [];
  /** What does not fit, or needs the user's eye. */
  readonly remarks: Text[] = [];

  private constructor(
    readonly filing: Filing,
    private readonly words: Record<
      "routes" | "codes" | "countries" | "direct" | "agents",
      string[]
    >,
  ) {}

  /** Rejects with a FileError. */
  static async open(bytes: Uint8Array, watcher: Watcher): Promise<Blank> {
    const filing = await readFiling(bytes, watcher).catch((thrown) => {
      throw thrown instanceof FileError ? new FileError(FOREIGN, { cause: thrown }) : thrown;
    });
    const { constants, installation } = at.SHEETS.first;
    const pages = await readPages(bytes, { constants, installation, lists: at.CODE_LISTS.sheet });
    const verifier = Object.values(pages.installation.named(at.VERIFIER));
    const typed = firstTyped(filing) ?? verifier.find((entry) => !entry.isBlank);
    if (typed) throw filled(typed.address);
    const texts = (entries: Entry[]): string[] => entries.map(({ typed }) => typed);
    return new Blank(filing, {
      routes: texts(pages.constants.cells(at.ROUTES.cells)),
      agents: texts(pages.constants.cells(at.REDUCING_AGENTS)),
      direct: texts(pages.installation.cells(at.ONLY_DIRECT)),
      codes: texts(pages.lists.cells(at.CODE_LISTS.codes)),
      countries: texts(pages.lists.cells(at.CODE_LISTS.countries)),
    });
  }

  /** `place` counts along a range such as "L16:L23". */
  put(
    sheet: keyof typeof SHEETS,
    address: string,
    down: number,
    value: Value | undefined,
    place = 0,
  ): void {
    const area = parseReference(address, SHEETS[sheet]);
    if (!area || value === undefined || value === "") return;
    const [row, column] = [
      area.row + down + Math.floor(place / area.width),
      area.column + (place % area.width),
    ];
    this.writes.push({ cell: { sheet: area.sheet, row, column }, value });
  }

  /** Each of `values` that has an address. */
  putAll(
    sheet: keyof typeof SHEETS,
    addresses: Readonly<Record<string, string>>,
    down: number,
    values: Readonly<Record<string, unknown>>,
  ): void {
    for (const [id, address] of Object.entries(addresses))
      this.put(sheet, address, down, values[id] as Value | undefined);
  }

  /** The rows that have room. The others are remarked on. */
  within<Row>(
    rows: readonly Row[],
    room: number,
    sheet: keyof typeof SHEETS,
    nameOf: (row: Row) => unknown,
  ): Row[] {
    const left = rows.slice(room).map(nameOf).join(", ");
    if (left) {
      this.remarks.push(
        t(
          `${SHEETS[sheet]} has room for ${room} here. These are left out, so its results are not whole: ${left}.`,
          `${SHEETS[sheet]} 此处只能容纳 ${room} 项。以下各项未写入，因此其结果不完整：${left}。`,
          `${SHEETS[sheet]} のこの欄は ${room} 件までです。次の項目は転記しておらず、結果は不完全です：${left}。`,
        ),
      );
    }
    return rows.slice(0, room);
  }

  /** An entry as the workbook's drop-down has it. */
  listed(list: keyof Filing["lists"], meaning: string | undefined): string | undefined {
    return this.orRemark(meaning, (this.filing.lists[list] as List<string>).wordFor(meaning ?? ""));
  }

  category(name: string | undefined): string | undefined {
    return this.orRemark(name, this.filing.lists.category.words[categoryPlace(name)]);
  }

  /** The routes that the workbook lists for a category. */
  routes(category: string | undefined): string[] {
    const first = categoryPlace(category) * at.ROUTES.each;
    return first < 0
      ? []
      : this.words.routes
          .slice(first, first + at.ROUTES.each)
          .filter((route) => route && route !== "n.a.");
  }

  get onlyDirect(): string {
    return this.words.direct[0];
  }

  reducingAgent(name: string | undefined): string | undefined {
    return this.orRemark(
      name,
      this.words.agents.find((each) => foldKey(each) === foldKey(name ?? "")),
    );
  }

  country(typed: string | undefined, as: "codes" | "countries"): string | undefined {
    const { codes, countries } = this.words;
    const named = [codes, countries]
      .map((list) => list.findIndex((each) => foldKey(each) === foldKey(typed ?? "")))
      .find((found) => found >= 0);
    const id = originKey.find(typed ?? "")?.text("id");
    return this.orRemark(typed, this.words[as][named ?? (id ? codes.indexOf(id) : -1)]);
  }

  private orRemark(typed: string | undefined, word: string | undefined): string | undefined {
    if (!typed || word) return typed ? word : undefined;
    this.remarks.push(
      t(
        `"${typed}" is in none of the workbook's drop-downs, so its cell is left empty.`,
        `工作簿的下拉列表中没有“${typed}”，该单元格留空。`,
        `「${typed}」はブックのドロップダウンにないため、そのセルは空欄です。`,
      ),
    );
    return undefined;
  }
}

/** Where one of our categories stands in the workbook's list, which has one for the three alloys. */
function categoryPlace(name: string | undefined): number {
  const key = foldKey(name ?? "");
  const id = goods.rows().find(({ label }) => foldKey(label.en) === key)?.id;
  if (id === undefined) return Object.keys(CATEGORIES).findIndex((each) => foldKey(each) === key);
  return CATEGORY_IDS.findIndex((each) => each === (/^fe(mn|cr|ni)$/.test(id) ? undefined : id));
}
