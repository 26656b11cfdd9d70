/** A form's first sheet: its results, its steps, what is left to do, and how to read it. */
import { sum } from "../../core/sum";
import { type Text, t } from "../../core/text";
import { VERSION } from "../../version";
import { type SheetArea, quoteSheet } from "../address";
import { literal } from "../formula";
import type { Sheet, Style } from "../model";
import type { Block, CellSpec, FormSheet, Label } from "./blocks";
import { mapEach } from "./columns";
import { linesHeight } from "./fit";
import { quoted, unlessAlert, warning } from "./formulas";
import { openPage, placeBlocks } from "./layout";
import { LOOK } from "./look";
import { type Draft, type Page, READING_WIDTH } from "./page";
import { WARNING } from "./wording";

/** What a form's first sheet says, besides what holds for every form. */
export interface Guide {
  /** What holds for the whole form. A sheet's own `step` says what to do there. */
  advice: readonly Label[];
  /** The standard and edition that it follows. */
  edition: Label;
  unconfirmed: readonly Label[];
  /** Where the example's figures come from, or that they are made up. */
  example?: Label;
}

/**
 * A call from the form's own family, as only that family's add-in may be loaded. It passes
 * the empty cell `[!blank]`, and must give another number, not an error, if that arrives as 0.
 */
export type Probe = readonly [call: string, expected: number];

export const START_NAME = t("Start", "开始", "はじめに");
/** How many findings the first sheet has room for. The sheet of checks has them all. */
const LISTED = 10;
const WIDTHS = [24, 28, 18, 16, 16, 24];

const WORDS = {
  results: t("Results", "结果", "結果"),
  steps: t("Steps", "步骤", "手順"),
  todo: t("To do", "待办事项", "対応が必要な項目"),
  open: t("to do", "待办", "要対応"),
  untouched: t("empty", "未填", "未入力"),
  nothing: t("Nothing is missing or in doubt.", "没有缺项或疑问。", "不足や疑問点はありません。"),
  more: t(
    "More on the sheet of checks.",
    "其余见“检查”工作表。",
    "残りは「チェック」シートにあります。",
  ),
  caveat: t(
    "Not final: see To do.",
    "尚未定稿，见待办事项。",
    "未確定です。下の項目をご覧ください。",
  ),
  advice: t("Good to know", "说明", "説明"),
  edition: t("What it follows", "依据", "準拠する規定"),
  unconfirmed: t("What is unconfirmed", "未经确认的内容", "未確認の事項"),
  example: t(
    "This copy holds an example.",
    "本表含示例数据。",
    "このブックには記入例が入っています。",
  ),
  key: t(
    "Type in the yellow cells. A blank is never read as 0: type 0 if you mean it. Grey cells are formulas; the pane's Explain tab shows their working. ⚠ marks what needs attention.",
    "请在黄色单元格中填写。空白不会按 0 处理，如确为 0 请填 0。灰色单元格为公式，任务窗格的“解释”页可显示计算过程。⚠ 表示需要注意。",
    "黄色のセルに入力します。空白は 0 とみなされません。0 の場合は 0 と入力してください。灰色のセルは数式で、作業ウィンドウの「説明」タブで計算過程を確認できます。⚠ は確認が必要な箇所です。",
  ),
  doubts: t(
    "A warning of an unusual figure blocks nothing. Its threshold is our choice, not a limit of the standard.",
    "数值异常的提示不影响计算，其界限为本产品的约定，并非标准的限值。",
    "異常値の警告は計算を止めません。その目安は本製品の取り決めで、規定の限度ではありません。",
  ),
  addIn: t(
    `The formulas need the Emission Formulas add-in (${VERSION} or later): open it before this file. The pane makes the copy to hand in, and a verifier's copy for readers without the add-in. Translations are unofficial.`,
    `公式需要“排放公式”加载项（${VERSION} 或更高版本），请先打开加载项再打开本文件。任务窗格可生成报送副本，以及供未安装加载项者使用的核查副本。译文均为非官方译文。`,
    `数式には「排出量関数」アドイン（${VERSION} 以降）が必要です。先にアドインを開いてください。作業ウィンドウで、提出用コピーと、アドインのない相手向けの検証用コピーを作成できます。翻訳は非公式です。`,
  ),
  probe: t("Self-test", "自检", "自己診断"),
  called: t(
    "A call with an empty cell gives",
    "带空单元格的调用结果",
    "空セルを渡した呼び出しの結果",
  ),
  expected: t("It should give", "应为", "期待値"),
  blank: t(
    "The empty cell (leave it so)",
    "该空单元格（请勿填写）",
    "その空セル（入力しないでください）",
  ),
};

export interface Start {
  title: Text;
  guide: Guide;
  results: readonly Block[];
  /** The sheets that are steps. */
  steps: readonly FormSheet[];
  /** None for a form without formulas. */
  probe?: Probe;
  stamp: string;
  origin?: Text;
}

export function startSheet(
  { title, guide, results, steps, probe, stamp, origin }: Start,
  draft: Draft,
): Sheet {
  const { wording } = draft;
  const form = {
    name: wording.officially(START_NAME),
    title: wording.label(title),
    blocks: results.map(withheld),
  };
  const { page, blocks } = openPage(form, draft, READING_WIDTH, WIDTHS);
  function section(heading: Text, paragraphs: readonly Label[] = []): void {
    page.row++;
    page.putLine(wording.own(heading, "  "), LOOK.heading);
    for (const text of paragraphs) page.putLine(wording.show(text), LOOK.line);
  }

  if (probe) placeAlert(page);
  if (origin) page.putLine(wording.own(origin), { ...LOOK.line, bold: true });
  if (guide.example) {
    page.putLine(`${wording.own(WORDS.example, " ")}\n${wording.show(guide.example)}`, LOOK.note);
  }
  if (blocks.length > 0) section(WORDS.results);
  placeBlocks(page, blocks, form.title);
  if (probe) {
    page.putMessage(`IF(COUNT([todo.rank]),${warning(wording.label(WORDS.caveat))},"")`);
    section(WORDS.steps);
    steps.forEach((sheet) => placeStep(page, sheet));
    section(WORDS.todo);
    placeList(page);
  }
  const general = probe
    ? [WORDS.key, WORDS.doubts, WORDS.addIn].map((text) => wording.label(text))
    : [];
  section(WORDS.advice, [...guide.advice, ...general]);
  section(WORDS.edition, [guide.edition]);
  if (guide.unconfirmed.length > 0) section(WORDS.unconfirmed, guide.unconfirmed);
  if (probe) {
    section(WORDS.probe);
    placeProbe(page, probe);
  }
  draft.places.addArea("!stamp", page.area(0));
  page.putLine(stamp, LOOK.note);
  page.sheet.size.height = page.row;
  return page.sheet;
}

/** No figure on the first sheet is given during an alert. A table's first column names its rows. */
function withheld(block: Block): Block {
  const gate = <Spec extends CellSpec>(spec: Spec): Spec => {
    const { formula, words, headline } = spec;
    return formula && !words && !headline ? { ...spec, formula: unlessAlert(formula) } : spec;
  };
  if ("fields" in block) return { ...block, fields: mapEach(block.fields, gate) };
  return "table" in block ? { ...block, columns: mapEach(block.columns, gate) } : block;
}

function placeAlert(page: Page): void {
  const first = `MATCH("${WARNING}*",[alerts!message],0)`;
  page.draft.places.addArea("!alert", page.area(0));
  page.putMessage(
    `IFERROR(INDEX([alerts!message],${first})&" → "&INDEX([alerts!cell],${first}),"")`,
  );
  page.raise(page.row++, linesHeight(2));
}

/** A row in three parts: a place, words about it, and a short verdict or link. */
function thirds(page: Page, firstWidth: number): SheetArea[] {
  const end = page.span(0, READING_WIDTH);
  const first = Math.min(page.span(0, firstWidth), end - 2);
  let last = end - 1;
  while (last > first + 1 && sum(page.widths.slice(last, end)) < 20) last--;
  return [page.area(0, first), page.area(first, last - first), page.area(last, end - last)];
}

function placeLink(page: Page, area: SheetArea, formula: string, style: Style = {}): void {
  page.box(area, { ...style, ...LOOK.link });
  page.putFormula(area.row, area.column, formula);
}

function placeStep(page: Page, { name, step = "", blocks }: FormSheet): void {
  const { wording, sheetName, places } = page.draft;
  const [link, words, state] = thirds(page, 20);
  const sheet = sheetName(name);
  placeLink(
    page,
    link,
    `HYPERLINK(${literal(`#${quoteSheet(sheet)}!A1`)},${literal(sheet)})`,
    LOOK.label,
  );
  page.putWords(words, wording.show(step), LOOK.label);
  page.box(state, LOOK.label);
  page.shadeWarnings({ ...state, width: 1 });
  page.putFormula(state.row, state.column, () => {
    const lines = blocks.flatMap((block) =>
      "table" in block && places.has(`${block.table}!lines`) ? `[${block.table}!lines]` : [],
    );
    const fields = blocks
      .flatMap((block) => ("fields" in block ? Object.entries(block.fields) : []))
      .filter(([, { input, initial }]) => input && initial === undefined)
      .map(([id]) => `[${id}]`);
    // The first few tell well enough whether the sheet was touched.
    const typed = [
      ...lines.slice(0, 4),
      ...(fields.length > 0 ? [`COUNTA(${fields.slice(0, 3).join(",")})`] : []),
    ];
    const done =
      typed.length > 0
        ? `IF(${typed.join("+")},"✓",${quoted(wording.label(WORDS.untouched))})`
        : '""';
    const open = `COUNTIFS([todo.sheet],${literal(sheet)},[todo.rank],">0")`;
    return `IF(${open},${warning(wording.label(WORDS.open))},${done})`;
  });
  page.row++;
}

function placeList(page: Page): void {
  const { wording } = page.draft;
  for (let at = 1; at <= LISTED; at++) {
    const [subject, message, link] = thirds(page, 36);
    const nth = (column: string, none = '""'): string =>
      `XLOOKUP(${at},[todo.rank],[todo.${column}],${none})`;
    page.putMessage(
      nth("subject", at === 1 ? quoted(wording.label(WORDS.nothing)) : '""'),
      subject,
    );
    page.putMessage(nth("message"), message);
    placeLink(page, link, `LET(cell,${nth("cell")},IF(cell="","",HYPERLINK("#"&cell,cell)))`);
    page.raise(page.row++, linesHeight(2));
  }
  page.putMessage(`IF(COUNT([todo.rank])>${LISTED},${warning(wording.label(WORDS.more))},"")`);
}

function placeProbe(page: Page, [call, expected]: Probe): void {
  const { wording, places } = page.draft;
  const first = page.span(0, 34);
  const lines = [
    ["!probe", WORDS.called],
    ["!probe_expected", WORDS.expected],
    ["!blank", WORDS.blank],
  ] as const;
  page.putFormula(page.row, first, call);
  page.put(page.row + 1, first, expected);
  for (const [id, label] of lines) {
    page.putWords(page.area(0, first), wording.own(label), LOOK.label);
    page.style(page.area(first), { ...LOOK.result, numberFormat: "0.000" });
    places.addArea(id, page.area(first));
    page.row++;
  }
}
