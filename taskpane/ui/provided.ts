import { type Context, use } from "react";

/** The value of a context that has no meaningful default. */
export function useProvided<T>(context: Context<T | undefined>): T {
  const value = use(context);
  if (value === undefined) throw new Error("This component must be inside the pane.");
  return value;
}
