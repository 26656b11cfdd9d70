import { type Text, t } from "../../../core";

export const GAS_HELP = {
  nominal: t(
    "A column of the gases' certified values. Equal values are one gas.",
    "标准气体标称值（一列）。标称值相同的行视为同一气体。",
    "標準ガスの表示値の列。同じ値の行は 1 つのガスとして扱います。",
  ),
  readings: t(
    "The readings of each gas, in its row.",
    "各气体的读数，与标称值同行，可多列。",
    "各ガスの指示値（表示値と同じ行、複数列可）。",
  ),
};

/** The note that names the tests by which HJ.CHECK judges a result. */
export function judgedAs(...tests: readonly string[]): Text {
  const list = tests.map((test) => `"${test}"`).join(", ");
  return t(
    `Judge it with HJ.CHECK and the test ${list}.`,
    `可用 HJ.CHECK 判定，检测项目为 ${list}。`,
    `HJ.CHECK の試験項目 ${list} で判定できます。`,
  );
}
