import { define, fraction, mean, optional, range, single, step } from "../../core";
import { quantity, yearsOf } from "./arguments";
import { METHODOLOGY } from "./tables";

const output = single(quantity);

const share = single(optional(fraction(), 1));

export const aboveHistory = define({
  name: "CCER.ABOVE_HISTORY",
  source: { standard: METHODOLOGY, clause: "eq. 19 to 22", check: "read" },
  equation: ["before = mean(history)", "credited = share × output − before"],
  args: {
    output,
    history: range(quantity),
    share,
  },
  compute: ({ output, history, share }) =>
    step("credited", share * output - step("before", mean(yearsOf(history)))),
});

export const abovePractice = define({
  name: "CCER.ABOVE_PRACTICE",
  source: { standard: METHODOLOGY, clause: "eq. 23 to 26", check: "read" },
  equation: ["credited = share × output × f_practice"],
  args: {
    output,
    f_practice: single(fraction()),
    share,
  },
  compute: ({ output, f_practice, share }) => step("credited", share * output * f_practice),
});
