import { createContext } from "react";
import { useProvided } from "./provided";

/** Switches to a tab, and tells its view what to show. */
export type Open = (view: string, subject?: string) => void;

export const OpenContext = createContext<Open | undefined>(undefined);

export function useOpen(): Open {
  return useProvided(OpenContext);
}
