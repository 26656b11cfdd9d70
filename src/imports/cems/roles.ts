/** Settles what each column is used as. */
import { t } from "../../core";
import { type Column, KIND } from "./column";
import { type Context, aboutColumn, headerOf } from "./context";
import { type Heading, isField } from "./headers";
import { choicesOf, plainChoice } from "../interview";
import { QUANTITIES, type Quantity, ROLES, type Role, isQuantity } from "./quantities";
import { isVolume, unitsOf } from "./units";

const ROLE_CHOICES = choicesOf(ROLES);
const WHAT_IS_IT = t("what does it hold?", "该列是什么？", "この列の内容は何ですか。");
const INLET = t(
  "seems to be measured before treatment, so it may not be what the stack emits.",
  "似为治理设施之前的测点，可能并非实际排放值。",
  "処理前の測定値のようです。実際の排出値ではない可能性があります。",
);

function isStackName({ role, senses }: Heading): boolean {
  return role === "stack" && senses.has("stack");
}

/** What the header and the cells settle; undefined if the user has to say. */
function recognised(
  { sheet: { headings, columns, blocks } }: Context,
  at: number,
): Role | undefined {
  const { role, doubted, senses } = headings[at];
  const { hasTimes, hasFigures, isEmpty } = columns[at];
  if (isEmpty && role !== "flag") return "skip";
  // Text with digits may be figures with something attached, which is asked about later.
  const hasDigits =
    hasFigures || (!doubted && columns[at].texts.some((text) => /^-?\d/.test(text)));
  if (isQuantity(role) && !hasDigits) return "skip";
  const isNamed =
    blocks.some(({ sourceName }) => sourceName) ||
    headings.some((other, place) => isStackName(other) && !columns[place].isEmpty);
  if (role === "stack" && !senses.has("stack") && isNamed) return "skip";
  const hasTime = headings.some((other) => other.role === "time" || other.role === "date");
  if (role === "skip" && hasTimes && !hasTime) return "time";
  if (!doubted) return role;
  // One that has figures only where the other has none may be the same, spelled otherwise.
  const overlaps = (other: Column): boolean =>
    other.hasFigures &&
    (!hasFigures ||
      other.kinds.some((kind, row) => kind !== KIND.blank && columns[at].kinds[row] > KIND.blank));
  const isTaken = headings.some(
    (other, place) => other.role === role && !other.doubted && overlaps(columns[place]),
  );
  return isEmpty || (isQuantity(role) && isTaken) ? "skip" : undefined;
}

/** The role of each column. One that waits for an answer is skipped. */
export function assignRoles(context: Context): Role[] {
  const { sheet, interview } = context;
  return sheet.columns.map(({ isEmpty }, at) => {
    if (isEmpty && sheet.headings[at].parts.length === 0) return "skip";
    const [id, text] = [`column:${sheet.letters[at]}`, aboutColumn(sheet, at, WHAT_IS_IT)];
    return (interview.choose(id, text, ROLE_CHOICES, recognised(context, at)) ?? "skip") as Role;
  });
}

/** Those that pass a test, unless none does. */
function preferring(columns: number[], passes: (column: number) => boolean): number[] {
  return columns.some(passes) ? columns.filter(passes) : columns;
}

/** The columns that have a role. Those that the user gave it put the others aside. */
export function columnsWith(
  { sheet, interview }: Context,
  roles: readonly Role[],
  role: Role,
): number[] {
  const columns = roles.flatMap((each, at) => (each === role ? at : []));
  return preferring(columns, (at) => interview.given(`column:${sheet.letters[at]}`) !== undefined);
}

function chooseColumn(context: Context, quantity: Quantity, columns: number[]): number {
  const { sheet, interview } = context;
  const isRate = (at: number): boolean => {
    const { unit = "" } = sheet.headings[at];
    return unitsOf(quantity).includes(unit) && !isVolume(unit);
  };
  // A dry figure beats a wet one, a rate a volume, and HJ 212's volume its rate of no stated unit.
  const dry = preferring(columns, (at) => !sheet.headings[at].senses.has("wet"));
  const sides = new Set(columns.map((at) => sheet.headings[at].senses.has("inlet")));
  const alike = sides.size > 1 ? columns : dry;
  const rivals = alike.some(isRate)
    ? alike.filter((at) => !isVolume(sheet.headings[at].unit))
    : preferring(alike, (at) => !(quantity === "flow" && isField(sheet.headings[at])));
  if (rivals.length === 1) return rivals[0];
  const name = QUANTITIES[quantity];
  const text = t(
    `Several columns hold ${name.en}. Which one is reported? 原烟气 or 入口 is before treatment, 净烟气 or 出口 after.`,
    `有多列为${name.zh}，报表采用哪一列？原烟气、入口为治理前，净烟气、出口为治理后。`,
    `${name.ja}の列が複数あります。どれを報告しますか。「原烟气」「入口」は処理前、「净烟气」「出口」は処理後です。`,
  );
  const choices = rivals.map((at) =>
    plainChoice(sheet.letters[at], `${sheet.letters[at]} ${headerOf(sheet, at)}`),
  );
  const answer = interview.choose(`use:${quantity}`, text, choices);
  const treated = preferring(rivals, (at) => !sheet.headings[at].senses.has("inlet"));
  const likeliest = preferring(
    preferring(treated, (at) => sheet.headings[at].senses.has("outlet")),
    isRate,
  );
  return rivals.find((at) => sheet.letters[at] === answer) ?? likeliest[0];
}

/** One column for each quantity. Until the user has chosen among several, it is the likeliest. */
export function chooseColumns(context: Context, roles: readonly Role[]): Map<Quantity, number> {
  const { sheet, notes } = context;
  const chosen = new Map<Quantity, number>();
  for (const quantity of new Set(roles.filter(isQuantity))) {
    chosen.set(quantity, chooseColumn(context, quantity, columnsWith(context, roles, quantity)));
  }
  for (const at of chosen.values()) {
    if (sheet.headings[at].senses.has("inlet")) notes.add(aboutColumn(sheet, at, INLET));
  }
  return chosen;
}
