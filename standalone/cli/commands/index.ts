import type { Command } from "../command";
import { evalCommand } from "./eval";
import { serveCommand } from "./serve";

/** In the order that help lists them. */
export const commands: readonly Command[] = [evalCommand, serveCommand];
