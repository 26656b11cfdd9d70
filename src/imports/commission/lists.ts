/** The template's drop-downs. A translated file holds other words in the same places. */
import { foldKey } from "../../core";
import { QUALITY } from "../../standards/cbam/templates/report/balances";
import { INDIRECT_COUNTED } from "../../standards/cbam/templates/report/categories";
import { ELECTRICITY_SOURCES } from "../../standards/cbam/templates/report/electricity";
import {
  AMOUNT_UNITS,
  EF_UNITS,
  GASES,
  PFC_METHODS,
  STREAM_METHODS,
} from "../../standards/cbam/templates/report/streams";
import type { Entry, Page } from "./cells";

/** The goods categories in the template's order, each with its id in our table of goods. */
export const CATEGORIES = {
  Cement: "cement",
  "Cement clinker": "cement_clinker",
  "Calcined clays": "calcined_clay",
  "Aluminous cement": "aluminous_cement",
  "Iron or steel products": "iron_or_steel_products",
  "Crude steel": "crude_steel",
  "Direct reduced iron": "dri",
  "Pig iron": "pig_iron",
  // Three categories in the regulation.
  "Alloys (FeMn, FeCr, FeNi)": undefined,
  "Sintered Ore": "sintered_ore",
  Hydrogen: "hydrogen",
  Ammonia: "ammonia",
  "Nitric acid": "nitric_acid",
  Urea: "urea",
  "Mixed fertilisers": "mixed_fertilisers",
  "Aluminium products": "aluminium_products",
  "Unwrought aluminium": "unwrought_aluminium",
  "Electricity (export to EU)": "electricity",
} as const;

type Category = keyof typeof CATEGORIES;

/** Each list's cells in Parameters_Constants, and what its places mean. */
const LISTS = {
  method: ["B56:D56", STREAM_METHODS],
  unit: ["B23:C23", AMOUNT_UNITS],
  efUnit: ["B47:D47", EF_UNITS],
  pfcMethod: ["B57:C57", PFC_METHODS],
  gas: ["B55:C55", GASES],
  source: ["B69:D69", ["Measured", "Default", "Unknown"]],
  powerSource: ["B15:H15", ELECTRICITY_SOURCES],
  category: ["A89:A106", Object.keys(CATEGORIES) as Category[]],
  aluminiumRoute: ["G105", ["Primary (electrolytic) smelting"]],
  dataQuality: ["B42:F42", QUALITY.dataQuality.input],
  defaultsReason: ["B44:D44", QUALITY.defaultsReason.input],
  assurance: ["B43:E43", QUALITY.assurance.input],
} as const;

export class List<Meaning extends string> {
  /** As the file words them. */
  readonly words: string[];

  constructor(
    cells: readonly Entry[],
    private readonly meanings: readonly Meaning[],
  ) {
    this.words = meanings.map((meaning, at) => cells[at].text || meaning);
  }

  wordFor(meaning: string): string | undefined {
    return this.words[this.meanings.findIndex((each) => foldKey(each) === foldKey(meaning))];
  }

  /** By its place in the file's list. English counts too: it may predate the translation. */
  meaningOf({ text }: Entry): Meaning | undefined {
    const key = foldKey(text);
    const matches = (word: string): boolean => foldKey(word) === key;
    if (!key) return undefined;
    return this.meanings[this.words.findIndex(matches)] ?? this.meanings.find(matches);
  }
}

export type Lists = { [Id in keyof typeof LISTS]: List<(typeof LISTS)[Id][1][number]> };

/** Whether a category's electricity counts from 2026. Undefined if the cell names no category. */
export function countsPower(category: Entry, lists: Lists): boolean | undefined {
  const meaning = lists.category.meaningOf(category);
  return meaning && INDIRECT_COUNTED.includes(CATEGORIES[meaning] ?? "");
}

export function readLists(constants: Page): Lists {
  const lists = Object.entries(LISTS).map(([id, [range, meanings]]) => [
    id,
    new List<string>(constants.cells(range), meanings),
  ]);
  return Object.fromEntries(lists);
}
