/** What a user reads about a function. It loads on request, so that no cell waits for it. */
import type { Input, Value } from "./cells";
import type { Definition, Rows } from "./define";
import type { Text } from "./text";

export interface Example {
  args: readonly Input[];
  /** Worked out apart from the product. For a table, its first rows are enough. */
  result: Value | Rows;
}

export interface Help<ArgumentName extends string = string> {
  /** One sentence, with the result's unit. Excel shows it while the user types. */
  summary: Text;
  args: Readonly<Record<ArgumentName, Text>>;
  /** Traps, our own choices, and what exactly is unconfirmed. */
  notes?: readonly Text[];
  /** Further words that should find it in a search, in any language. */
  keywords?: readonly string[];
  example: Example;
}

export type HelpByName<Name extends string = string> = Readonly<Record<Name, Help>>;

/** The help of every function that a module exports. A missing function or argument does not compile. */
export type HelpOf<Module> = {
  readonly [D in Extract<Module[keyof Module], Definition> as D["name"]]: Help<
    D["parameters"][number]["name"]
  >;
};
