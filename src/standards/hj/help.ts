import { help as oxygen } from "./oxygen.help";
import { help as accuracy } from "./performance/accuracy.help";
import { help as converter } from "./performance/converter.help";
import { help as correlation } from "./performance/correlation.help";
import { help as deviations } from "./performance/deviations.help";
import { help as factors } from "./performance/factors.help";
import { help as indication } from "./performance/indication.help";
import { help as limits } from "./performance/limits.help";
import { help as precision } from "./performance/precision.help";
import { help as velocity } from "./performance/velocity.help";
import { help as means } from "./series/means.help";
import { help as periodStat } from "./series/period-stat.help";
import { help as screening } from "./series/screening.help";
import { help as totals } from "./series/totals.help";
import { help as stack } from "./stack.help";
import { help as units } from "./units.help";

export const help = {
  ...oxygen,
  ...accuracy,
  ...converter,
  ...correlation,
  ...deviations,
  ...factors,
  ...indication,
  ...limits,
  ...precision,
  ...velocity,
  ...means,
  ...periodStat,
  ...screening,
  ...totals,
  ...stack,
  ...units,
};
