import type { Bridge } from "../../../cbam/templates/report/bridge";
import { aluminiumBridge } from "./aluminium";
import { cementBridge } from "./cement";
import { steelBridge } from "./steel";

/** How a CBAM emissions report starts from each sector's. */
export const bridges: readonly Bridge[] = [cementBridge, steelBridge, aluminiumBridge];
