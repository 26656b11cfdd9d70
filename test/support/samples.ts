import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** A folder of the outside files, which docs/testing.md lists. Where it is absent, this says so. */
export function samplesIn(name: string): string | undefined {
  const root = process.env.EMISSION_SAMPLES;
  const folder = root && resolve(root, name);
  if (folder && existsSync(folder)) return folder;
  const why = folder ? `${folder} is missing` : "EMISSION_SAMPLES is not set";
  console.warn(
    `${why}, so what needs the outside files "${name}" is skipped. See docs/testing.md.`,
  );
  return undefined;
}
