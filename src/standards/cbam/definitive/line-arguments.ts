/** The columns of an importer's lines, as arguments. */
import {
  type Kind,
  type Row,
  type ValuesOf,
  amounts,
  boolean,
  choice,
  invalid,
  optional,
  range,
  refuse,
  t,
  time,
} from "../../../core";
import { specific, tonnes } from "./arguments";
import { carbonPaid } from "./certificates";
import { anyCode } from "./codes";
import { originKey } from "./tables";

const PRECURSORS_ONLY = t(
  "An import needs its country of origin. An unknown origin is for precursors only.",
  "进口货物须填写原产国（地区）。“原产地不明”仅用于前体。",
  "輸入品には原産国・地域が必要です。「原産地不明」は前駆体専用です。",
);

export function isUnknown(country: Row): boolean {
  return country.text("id") === "UNKNOWN";
}

export const knownOrigin: Kind<Row> = {
  ...originKey,
  read(cell) {
    const country = originKey.read(cell);
    if (isUnknown(country)) throw invalid(PRECURSORS_ONLY, { got: cell });
    return country;
  },
};

const YES_OR_NO = t(
  '"yes", "no", TRUE or FALSE',
  ' "yes"、"no"、TRUE 或 FALSE',
  '"yes"、"no"、TRUE、FALSE のいずれか',
);
const answers = choice({ yes: ["是", "はい"], no: ["否", "いいえ"] });

export const yesOrNo: Kind<boolean> = {
  accepts: YES_OR_NO,
  choices: answers.choices,
  show: (value) => (value ? "yes" : "no"),
  read(cell) {
    const answer = typeof cell === "string" ? answers.find(cell) : undefined;
    if (answer) return answer === "yes";
    try {
      return boolean.read(cell);
    } catch {
      throw refuse(cell, YES_OR_NO);
    }
  },
};

export const lineArguments = {
  cn_codes: range(anyCode),
  origins: range(knownOrigin),
  masses: amounts(tonnes),
  dates: range(time),
  see: range(optional(specific)),
  sefa: range(optional(specific)),
  verified: range(optional(yesOrNo, false)),
  carbon_paid: range(carbonPaid),
  returned: range(optional(yesOrNo, false)),
};

export type LineRanges = ValuesOf<typeof lineArguments>;
