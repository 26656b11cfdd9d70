import { expectClose, expectRefusal, outcomeOf } from "../../support/cases";

export const ERROR_CELL = { error: "#DIV/0!" };

/** A test for each `[what, args, expected, words of the message]`; an expected "#…" is a refusal. */
export function checks(name, rows) {
  test.each(rows.map(([what, ...rest]) => [what, rest]))(
    `CETS.${name}: %s`,
    (_, [args, expected, words = /\S/]) => {
      if (/^#/.test(expected)) expectRefusal(`CETS.${name}`, args, expected, words);
      else
        expectClose(
          outcomeOf(`CETS.${name}`, ...args),
          expected,
          Number.isInteger(expected) && expected > 99 ? 1e-7 : undefined,
        );
    },
  );
}
