import { help as activity } from "./activity.help";
import { help as attribution } from "./attribution.help";
import { help as carbon } from "./carbon.help";
import { help as cems } from "./cems.help";
import { help as chp } from "./chp.help";
import { help as clinker } from "./clinker.help";
import { help as benchmarks } from "./definitive/benchmarks.help";
import { help as certificates } from "./definitive/certificates.help";
import { help as defaultValues } from "./definitive/default-values.help";
import { help as embedded } from "./definitive/embedded.help";
import { help as forecast } from "./definitive/forecast.help";
import { help as freeAllocation } from "./definitive/free-allocation.help";
import { help as holding } from "./definitive/holding.help";
import { help as importLines } from "./definitive/import-lines.help";
import { help as position } from "./definitive/position.help";
import { help as price } from "./definitive/price.help";
import { help as scope } from "./definitive/scope.help";
import { help as fuelMix } from "./fuel-mix.help";
import { help as heat } from "./heat.help";
import { help as lookups } from "./lookups.help";
import { help as measurement } from "./measurement.help";
import { help as pfc } from "./pfc.help";
import { help as see } from "./see.help";
import { help as streams } from "./streams.help";
import { help as uncertainty } from "./uncertainty.help";

export const help = {
  ...activity,
  ...attribution,
  ...carbon,
  ...cems,
  ...chp,
  ...clinker,
  ...benchmarks,
  ...certificates,
  ...defaultValues,
  ...embedded,
  ...forecast,
  ...freeAllocation,
  ...holding,
  ...importLines,
  ...position,
  ...price,
  ...scope,
  ...fuelMix,
  ...heat,
  ...lookups,
  ...measurement,
  ...pfc,
  ...see,
  ...streams,
  ...uncertainty,
};
