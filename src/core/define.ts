import type { Argument } from "./arguments";
import type { Input, Value } from "./cells";
import type { Check } from "./check";

/** A spilled result. A cell with nothing to show is "". */
export type Rows = readonly (readonly Value[])[];

export interface Source {
  /** "Regulation (EU) 2023/1773" */
  standard: string;
  /** "Annex III B.7.1, eq. 20 to 22" */
  clause: string;
  /** The same rule in the act that applies from a later year. */
  successor?: { standard: string; clause: string; from: number };
  check: Check;
}

/** What a verifier holds beside the standard. The words for users are in `Help`. */
interface Statement<Name extends string> {
  /** `FAMILY.NAME`. Once released it never changes, nor do the arguments' order and units. */
  name: Name;
  source: Source;
  /**
   * One line for each equation. Explain puts values in place of the words that name an
   * argument or a `step`, so use those names, and no prose. It shows a line only if its left
   * side was a step, and of `IF(test, a, b)` or `a or b` only the branch taken.
   */
  equation: readonly string[];
  /** The unit of a single result. */
  unit?: string;
}

/**
 * "value": one value; with single arguments only, it spills over ranges.
 * "table": rows. "items": rows, or one value when its last argument, `item`, is given.
 */
export type Returns = "value" | "table" | "items";

type Arguments = Readonly<Record<string, Argument<unknown>>>;
export type ValuesOf<A extends Arguments> = {
  readonly [K in keyof A]: A[K] extends Argument<infer T> ? T : never;
};
type ResultOf<R extends Returns> = { value: Value; table: Rows; items: Value | Rows }[R];

export interface Declaration<
  N extends string,
  A extends Arguments,
  R extends Returns,
> extends Statement<N> {
  /** In the order they are typed, required ones first. */
  args: A;
  returns?: R;
  compute: (args: ValuesOf<A>) => ResultOf<NoInfer<R>>;
}

export interface Parameter<Name extends string = string> extends Argument<unknown> {
  readonly name: Name;
  readonly optional: boolean;
  readonly read: (input: Input) => unknown;
}

/** A worksheet function, as hosts see it. */
export interface Definition<
  Name extends string = string,
  ArgumentName extends string = string,
> extends Statement<Name> {
  readonly parameters: readonly Parameter<ArgumentName>[];
  readonly returns: Returns;
  readonly compute: (args: Record<string, unknown>) => Value | Rows;
}

export function define<N extends string, A extends Arguments, R extends Returns = "value">(
  declaration: Declaration<N, A, R>,
): Definition<N, keyof A & string> {
  const { name, source, equation, unit } = declaration;
  const parameters = Object.entries(declaration.args).map(
    ([key, { shape, kind, reader }]): Parameter<keyof A & string> => {
      const optional = kind.optional ?? false;
      return { name: key, shape, kind, reader, optional, read: reader(key) };
    },
  );
  // Listing every field gives all definitions one shape, which keeps calls fast.
  return {
    name,
    source,
    equation,
    unit,
    parameters,
    returns: declaration.returns ?? "value",
    compute: declaration.compute as Definition["compute"],
  };
}
