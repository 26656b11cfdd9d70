/** The lines of a sheet, with their cells read. */
import { type Row as Country, SECONDS_PER_DAY, dateParts, memoise } from "../../core";
import type { Code } from "../../standards/cbam/definitive/codes";
import { eachRow } from "../pace";
import type { Context, Place, Source } from "./context";
import { readDays } from "./dates";
import { codeOf, isElectricity, scopeOfCode } from "./goods";
import { readMasses } from "./masses";
import { type Procedure, procedureOf } from "./procedures";
import type { Doubt, Skip } from "./reasons";
import { textAt, valueAt } from "./rows";

/** What cannot be read is undefined. */
export interface Line extends Place {
  code: string;
  scope?: Code;
  tonnes?: number;
  /** A serial. */
  day?: number;
  year?: number;
  procedure: Procedure;
  /** The rest is filled in as the lines are sifted. */
  origin: string;
  country?: Country;
  returned: boolean;
  skipped?: Skip;
  /** The line that counts in place of a duplicate. */
  twin?: Line;
  faulty?: boolean;
  doubts: readonly Doubt[];
}

const yearOf = memoise((day: number) => dateParts(day * SECONDS_PER_DAY).year);
const procedureIn = memoise((cells: string) =>
  procedureOf(...(cells.split("\n") as [string, string, string])),
);

export async function readLines(
  context: Context,
  source: Source,
  places: readonly Place[],
): Promise<Line[]> {
  const masses = readMasses(context, source, places);
  await context.pause();
  const days = readDays(context, source, places);
  const lines: Line[] = [];
  await eachRow(places.length, context.pause, (at) => {
    const [place, day] = [places[at], days[at]];
    const code = codeOf(valueAt(place, "code"), textAt(place, "taric"));
    const scope = scopeOfCode(code);
    const cells = (["procedure", "previous", "additional"] as const).map((id) => textAt(place, id));
    const procedure = procedureIn(cells.join("\n"));
    lines.push({
      source,
      row: place.row,
      code,
      scope,
      // Its MWh are a supplementary unit, not the net mass.
      tonnes: isElectricity(scope) ? undefined : masses[at],
      day,
      year: day && yearOf(day),
      procedure,
      origin: textAt(place, "origin"),
      country: undefined,
      returned: procedure.returned,
      skipped: undefined,
      doubts: [],
    });
  });
  return lines;
}

export function remaining(lines: readonly Line[]): Line[] {
  return lines.filter(({ skipped }) => !skipped);
}

/** Skips the lines for which no earlier reason applied. */
export function skip(lines: readonly Line[], reason: Skip, applies: (line: Line) => boolean): void {
  for (const line of lines) if (!line.skipped && applies(line)) line.skipped = reason;
}
