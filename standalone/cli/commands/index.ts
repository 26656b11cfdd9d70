import type { Command } from "../command";
import { cbamCheckCommand } from "./cbam-check";
import { cemsCommand } from "./cems";
import { evalCommand } from "./eval";
import { recalcCommand } from "./recalc";
import { serveCommand } from "./serve";
import { templateCommand } from "./template";

/** In the order that help lists them. */
export const commands: readonly Command[] = [
  evalCommand,
  templateCommand,
  cemsCommand,
  cbamCheckCommand,
  recalcCommand,
  serveCommand,
];
