import {
  type Range,
  activeTrace,
  define,
  inRow,
  label,
  optional,
  range,
  single,
  step,
  sum,
  sumRows,
  t,
} from "../../core";
import { missing, tonnes, tonnesCo2e } from "./arguments";
import { type Process, activityLevel, readChain, solve, specificEmissions } from "./chain";
import { REGULATION, from2026 } from "./tables";

const BOTH_OR_NEITHER = t(
  "Give both precursor_masses and precursor_see, or neither.",
  "precursor_masses 和 precursor_see 应同时给出或同时省略。",
  "precursor_masses と precursor_see は両方指定するか、両方省略してください。",
);

function embeddedIn(masses: Range<unknown>, see: Range<unknown>): number {
  if (masses.omitted && see.omitted) return 0;
  if (masses.omitted || see.omitted)
    throw missing((see.omitted ? see : masses).name, BOTH_OR_NEITHER);
  // The ranges may be left out, but their cells have no default.
  const rows = { precursor_masses: masses.as(tonnes), precursor_see: see.as(specificEmissions) };
  return sumRows(rows, (row) => row.precursor_masses * row.precursor_see);
}

export const see = define({
  name: "CBAM.SEE",
  source: {
    standard: REGULATION,
    clause: "Annex III F.1, G, eq. 50, 51 and 57 to 61",
    check: "read",
    successor: from2026("Annex III A.3, B, eq. 57 to 63"),
  },
  equation: [
    "precursors = Σ precursor_masses × precursor_see or 0",
    "SEE = (attributed + precursors) / activity_level",
  ],
  unit: "t CO2e/t",
  args: {
    attributed: single(tonnesCo2e),
    activity_level: single(activityLevel),
    precursor_masses: range(optional(tonnes)),
    precursor_see: range(optional(specificEmissions)),
  },
  compute({ attributed, activity_level, precursor_masses, precursor_see }) {
    const precursors = step("precursors", embeddedIn(precursor_masses, precursor_see));
    return step("SEE", (attributed + precursors) / activity_level);
  },
});

const PARTS = ["direct", "indirect"] as const;

/** Gives Explain a process's own arithmetic. */
function showProcess({ name, level, attributed, inputs, see }: Process): void {
  step("process", String(name));
  step("activity_level", level);
  step(
    "mass",
    inputs.map(({ mass }) => mass),
  );
  for (const part of PARTS) {
    step(`attributed_${part}`, attributed[part]);
    step(
      `precursor_see_${part}`,
      inputs.map(({ from }) => from.see[part]),
    );
    step(`precursors_${part}`, sum(inputs.map(({ mass, from }) => mass * from.see[part])));
    step(`SEE_${part}`, see[part]);
  }
  step("SEE_total", see.direct + see.indirect);
}

export const seeChain = define({
  name: "CBAM.SEE_CHAIN",
  source: {
    standard: REGULATION,
    clause: "Annex III G, eq. 57 to 61",
    check: "read",
    successor: from2026("Annex III B, eq. 59 to 63"),
  },
  equation: [
    ...PARTS.flatMap((part) => [
      `precursors_${part} = Σ mass × precursor_see_${part}`,
      `SEE_${part} = (attributed_${part} + precursors_${part}) / activity_level`,
    ]),
    "SEE_total = SEE_direct + SEE_indirect",
  ],
  returns: "table",
  args: {
    processes: range(label),
    flows: range(optional(label)),
    purchased: range(optional(label)),
  },
  compute(blocks) {
    const processes = readChain(blocks);
    solve(processes);
    if (activeTrace()) processes.forEach((each, at) => inRow(at + 1, () => showProcess(each)));
    return [
      ["Process", "SEE direct", "SEE indirect", "SEE total"],
      ...processes.map(({ name, see: { direct, indirect } }) => [
        name,
        direct,
        indirect,
        direct + indirect,
      ]),
    ];
  },
});
