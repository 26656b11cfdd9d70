/** Settles what each column is used as. */
import { t } from "../../core";
import { columnName } from "../../sheets/address";
import { KIND } from "./column";
import { type Context, aboutColumn, headerOf } from "./context";
import { choicesOf, plainChoice } from "./interview";
import { QUANTITIES, type Quantity, ROLES, type Role, isQuantity } from "./quantities";
import { isVolume, unitsOf } from "./units";

const ROLE_CHOICES = choicesOf(ROLES);
const WHAT_IS_IT = t("what does it hold?", "该列是什么？", "この列の内容は何ですか。");
const UNUSED = t("not used.", "未使用。", "使用していません。");
export const NO_FIGURES = t(
  "not used, as it has no figures.",
  "没有数值，未使用。",
  "数値がないため使用していません。",
);
const INLET = t(
  "seems to be measured before treatment, so it may not be what the stack emits.",
  "似为治理设施之前的测点，可能并非实际排放值。",
  "処理前の測定値のようです。実際の排出値ではない可能性があります。",
);

/** What the header and the cells settle; undefined if the user has to say. */
function recognised({ sheet: { headings, columns } }: Context, at: number): Role | undefined {
  const { role, doubted } = headings[at];
  const { counts, hasFigures, isEmpty } = columns[at];
  if (isEmpty && role !== "flag") return "skip";
  if (isQuantity(role) && !hasFigures) return "skip";
  const holdsTimes =
    counts[KIND.point] + counts[KIND.span] > counts[KIND.text] + counts[KIND.number];
  const hasTime = headings.some((other) => other.role === "time" || other.role === "date");
  if (role === "skip" && holdsTimes && !hasTime) return "time";
  if (!doubted) return role;
  const isTaken = headings.some((other) => other.role === role && !other.doubted);
  return isEmpty || (isQuantity(role) && isTaken) ? "skip" : undefined;
}

/** The role of each column. One that waits for an answer is skipped. */
export function assignRoles(context: Context): Role[] {
  const { sheet, interview } = context;
  return sheet.columns.map(({ isEmpty }, at) => {
    if (isEmpty && sheet.headings[at].parts.length === 0) return "skip";
    const [id, text] = [`column:${columnName(at)}`, aboutColumn(sheet, at, WHAT_IS_IT)];
    return (interview.choose(id, text, ROLE_CHOICES, recognised(context, at)) ?? "skip") as Role;
  });
}

/** Those that pass a test, unless none does. */
function preferring(columns: number[], passes: (column: number) => boolean): number[] {
  return columns.some(passes) ? columns.filter(passes) : columns;
}

/** The columns that have a role. Those that the user gave it put the others aside. */
export function columnsWith({ interview }: Context, roles: readonly Role[], role: Role): number[] {
  const columns = roles.flatMap((each, at) => (each === role ? at : []));
  return preferring(columns, (at) => interview.given(`column:${columnName(at)}`) !== undefined);
}

function chooseColumn(context: Context, quantity: Quantity, columns: number[]): number {
  const { sheet, interview } = context;
  const isRate = (at: number): boolean => {
    const { unit = "" } = sheet.headings[at];
    return unitsOf(quantity).includes(unit) && !isVolume(unit);
  };
  const rivals = columns.some(isRate)
    ? columns.filter((at) => !isVolume(sheet.headings[at].unit))
    : columns;
  if (rivals.length === 1) return rivals[0];
  const name = QUANTITIES[quantity];
  const text = t(
    `Several columns hold ${name.en}. Which one is reported? 原烟气 or 入口 is before treatment, 净烟气 or 出口 after.`,
    `有多列为${name.zh}，报表采用哪一列？原烟气、入口为治理前，净烟气、出口为治理后。`,
    `${name.ja}の列が複数あります。どれを報告しますか。「原烟气」「入口」は処理前、「净烟气」「出口」は処理後です。`,
  );
  const choices = rivals.map((at) =>
    plainChoice(columnName(at), `${columnName(at)} ${headerOf(sheet, at)}`),
  );
  const answer = interview.choose(`use:${quantity}`, text, choices);
  const treated = preferring(rivals, (at) => !sheet.headings[at].senses.has("inlet"));
  const likeliest = preferring(
    preferring(treated, (at) => sheet.headings[at].senses.has("outlet")),
    isRate,
  );
  return rivals.find((at) => columnName(at) === answer) ?? likeliest[0];
}

/** One column for each quantity. Until the user has chosen among several, it is the likeliest. */
export function chooseColumns(context: Context, roles: readonly Role[]): Map<Quantity, number> {
  const { sheet, notes } = context;
  const chosen = new Map<Quantity, number>();
  for (const quantity of new Set(roles.filter(isQuantity))) {
    chosen.set(quantity, chooseColumn(context, quantity, columnsWith(context, roles, quantity)));
  }
  const used = new Set(chosen.values());
  sheet.columns.forEach(({ hasFigures }, at) => {
    const { role, senses } = sheet.headings[at];
    const isSpare = roles[at] === "skip" || isQuantity(roles[at]);
    if (used.has(at)) {
      if (senses.has("inlet")) notes.add(aboutColumn(sheet, at, INLET));
    } else if (isSpare && (hasFigures || isQuantity(role))) {
      notes.add(aboutColumn(sheet, at, hasFigures ? UNUSED : NO_FIGURES));
    }
  });
  return chosen;
}
