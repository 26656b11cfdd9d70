import type { Cell, Input } from "./cells";
import type { Kind } from "./kind";
import { Range, Unread } from "./range";

/** One argument of a function. `T` is what `compute` receives. */
export interface Argument<T> {
  readonly shape: "single" | "range";
  readonly kind: Kind<unknown>;
  /** Makes the reader of this argument. A single argument is handed one cell. */
  readonly reader: (name: string) => (input: Input) => T;
}

/** One value, read before `compute` runs. */
export function single<T>(kind: Kind<T>): Argument<T> {
  return { shape: "single", kind, reader: () => kind.read as (input: Input) => T };
}

/** One value that `compute` reads itself: it is not always used, or other arguments decide its kind. */
export function unread<T>(kind: Kind<T>): Argument<Unread<T>> {
  const reader = (argument: string): ((input: Input) => Unread<T>) => {
    const place = { argument };
    return (input) => new Unread(input as Cell, kind, place);
  };
  return { shape: "single", kind, reader };
}

/** A column, row or block. */
export function range<T>(kind: Kind<T>): Argument<Range<T>> {
  return { shape: "range", kind, reader: (name) => (input) => Range.of(name, kind, input) };
}

/** A range of amounts that are added row by row: a single one beside longer ranges must be 0. */
export function amounts<T>(kind: Kind<T>): Argument<Range<T>> {
  return { ...range(kind), reader: (name) => (input) => Range.of(name, kind, input, true) };
}
