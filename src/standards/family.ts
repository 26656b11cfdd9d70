import type { Definition, HelpByName, Table, Text } from "../core";
import type { Form } from "../sheets/form";

/** The functions, tables and templates of one standard. */
export interface Family<Name extends string = string> {
  /** The prefix of its function names; in small letters, its folder. */
  id: string;
  /** Its place in every list of the families, from 1. */
  place: number;
  title: Text;
  /** What holds for all its functions: status, edition, what was not seen. */
  notes: readonly Text[];
  functions: readonly Definition<Name>[];
  tables: readonly Table[];
  /** These two load on request, so that no cell waits for them. */
  help: () => Promise<{ help: HelpByName<NoInfer<Name>> }>;
  templates: () => Promise<{ templates: readonly Form[] }>;
}

/** A family whose help lacks one of its functions does not compile. */
export function defineFamily<Name extends string>(family: Family<Name>): Family {
  return family;
}
