import type { Input } from "../src/core";

/** `address` is the calling cell as Excel names it: "Sheet1!B2". */
export type CallListener = (address: string, name: string, args: Input[]) => void;

const listeners = new Set<CallListener>();

/** Nothing is kept while nobody listens. */
export function reportCall(address: string | undefined, name: string, args: Input[]): void {
  if (listeners.size === 0 || !address) return;
  for (const listener of listeners) listener(address, name, args);
}

/** Returns the function that stops listening. */
export function listenToCalls(listener: CallListener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
