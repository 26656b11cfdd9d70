import { benchmark } from "./benchmarks";
import { certificates } from "./certificates";
import { defaultValue } from "./default-values";
import { precursorAverage, seePerTonne } from "./embedded";
import { forecast } from "./forecast";
import { sefa, sefaDefault, yearFactors } from "./free-allocation";
import { holding } from "./holding";
import { importLines } from "./import-lines";
import { position } from "./position";
import { price } from "./price";
import { good, inScope, threshold } from "./scope";
import { benchmarks, countries, defaultValues, prices, routes, scope, years } from "./tables";

/** The rules that apply from 2026, from a CN code to the cost of certificates. */
export const definitive = {
  functions: [
    inScope,
    good,
    threshold,
    defaultValue,
    precursorAverage,
    seePerTonne,
    yearFactors,
    benchmark,
    sefaDefault,
    sefa,
    price,
    certificates,
    importLines,
    holding,
    position,
    forecast,
  ],
  tables: [scope, defaultValues, benchmarks, years, prices, routes, countries],
};
