import { help as carbonates } from "./carbonates.help";
import { help as combustion } from "./combustion.help";
import { help as crossCheck } from "./cross-check.help";
import { help as defaults } from "./defaults.help";
import { help as flares } from "./flares.help";
import { help as gasCarbon } from "./gas-carbon.help";
import { help as purchased } from "./purchased.help";
import { help as recovery } from "./recovery.help";
import { help as steam } from "./steam.help";
import { help as total } from "./total.help";
import { help as wastewater } from "./wastewater.help";

export const help = {
  ...carbonates,
  ...combustion,
  ...crossCheck,
  ...defaults,
  ...flares,
  ...gasCarbon,
  ...purchased,
  ...recovery,
  ...steam,
  ...total,
  ...wastewater,
};
