import { choice, optional, range, single } from "../../../core";
import { flag } from "./flags";
import { startTime } from "./records";

export const times = range(startTime);

export const flags = range(flag);

export const label = single(
  optional(choice({ start: ["开始", "開始"], end: ["结束", "終了"] }), "start"),
);
