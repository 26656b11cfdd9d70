import { help as certified } from "./certified.help";
import { help as fuels } from "./fuels.help";
import { help as grid } from "./grid.help";
import { help as heat } from "./heat.help";
import { help as power } from "./power.help";

export const help = {
  ...certified,
  ...fuels,
  ...grid,
  ...heat,
  ...power,
};
