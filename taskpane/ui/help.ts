import { use } from "react";
import { loadHelp } from "../../src/catalogue";
import type { HelpByName } from "../../src/core";

/** Every function's help. The view shows that it is waiting until the help has loaded. */
export function useHelp(): HelpByName {
  return use(loadHelp());
}
