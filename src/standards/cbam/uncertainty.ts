import {
  type Unread,
  choice,
  compare,
  define,
  fraction,
  number,
  optional,
  showPercent,
  single,
  step,
  t,
  unread,
} from "../../core";
import { missing } from "./arguments";
import { REGULATION, constants, from2026 } from "./tables";

type Subject = "CEMS" | "CEMS minor" | "PFC factor" | "activity data";

interface Assessment {
  verdict: "meets" | "improve" | "judge" | "fails";
  required?: number;
  recommended?: number;
}

const EMISSIONS_NEEDED = t(
  'It is required for every kind but "PFC factor".',
  '除 "PFC factor" 外均须填写此参数。',
  '"PFC factor" 以外では必須です。',
);

function limit(id: string): number {
  return constants.row(id).figure("value");
}

function against(uncertainty: number, required?: number, recommended?: number): Assessment {
  const misses = (most?: number): boolean => most !== undefined && compare(uncertainty, most) > 0;
  const verdict = misses(required) ? "fails" : misses(recommended) ? "improve" : "meets";
  return { verdict, required, recommended };
}

function ofActivityData(uncertainty: number, emissions: number): Assessment {
  const strictest = limit("u_large_stream");
  if (compare(emissions, limit("large_stream")) > 0)
    return against(uncertainty, undefined, strictest);
  // Unlike the other limits, this one must be undercut.
  const loosest = limit("u_small_stream");
  const tooHigh = compare(uncertainty, loosest) >= 0;
  if (compare(emissions, limit("small_stream")) < 0) {
    return { verdict: tooHigh ? "improve" : "meets", recommended: loosest };
  }
  return { verdict: tooHigh ? "improve" : compare(uncertainty, strictest) > 0 ? "judge" : "meets" };
}

function assess(uncertainty: number, kind: Subject, size: Unread<number | undefined>): Assessment {
  if (kind === "PFC factor") return against(uncertainty, limit("u_pfc_factor"));
  const emissions = size.read();
  if (emissions === undefined) throw missing("emissions", EMISSIONS_NEEDED);
  if (kind === "activity data") return ofActivityData(uncertainty, emissions);
  const required = limit(kind === "CEMS" ? "u_cems" : "u_cems_minor");
  const isLarge = compare(emissions, limit("large_source")) > 0;
  return against(uncertainty, required, isLarge ? limit("u_cems_large") : undefined);
}

export const uncertaintyCheck = define({
  name: "CBAM.UNCERTAINTY_CHECK",
  source: {
    standard: REGULATION,
    clause: "Annex III B.4.4, B.6.5, B.7.1, B.7.2",
    check: "read",
    successor: from2026("Annex II B.4.4, B.6.5, B.7.1, B.7.2"),
  },
  equation: [
    "required = table(kind)",
    "recommended = table(kind, emissions)",
    "verdict = compare(uncertainty, required, recommended)",
  ],
  returns: "table",
  args: {
    uncertainty: single(fraction()),
    kind: single(choice({ CEMS: [], "CEMS minor": [], "PFC factor": [], "activity data": [] })),
    emissions: unread(optional(number({ min: 0, unit: "t CO2e/year" }))),
  },
  compute({ uncertainty, kind, emissions }) {
    const { verdict, required, recommended } = assess(uncertainty, kind, emissions);
    step("required", required === undefined ? "none" : showPercent(required));
    step("recommended", recommended === undefined ? "none" : showPercent(recommended));
    return [
      ["Verdict", step("verdict", verdict)],
      ["Required", required ?? "none"],
      ["Recommended", recommended ?? "none"],
    ];
  },
});
