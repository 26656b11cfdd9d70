import { help as baseline } from "./baseline.help";
import { help as corrections } from "./corrections.help";
import { help as credited } from "./credited.help";
import { help as factors } from "./factors.help";
import { help as flare } from "./flare.help";
import { help as heat } from "./heat.help";
import { help as pressure } from "./pressure.help";
import { help as reductions } from "./reductions.help";

export const help = {
  ...baseline,
  ...corrections,
  ...credited,
  ...factors,
  ...flare,
  ...heat,
  ...pressure,
  ...reductions,
};
