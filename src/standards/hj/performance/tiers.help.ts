import { t } from "../../../core";

export const STANDARD_HELP = t(
  "HJ76 or HJ75. Omitted: HJ 76, or HJ 75 where only it has a limit.",
  "HJ76 或 HJ75。省略时按 HJ 76；仅 HJ 75 有限值时按 HJ 75。",
  "HJ76 または HJ75。省略時は HJ 76（HJ 75 にしか限度値がなければ HJ 75）。",
);
