import { t } from "../../core";

export const STEAM_TEMPERATURE_HELP = t(
  "Temperature; leave it out for saturated steam.",
  "温度；饱和蒸汽可省略。",
  "温度。飽和蒸気では省略します。",
);
