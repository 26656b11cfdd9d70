import type { Bridge } from "../../../cbam/templates/report/bridge";
import { cementBridge } from "./cement";

/** How a CBAM emissions report starts from each sector's. */
export const bridges: readonly Bridge[] = [cementBridge];
