import { type Attribution, type Source, attribute, purchase } from "./attribution";
import { Chain } from "./chain";
import { type Emissions, recomputeEmissions } from "./emissions";
import type { Filing, Precursor } from "./filing";
import type { Findings } from "./findings";
import { type ProductResult, recomputeProduct } from "./products";

/** A supplier's file, and what our functions make of its inputs. */
export interface Recomputed {
  filing: Filing;
  emissions: Emissions;
  processes: Attribution[];
  precursors: Source<Precursor>[];
  products: ProductResult[];
}

export function recompute(filing: Filing, findings: Findings): Recomputed {
  const emissions = recomputeEmissions(filing, findings);
  const processes = filing.processes.map((each) => attribute(each, filing, findings));
  const precursors = filing.precursors.map((each) => purchase(each, filing, findings));
  const chain = new Chain(processes, precursors, findings);
  const products = filing.products.map((each) => recomputeProduct(each, processes, chain, filing));
  return { filing, emissions, processes, precursors, products };
}
