import { help as aluminium } from "./aluminium.help";
import { help as cement } from "./cement.help";
import { help as combustion } from "./combustion.help";
import { help as defaults } from "./defaults.help";
import { help as intensityAllowance } from "./intensity-allowance.help";
import { help as measurements } from "./measurements.help";
import { help as position } from "./position.help";
import { help as powerAllowance } from "./power-allowance.help";
import { help as powerUnit } from "./power-unit.help";
import { help as steel } from "./steel.help";

export const help = {
  ...aluminium,
  ...cement,
  ...combustion,
  ...defaults,
  ...intensityAllowance,
  ...measurements,
  ...position,
  ...powerAllowance,
  ...powerUnit,
  ...steel,
};
