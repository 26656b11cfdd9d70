import { help as convert } from "./convert.help";
import { help as gwp } from "./gwp.help";
import { help as instruments } from "./instruments.help";
import { help as monteCarlo } from "./monte-carlo.help";
import { help as rounding } from "./rounding.help";
import { help as steam } from "./steam.help";
import { help as uncertainty } from "./uncertainty.help";

export const help = {
  ...convert,
  ...gwp,
  ...instruments,
  ...monteCarlo,
  ...rounding,
  ...steam,
  ...uncertainty,
};
