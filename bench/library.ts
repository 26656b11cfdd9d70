import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Library from "../src/library";

/** The built library, as a program gets it. */
export const { call } = createRequire(__filename)(resolve(".")) as typeof Library;
