import type { Family } from "../../../core";

/** The rules that apply from 2026, from a CN code to the cost of certificates. */
export const definitive: Pick<Family, "functions" | "tables"> = { functions: [], tables: [] };
