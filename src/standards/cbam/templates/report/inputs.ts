import type { QUALITY } from "./balances";
import type { ELECTRICITY_SOURCES } from "./electricity";
import type { IDENTITY, PLAN, VERIFIER } from "./installation";
import type { METAL_PARAMETERS, MINERAL_PARAMETERS } from "./parameters";
import type { LOT_SOURCES } from "./precursors";
import type { AMOUNT_UNITS, EF_UNITS, GASES, PFC_METHODS, STREAM_METHODS } from "./streams";

type Texts<K extends string> = Record<K, string>;
type Numbers<K extends string> = Record<K, number>;
type Choice<K extends string, L extends readonly string[]> = Record<K, L[number]>;
/** Any cell may be left blank: the form marks what it lacks. */
type Cells<T> = { readonly [K in keyof T]?: T[K] };
type Rows<T> = readonly Cells<T>[];

/**
 * What `emissionsReport.build({ inputs })` takes. Rows refer to each other by `id`, so names may
 * repeat. A row without one has its table's letters and its place: G1, P1, PP1, C1, N1.
 * Percentages are fractions, masses tonnes, and a `category` is an English name in goods.csv.
 */
export type ReportInputs = Cells<
  Texts<
    keyof (typeof IDENTITY & typeof VERIFIER & typeof PLAN & typeof QUALITY) | "justification"
  > &
    /** A date serial, or "2026-01-01". */
    Record<"start" | "end", string | number> &
    Numbers<
      "fuelForGoods" | "fuelForElectricity" | "fuelForOthers" | "siteIndirect" | "otherEmissions"
    > & {
      goods: Rows<Texts<"id" | "category" | `route${1 | 2 | 3 | 4 | 5 | 6}`>>;
      /** `included` names a joint process's other categories; `route` is a benchmark's, A to L. */
      processes: Rows<Texts<"id" | "category" | "included" | "name" | "cn" | "route">>;
      precursors: Rows<Texts<"id" | "category" | "country" | "route" | "name">>;
      streams: Rows<
        Texts<"name"> &
          Choice<"method", typeof STREAM_METHODS> &
          Choice<"unit", typeof AMOUNT_UNITS> &
          Choice<"efUnit", typeof EF_UNITS> &
          Numbers<"amount" | "ncv" | "ef" | "carbon" | "oxidation" | "conversion" | "biomass">
      >;
      pfc: Rows<
        Texts<"technology"> &
          Choice<"method", typeof PFC_METHODS> &
          Numbers<"amount" | "frequency" | "duration" | "slope" | "c2f6Fraction" | "collection"> &
          Numbers<"overvoltage" | "currentEfficiency" | "coefficient">
      >;
      measured: Rows<
        Texts<"name"> &
          Choice<"gas", typeof GASES> &
          Numbers<"biomass" | "concentration" | "hours" | "flow">
      >;
      /** A row for each process and route. */
      production: Rows<
        Texts<"process" | "route"> & Numbers<"amount" | "content" | "market" | "nonCbam">
      >;
      /** Between processes. Both must have production. */
      flows: Rows<Texts<"consumer" | "source"> & Numbers<"mass">>;
      /** One row for each process. `direct` is DirEm*; an amount above 0 needs its factor. */
      attribution: Rows<
        Texts<"process"> &
          Numbers<
            "direct" | "gasIn" | "gasOut" | `${"heatIn" | "heatOut" | "powerOut"}${"" | "Factor"}`
          >
      >;
      electricity: Rows<
        Texts<"process" | "country"> &
          Choice<"source", typeof ELECTRICITY_SOURCES> &
          Choice<"basis", ["Actual", "Default"]> &
          Numbers<"amount" | "factor">
      >;
      /** At least one for each precursor, with a `source` and a `mass` above 0, which is its weight. */
      lots: Rows<
        Texts<"precursor" | "installation" | "cn" | "origin"> &
          Choice<"source", typeof LOT_SOURCES> &
          Numbers<
            "year" | "mass" | "other" | "direct" | "indirect" | "sefa" | "electricity" | "factor"
          >
      >;
      /** Purchased precursors consumed by processes. */
      uses: Rows<Texts<"precursor" | "process"> & Numbers<"mass">>;
      compositions: Rows<
        Texts<"id" | "process" | "name"> & Numbers<"lowest" | "highest" | "content">
      >;
      intermediates: Rows<Texts<"process" | "cn" | "route"> & Numbers<"mass">>;
      products: Rows<Texts<"id" | "process" | "cn" | "name" | "composition">>;
      metals: Rows<Record<"product" | keyof typeof METAL_PARAMETERS, string | number>>;
      minerals: Rows<Record<"product" | keyof typeof MINERAL_PARAMETERS, string | number>>;
    }
>;
