/** Names, CN codes and the reporting period. */
import {
  SECONDS_PER_DAY,
  type Seconds,
  dateParts,
  daysInMonth,
  foldKey,
  showCell,
  startOfDay,
  t,
} from "../../../core";
import { type Filing, type Product, namesakes } from "../filing";
import { type Findings, type Warning, holds } from "../findings";
import { dayOf } from "../period";
import type { Recomputed } from "../recompute";

const LAST_TRANSITIONAL_YEAR = 2025;

const WORDS = {
  noProcess: t(
    "No process has this name, so the product has no result.",
    "没有此名称的工序，因此该产品没有结果。",
    "この名前の工程がないため、この製品には結果がありません。",
  ),
  noCode: t(
    "The template's list of CN codes has no such code.",
    "模板的 CN 编码清单中没有此编码。",
    "テンプレートの CN コード一覧にこのコードはありません。",
  ),
  noDate: t(
    "The reporting period needs a date here.",
    "报告期须在此填写日期。",
    "報告期間の日付がここに必要です。",
  ),
  short: t(
    "The reporting period is shorter than three months.",
    "报告期不足三个月。",
    "報告期間が 3 か月未満です。",
  ),
  late: t(
    "The period ends after 2025, but this workbook applies the transitional rules. The operator's emissions report applies those from 2026.",
    "报告期在 2025 年之后结束，而此工作簿采用过渡期规则。运营者排放报告采用 2026 年起的规则。",
    "期間の終了は 2025 年より後ですが、このブックは移行期間の規則によります。2026 年以降の規則は事業者の排出量報告書で適用できます。",
  ),
};

/** Every workbook for a period from 2026 has this warning, however well it is filled in. */
export function isAboutTheRules({ text }: Warning): boolean {
  return text.en === WORDS.late.en;
}

export function warnOfIdentity({ filing }: Recomputed, findings: Findings): void {
  for (const slot of [...filing.processes, ...filing.precursors]) {
    const others = namesakes(slot, filing)
      .map(({ id }) => id)
      .join(", ");
    const name = showCell(slot.name);
    const text = t(
      `${name} is also the name of ${others}. The workbook merges them; we keep them apart, and products take the first.`,
      `${name} 也是 ${others} 的名称。工作簿会将其合并；此处分别计算，产品取第一个。`,
      `${name} は ${others} の名前でもあります。ブックは合算しますが、ここでは別々に計算し、製品には最初のものを使います。`,
    );
    if (others) findings.warn("identity", slot.nameCell, text);
  }
  for (const product of filing.products) warnOfProduct(product, filing, findings);
  warnOfPeriod(filing, findings);
}

function warnOfProduct({ process, maker, cn }: Product, filing: Filing, findings: Findings): void {
  if (!maker) findings.warn("identity", process, holds(process), WORDS.noProcess);
  const category = filing.codes.get(cn.text.replace(/\s/g, ""));
  if (!category) return findings.warn("identity", cn, holds(cn), WORDS.noCode);
  if (!maker || category.isBlank) return;
  const [ofCode, ofProcess] = [category, maker.category].map((entry) =>
    foldKey(filing.lists.category.meaningOf(entry) ?? entry.text),
  );
  if (ofCode === ofProcess) return;
  const [listed, made] = [category.text, maker.category.text].map(showCell);
  const text = t(
    `This code belongs to ${listed}, but its process makes ${made}.`,
    `此编码属于 ${listed}，而其工序生产的是 ${made}。`,
    `このコードは ${listed} に属しますが、工程の製品区分は ${made} です。`,
  );
  findings.warn("identity", cn, text);
}

/** The last day of three months from `start`. */
function endOfQuarter(start: Seconds): Seconds {
  const first = dateParts(start);
  const { year, month } = dateParts(startOfDay(first.year, first.month + 3, 1));
  return (
    startOfDay(year, month, Math.min(first.day, daysInMonth(year, month) + 1)) - SECONDS_PER_DAY
  );
}

function warnOfPeriod({ period }: Filing, findings: Findings): void {
  const [start, end] = [period.start, period.end].map((entry) => {
    const day = dayOf(entry);
    if (day === undefined) findings.warn("identity", entry, holds(entry), WORDS.noDate);
    return day;
  });
  if (end === undefined) return;
  if (start !== undefined && end < endOfQuarter(start))
    findings.warn("identity", period.end, WORDS.short);
  if (dateParts(end).year > LAST_TRANSITIONAL_YEAR)
    findings.warn("identity", period.end, WORDS.late);
}
