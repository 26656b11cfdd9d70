/** What a column's header says it holds. */
import { type Quantity, type Role, isPollutant } from "./quantities";
import { type Sense, wordsOf } from "./vocabulary";

export interface Heading {
  /** Its header rows from the top, without blanks and repeats. */
  parts: readonly string[];
  role: Role;
  /** The header may be misprinted or mean something else: the user has to confirm the role. */
  doubted: boolean;
  /** The channel that it names; for a flag, the one it belongs to. */
  channel?: Quantity;
  /** "?" for one that is stated but unknown. */
  unit?: string;
  senses: ReadonlySet<Sense>;
}

const CHANNELS = [
  ...["pm", "so2", "nox", "o2", "moisture", "flow"],
  ...["velocity", "temperature", "pressure", "load"],
] as readonly (Quantity & Sense)[];

function channelsIn(senses: ReadonlySet<Sense>, unit: string | undefined): Quantity[] {
  const named: Quantity[] = CHANNELS.filter((channel) => senses.has(channel));
  if (senses.has("so3")) named.push("so2");
  const ofGas = senses.has("gas") || (senses.has("amount") && /^(1e4)?m3/.test(unit ?? ""));
  return named.length === 0 && ofGas ? ["flow"] : named;
}

function flagRole(senses: ReadonlySet<Sense>, named: boolean): Role | undefined {
  // Beside a channel's name, 工况 means "at stack conditions".
  if (senses.has("operation") && !named) return "row_flag";
  // Alone, 自动 and 人工 head flags; 自动监测值 is a reading.
  const isMark = (senses.has("automatic") || senses.has("manual")) && !senses.has("filler");
  return senses.has("flag") || senses.has("remark") || isMark ? "flag" : undefined;
}

/** The role of a column that names no channel. One of its rows may hold a note such as "hh:mm". */
function keyRole(parts: readonly string[]): Role {
  const says = (...wanted: Sense[]): boolean =>
    parts
      .map(wordsOf)
      .some(({ senses, strange }) => !strange && wanted.some((sense) => senses.has(sense)));
  if (says("time")) return "time";
  if (says("date")) return "date";
  if (says("stack")) return "stack";
  return says("counter", "minutes", "hours") ? "counter" : "skip";
}

export function headingOf(parts: readonly string[]): Heading {
  const words = parts.map(wordsOf);
  const senses = new Set(words.flatMap((each) => [...each.senses]));
  const units = new Set(words.flatMap((each) => each.units));
  const strange = words.some((each) => each.strange);
  const unclear = units.size > 1 || words.some((each) => each.strangeUnit);
  const unit = unclear ? "?" : [...units].at(0);
  const channels = channelsIn(senses, unit);
  const channel = channels.at(0);
  const heading = { parts, senses, unit, channel, doubted: false };

  const flag = flagRole(senses, channel !== undefined);
  if (senses.has("other")) return { ...heading, role: "skip" };
  if (flag) return { ...heading, role: flag, doubted: strange };
  if (!channel) return { ...heading, role: keyRole(parts) };
  if (senses.has("operation")) return { ...heading, role: "skip" };
  const doubted = strange || channels.length > 1 || senses.has("so3");
  if (channel === "load" && unit === "mass") return { ...heading, role: channel, unit: "output" };
  if (!isPollutant(channel)) return { ...heading, role: channel, doubted };
  if (senses.has("amount") || (unit === "mass" && !strange)) return { ...heading, role: "skip" };
  const role = senses.has("corrected") ? (`${channel}_corrected` as Quantity) : channel;
  return { ...heading, role, doubted };
}
