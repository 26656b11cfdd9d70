import { type Text, t } from "../../core/text";
import { VERSION } from "../../version";
import type { Sheet } from "../model";
import type { Label } from "./blocks";
import { LOOK, WARNING_LOOK } from "./look";
import { type Draft, Page } from "./page";

/** What a form's first sheet says, besides what holds for every form. */
export interface Guide {
  /** How to fill this form in. */
  steps: readonly Label[];
  /** The standard and edition that it follows. */
  edition: Label;
  unconfirmed: readonly Label[];
  /** Where the example's figures come from, or that they are made up. */
  example?: Label;
}

export const GUIDE_NAME = t("Guide", "说明", "説明");

const WORDS = {
  steps: t("How to use it", "使用方法", "使い方"),
  key: t("Key", "图例", "凡例"),
  edition: t("What it follows", "依据", "準拠する規定"),
  unconfirmed: t("What is unconfirmed", "未经确认的内容", "未確認の事項"),
  example: t("This copy holds an example", "本表含示例数据", "このブックには記入例が入っています"),
  input: t("Input", "输入", "入力"),
  inputMeans: t(
    "Type here. A blank is never read as 0: type 0 if you mean it.",
    "在此填写。空白不会按 0 处理，如确为 0 请填 0。",
    "ここに入力します。空白は 0 とみなされません。0 の場合は 0 と入力してください。",
  ),
  result: t("Result", "结果", "結果"),
  resultMeans: t(
    "A live formula. Do not type over it. The pane's Explain tab shows its working.",
    "公式，请勿覆盖。任务窗格的“解释”页可显示计算过程。",
    "数式です。上書きしないでください。作業ウィンドウの「説明」タブで計算過程を確認できます。",
  ),
  warningMeans: t(
    "An input is missing or refused, or a check needs your attention.",
    "有输入缺失或被拒绝，或某项检查需要注意。",
    "入力の不足・誤り、または確認が必要な項目があります。",
  ),
  rows: t(
    "To add a row, insert it between two rows of a block. Copy down any formula that it lacks.",
    "如需增加行，请在表格的两行之间插入；新行缺少的公式请从上一行复制。",
    "行を増やすには表の行と行の間に挿入し、足りない数式は上の行からコピーしてください。",
  ),
  addIn: t(
    `The formulas need the Emission Formulas add-in (${VERSION} or later): open it before this file. For readers without it, make a verifier's copy in the pane. Translations are unofficial.`,
    `公式需要“排放公式”加载项（${VERSION} 或更高版本），请先打开加载项再打开本文件。如对方未安装，可在任务窗格中生成核查副本。译文均为非官方译文。`,
    `数式には「排出量関数」アドイン（${VERSION} 以降）が必要です。先にアドインを開いてください。アドインのない相手には、作業ウィンドウで検証用コピーを作成します。翻訳は非公式です。`,
  ),
};

export function guideSheet(name: string, title: Text, guide: Guide, draft: Draft): Sheet {
  const page = new Page(name, [18, 82], draft);
  const { wording } = draft;
  const paragraph = { wrap: true, verticalAlign: "center" } as const;
  const own = (text: Text, between?: string): string => wording.show(wording.label(text), between);

  function line(text: string, style: Parameters<Page["putWords"]>[2]): void {
    page.putWords(page.area(0, 2), text, style);
    page.row++;
  }

  function section(heading: Text, paragraphs: readonly Label[]): void {
    page.row++;
    line(own(heading, "  "), LOOK.heading);
    for (const text of paragraphs) line(wording.show(text), paragraph);
  }

  line(own(title), LOOK.title);
  if (guide.example) section(WORDS.example, [guide.example]);
  section(WORDS.steps, [...guide.steps, wording.label(WORDS.rows), wording.label(WORDS.addIn)]);
  section(WORDS.key, []);
  for (const [sample, style, meaning] of [
    [own(WORDS.input, " "), LOOK.input, WORDS.inputMeans],
    [own(WORDS.result, " "), LOOK.result, WORDS.resultMeans],
    [wording.incomplete, { ...LOOK.result, ...WARNING_LOOK }, WORDS.warningMeans],
  ] as const) {
    page.putWords(page.area(0), sample, style);
    page.putWords(page.area(1), own(meaning), LOOK.label);
    page.row++;
  }
  section(WORDS.edition, [guide.edition]);
  if (guide.unconfirmed.length > 0) section(WORDS.unconfirmed, guide.unconfirmed);
  page.sheet.size.height = page.row;
  return page.sheet;
}
