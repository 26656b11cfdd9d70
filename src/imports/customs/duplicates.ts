/** Lines that stand twice: repeated, amended or split. */
import { t } from "../../core";
import { cleaned } from "../../files/tables/table";
import { choicesOf } from "../interview";
import { type Context, groupBy, noteRow } from "./context";
import { type Line, remaining } from "./lines";
import { aboutLines } from "./places";
import { isFilled } from "./read";
import { textAt } from "./rows";

const WHICH = t(
  "The same declaration and item stand more than once, with different cells. Which rows count?",
  "同一报关单的同一项出现多次且内容不同。计入哪些行？",
  "同じ申告の同じ欄が、異なる内容で複数あります。どの行を計上しますか。",
);
const CHOICES = choicesOf({
  first: t("The first in the file", "文件中的第一行", "ファイル内の最初の行"),
  last: t(
    "The last in the file, as after an amendment",
    "文件中的最后一行（如修改后的申报）",
    "ファイル内の最後の行（訂正後など）",
  ),
  all: t(
    "All of them, as for a split item",
    "全部（如一项被拆分）",
    "すべて（欄を分割した場合など）",
  ),
});
const IN_TWO_FILES = t(
  "An earlier file or sheet has the same row. Without a declaration and item number, both count.",
  "前面的文件或工作表中有相同的行。因没有报关单号和项号，两行均已计入。",
  "前のファイルまたはシートに同じ行があります。申告番号と欄番号がないため、両方を計上しました。",
);

const ALSO_CANCELLED = t(
  "A cancelled row has the same declaration and item. This row is counted: check that it stands.",
  "有一行已撤销的记录与该行的报关单号和项号相同。该行已计入，请确认其仍然有效。",
  "同じ申告番号と欄番号の行が取消済みです。この行は計上しました。有効か確認してください。",
);

function itemOf(line: Line): string | undefined {
  const [mrn, item] = [textAt(line, "mrn"), textAt(line, "item")];
  return mrn && item ? `${mrn.toUpperCase()}\n${item.replace(/^0+(?=\d)/, "")}` : undefined;
}

/** Each cell with its header, so that the order of columns does not matter. */
function contentOf({ source, row }: Line): string {
  const cells = row.cells.flatMap((cell, at) =>
    isFilled(cell) ? `${source.sheet.headings[at]?.text}\t${cleaned(String(cell))}` : [],
  );
  return cells.sort().join("\n");
}

function keepOnly(twin: Line, lines: readonly Line[]): void {
  for (const line of lines) if (line !== twin) Object.assign(line, { skipped: "duplicate", twin });
}

export function skipDuplicates({ interview }: Context, lines: readonly Line[]): void {
  const repeated = [...groupBy(remaining(lines), itemOf)]
    .filter(([item, group]) => item && group.length > 1)
    .map(([, group]) => ({ group, versions: [...groupBy(group, contentOf).values()] }));
  const differing = repeated.flatMap(({ group, versions }) => (versions.length > 1 ? group : []));
  const answer =
    differing.length > 0 && interview.choose("duplicates", aboutLines(differing, WHICH), CHOICES);
  for (const { group, versions } of repeated) {
    if (versions.length > 1 && (answer === "first" || answer === "last")) {
      keepOnly(group[answer === "first" ? 0 : group.length - 1], group);
    } else for (const alike of versions) keepOnly(alike[0], alike);
  }
}

/** An export may record a cancellation as one more row. */
export function noteCancelled(context: Context, lines: readonly Line[]): void {
  const cancelled = new Set(
    lines.flatMap((line) => (line.skipped === "cancelled" && itemOf(line)) || []),
  );
  if (cancelled.size === 0) return;
  for (const line of remaining(lines))
    if (cancelled.has(itemOf(line) ?? "")) noteRow(context, ALSO_CANCELLED, line);
}

/** Exports that overlap would count twice unnoticed. */
export function noteOverlap(context: Context, counted: readonly Line[]): void {
  if (counted.every(({ source }) => source === counted[0].source)) return;
  const figures = ({ code, country, tonnes, day }: Line): string =>
    [code, country?.id, tonnes, day].join();
  for (const [first, ...later] of groupBy(counted, figures).values()) {
    for (const line of later) {
      if (line.source !== first.source && !(itemOf(line) && itemOf(first)))
        noteRow(context, IN_TWO_FILES, line);
    }
  }
}
