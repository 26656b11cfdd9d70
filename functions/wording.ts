import { type Language, type Parameter, type Text, sentences, t } from "../src/core";

/** The page of the function reference for a function or a family, or its front page. */
export function helpPath(language: Language, name = "index"): string {
  return `help/${language}/${name.toLowerCase()}.html`;
}

/** "Takes a number from 0 to 1440 (min/cell-day). Default: 1." */
export function describeLimits({ kind, shape }: Parameter): Text {
  const { accepts, unit } = kind;
  // A percentage names its unit already.
  const [latin, wide] = unit && unit !== "%" ? [` (${unit})`, `（${unit}）`] : ["", ""];
  const [en, zh, ja] = [accepts.en + latin, accepts.zh.trim() + wide, accepts.ja.trim() + wide];
  const takes =
    shape === "range"
      ? t(
          `One value or a range; each takes ${en}.`,
          `单个值或区域，取值：${zh}。`,
          `1 つの値または範囲。値：${ja}。`,
        )
      : t(`Takes ${en}.`, `取值：${zh}。`, `値：${ja}。`);
  const usual = kind.showDefault?.();
  return sentences(
    takes,
    !!usual && t(`Default: ${usual}.`, `默认值：${usual}。`, `既定値：${usual}。`),
  );
}
