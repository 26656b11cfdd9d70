/** What an import gives the emission reports, through `build({ inputs })`. */

export type Pollutant = "pm" | "so2" | "nox";
export type Channel = Pollutant | "flow" | "o2" | "temperature" | "moisture" | "load";

/**
 * One hour, dry and at standard state: pollutants in mg/m³, flow in m³/h, temperature in °C, and
 * O2, moisture and load in points. A gap is left out. Flags are keys of the table of status flags.
 */
export type HourInputs = {
  /** The hour's start, as a date serial or as text such as "2026-03-01 13:00". */
  time: number | string;
  /** Covers every channel. */
  flag?: string;
} & Partial<Record<Channel, number>> &
  Partial<Record<`${Channel}Flag`, string>> &
  // Where the export has none for an hour, it is worked out from O2 and the reference O2.
  Partial<Record<`${Pollutant}Corrected`, number>>;

/** Something that an import skipped or doubts: `where` in the file, and `what`. */
export type ImportNote = Record<"where" | "what", string>;

export type EmissionReportInputs = {
  hours: readonly HourInputs[];
  /** They get a sheet of their own. */
  importNotes?: readonly ImportNote[];
  /** In points, a key of the table of reference O2, or `UNCORRECTED`. */
  referenceO2?: number | string;
} & Partial<Record<"sourceName" | "sourceId" | "organisation" | "manager" | "reporter", string>> &
  // In mg/m³.
  Partial<Record<`${Pollutant}Limit`, number>> &
  // What the three reports show. Left out, they follow the earliest hour.
  Partial<Record<"year" | "month" | "day", number>>;

/** In place of a reference O2, for a source whose limits apply to the measured values. */
export const UNCORRECTED = "不折算";
