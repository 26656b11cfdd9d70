import { choice, define, number, optional, round, single, step } from "../../core";

export const roundDecimal = define({
  name: "GHG.ROUND",
  source: {
    standard: "GB/T 8170-2008",
    clause: "rules for rounding off (进舍规则)",
    check: "secondary",
  },
  equation: ["rounded = round(value, digits, mode)"],
  args: {
    value: single(number()),
    digits: single(number({ whole: true, min: -15, max: 15 })),
    mode: single(
      optional(
        choice({ half_even: ["GB/T 8170", "四舍六入五成双"], half_up: ["四舍五入", "四捨五入"] }),
        "half_even",
      ),
    ),
  },
  compute: ({ value, digits, mode }) => step("rounded", round(value, digits, mode)),
});
