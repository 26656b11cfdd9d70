/** Keeps the lines on which CBAM is due, by their goods, origin and procedure. */
import { type Row as Country, type Text, memoise, plainLetters, t } from "../../core";
import { knownOrigin } from "../../standards/cbam/definitive/line-arguments";
import { choicesOf } from "../interview";
import { type Context, groupBy } from "./context";
import { countryOf } from "./goods";
import { type Line, remaining, skip } from "./lines";
import { aboutLines } from "./places";
import { BLANK, type Procedure } from "./procedures";
import type { Doubt } from "./reasons";
import { textAt } from "./rows";

const HEAVY_TONNES = 10_000;
/** A column with more unknown entries is the wrong column. The rest are asked in their turn. */
const MOST_ASKED = 30;

const USE_PREFERENTIAL = t(
  "Only a preferential origin is given, but CBAM goes by the non-preferential one. Is it the same country?",
  "只填有优惠原产地，而 CBAM 以非优惠原产地为准。两者是否相同？",
  "特恵原産地しかありませんが、CBAM は非特恵原産地によります。同じ国ですか。",
);
const SAME_COUNTRY = choicesOf({
  yes: t("Yes, use it", "相同，采用", "はい、使います"),
  no: t("No, leave the origin blank", "不同，原产地留空", "いいえ、原産地は空欄にします"),
});
const TREATMENTS = choicesOf({
  count: t(
    "Released for free circulation: count",
    "已放行进入自由流通：计入",
    "自由流通のための輸入：計上する",
  ),
  returned: t(
    "Returned goods: count without emissions",
    "退运货物：计入净重，排放为零",
    "再輸入品（返送品）：排出量なしで計上する",
  ),
  skip: t("Not released: skip", "未放行：跳过", "自由流通ではない：除く"),
});

function whichCountry(text: string): Text {
  return t(
    `Origin "${text}": which country is it?`,
    `原产地“${text}”是哪个国家（地区）？`,
    `原産地「${text}」はどの国・地域ですか。`,
  );
}

function whichTreatment({ key, mayBeReturning }: Procedure): Text {
  if (key === BLANK) {
    return t(
      "No customs procedure is given. What are these goods?",
      "未注明海关程序。这些货物属于哪种情况？",
      "通関手続の記載がありません。どの貨物に当たりますか。",
    );
  }
  return mayBeReturning
    ? t(
        `Procedure ${key} is a release after an export, without the code for returned goods. What are these goods?`,
        `程序 ${key} 为出口后再放行，但没有退运货物代码。这些货物属于哪种情况？`,
        `手続 ${key} は輸出後の輸入ですが、返送品のコードがありません。どの貨物に当たりますか。`,
      )
    : t(
        `Procedure "${key}" is not one that we know. What are these goods?`,
        `无法识别程序“${key}”。这些货物属于哪种情况？`,
        `手続「${key}」は認識できません。どの貨物に当たりますか。`,
      );
}

function askCountry({ interview }: Context, text: string): Country | undefined {
  return interview.ask(`origin:${plainLetters(text)}`, whichCountry(text), knownOrigin, false);
}

function onlyPreferential(line: Line): boolean {
  return textAt(line, "origin") === "" && textAt(line, "preferential") !== "";
}

function findCountries(context: Context, lines: readonly Line[]): void {
  const { interview } = context;
  const usesPreferential = interview.given("preferential")?.toLowerCase() === "yes";
  const find = memoise((text: string) =>
    interview.given(`origin:${plainLetters(text)}`) ? askCountry(context, text) : countryOf(text),
  );
  for (const line of lines) {
    if (usesPreferential && onlyPreferential(line)) line.origin = textAt(line, "preferential");
    line.country = find(line.origin);
  }
}

function askProcedures({ interview }: Context, lines: readonly Line[]): void {
  const raising = remaining(lines).filter(({ procedure }) => procedure.verdict === "asked");
  let open = 0;
  for (const [key, group] of groupBy(raising, ({ procedure }) => procedure.key)) {
    const id = `procedure:${key === BLANK ? key : key.toUpperCase()}`;
    if (!interview.given(id) && ++open > MOST_ASKED) continue;
    const answer = interview.choose(
      id,
      aboutLines(group, whichTreatment(group[0].procedure)),
      TREATMENTS,
    );
    skip(group, "not_released", () => answer === "skip");
    if (answer === "returned") for (const line of group) line.returned = true;
  }
}

export function keepWhatIsDue(context: Context, lines: readonly Line[]): void {
  findCountries(context, lines);
  skip(lines, "not_cbam", ({ scope }) => scope?.verdict === "no");
  skip(lines, "exempt_origin", ({ country }) => country?.text("status") === "exempt");
  skip(lines, "not_released", ({ procedure }) => procedure.verdict === "not released");
  const left = remaining(lines);
  const preferential = left.filter(onlyPreferential);
  // Lines that the answer has made exempt raised the question too.
  const exempted = lines.filter(
    (line) => line.skipped === "exempt_origin" && onlyPreferential(line),
  );
  const raising = preferential.concat(exempted);
  if (raising.length > 0)
    context.interview.choose("preferential", aboutLines(raising, USE_PREFERENTIAL), SAME_COUNTRY);
  askProcedures(context, left);
  const unknown = new Set(
    remaining(left).flatMap(({ origin, country }) => (origin && !country ? origin : [])),
  );
  for (const text of [...unknown].slice(0, MOST_ASKED)) askCountry(context, text);
}

export function doubtsOf({ skipped, procedure, tonnes = 0 }: Line): Doubt[] {
  // What entered processing may be CBAM goods though the product is not.
  const isProcessed =
    skipped === "not_cbam" && procedure.verdict === "released" && procedure.inward;
  if (skipped) return isProcessed ? ["inward_processing"] : [];
  const doubts: Doubt[] = [];
  if (procedure.inward) doubts.push("inward_processing");
  if (procedure.outward) doubts.push("outward_processing");
  if (tonnes > HEAVY_TONNES) doubts.push("heavy");
  return doubts;
}
