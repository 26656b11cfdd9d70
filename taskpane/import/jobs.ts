import type { ComponentType } from "react";
import type { Text } from "../../src/core";

export interface Job {
  id: string;
  title: Text;
  /** One sentence: what goes in and what comes out. */
  summary: Text;
  /** Shown under the title and summary. */
  Content: ComponentType;
}

/** What the Import tab offers, in order. Each loads when it is opened. */
export const JOBS: readonly Job[] = [];
