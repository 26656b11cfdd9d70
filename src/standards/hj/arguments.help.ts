import { t } from "../../core";

export const FULL_SCALE_HELP = t(
  "Full scale, in the readings' unit.",
  "满量程，单位与读数相同。",
  "フルスケール（指示値と同じ単位）。",
);
