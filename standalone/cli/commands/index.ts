import type { Command } from "../command";
import { cbamCheckCommand } from "./cbam-check";
import { cbamFillCommand } from "./cbam-fill";
import { cemsCommand } from "./cems";
import { customsCommand } from "./customs";
import { evalCommand } from "./eval";
import { recalcCommand } from "./recalc";
import { serveCommand } from "./serve";
import { templateCommand } from "./template";

/** In the order that help lists them. */
export const commands: readonly Command[] = [
  evalCommand,
  templateCommand,
  cemsCommand,
  customsCommand,
  cbamCheckCommand,
  cbamFillCommand,
  recalcCommand,
  serveCommand,
];
