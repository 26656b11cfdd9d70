/** Whether a supplier on an import line and an installation in a workbook bear the same name. */
import { commonSpelling } from "../../core";

export interface Name {
  /** Its letters and digits, without its legal form. */
  core: string;
  /** "ltd" for "Co., Ltd." and "Limited" alike; "" if it has none. */
  form: string;
  /** The core without numbers and the words that many plants share. */
  own: string;
}

export type Likeness = "same" | "similar" | "other";

/** By the form that each stands for. Dots and spaces are dropped before they are looked up. */
const FORMS: Readonly<Record<string, string>> = {
  ltd: "ltd limited coltd colimited companyltd companylimited pvtltd privateltd privatelimited pteltd ptyltd ltdsti 有限公司 有限责任公司",
  co: "co company 公司",
  inc: "inc incorporated",
  corp: "corp corporation",
  as: "as anonimsirketi",
  jsc: "jsc jointstockcompany pjsc ojsc prjsc",
  kk: "kk 株式会社",
  ...Object.fromEntries(
    "llc llp plc gmbh ag sa sas sarl srl spa bv nv ab oy doo ooo sae fze fzco sdnbhd bhd pt tbk ltda sadecv 股份有限公司 주식회사"
      .split(" ")
      .map((form) => [form, form]),
  ),
};
const FORM_OF = new Map(
  Object.entries(FORMS).flatMap(([form, all]) => all.split(" ").map((each) => [each, form])),
);
/** "S.A. de C.V." has the most. */
const MOST_FORM_WORDS = 5;
/** These stand first as often as last. */
const LEADING = ["pt", "ooo", "jsc", "llc", "kk", "주식회사"];
/** Chinese, Japanese and Korean forms are written without a space. */
const UNSPACED = /股份有限公司|有限责任公司|有限公司|公司|株式会社|주식회사/g;
/** In the singular, as `commonSpelling` leaves them. */
const COMMON =
  /\b(steel|steelwork|iron|metal|aluminium|cement|fertiliser|chemical|work|plant|mill|factory|group|holding|industry|industrie|industrial|product|production|manufacturing|trading|international|sanayi|ticaret|san|tic|ve|and|the)\b|钢铁|铝业|水泥|集团|厂/g;
/** Our choice: about one slip in a word of eight letters. */
const LEAST_SHARED = 0.7;

export function readName(typed: string): Name {
  const words = commonSpelling(typed.replaceAll("&", " and "))
    .replace(UNSPACED, " $& ")
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
  let form = "";
  for (let count = Math.min(MOST_FORM_WORDS, words.length - 1); count > 0 && !form; count--) {
    form = FORM_OF.get(words.slice(-count).join("")) ?? "";
    if (form) words.length -= count;
  }
  const first = FORM_OF.get(words[0]) ?? "";
  if (!form && words.length > 1 && LEADING.includes(first)) {
    form = first;
    words.shift();
  }
  const own = words.join(" ").replace(COMMON, "").replace(/[ \d]/g, "");
  return { core: words.join(""), form, own };
}

function pairsOf(text: string): string[] {
  return Array.from({ length: text.length + 1 }, (_, at) => ` ${text} `.slice(at, at + 2));
}

/** One holds the other, or they share most of their pairs of letters. */
function resemble(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short === "") return false;
  if (short.length >= (/^[a-z\d]*$/.test(short) ? 4 : 2) && long.includes(short)) return true;
  const [ours, theirs] = [pairsOf(short), new Set(pairsOf(long))];
  const shared = ours.filter((pair) => theirs.has(pair)).length;
  return (2 * shared) / (short.length + long.length + 2) >= LEAST_SHARED;
}

/** A legal form may be left out, but two different ones are two companies of a group. */
export function likeness(a: Name, b: Name): Likeness {
  if (a.core === "" || b.core === "") return "other";
  if (a.core === b.core) return a.form && b.form && a.form !== b.form ? "similar" : "same";
  return resemble(a.own || a.core, b.own || b.core) ? "similar" : "other";
}
