import { closest } from "fastest-levenshtein";
import { functions } from "../../src/catalogue";
import { type Text, isErrorCell, t, translate } from "../../src/core";
import { callSites, tokenise } from "../../src/sheets/formula";
import type { Stored } from "../../src/sheets/workbook";
import { type HeadlessWorkbook, openHeadless } from "../univer/headless";

export interface Outcome {
  rows: Stored[][];
  /** About the first error among the cells, or about the formula itself. */
  problem?: Text;
}

const SHEET = "Formula";
const EMPTY = t("The formula is empty.", "公式为空。", "数式が空です。");
const UNPAIRED = t(
  "The formula's brackets or quotation marks do not pair up.",
  "公式中的括号或引号不成对。",
  "数式のかっこまたは引用符の対応が取れていません。",
);
const UNKNOWN_NAME = t(
  "The formula has an unknown name. Text needs double quotes, which a shell may have removed.",
  "公式中有无法识别的名称。文本须加双引号，引号可能已被命令行去掉。",
  "数式に不明な名前があります。文字列には二重引用符が必要です（シェルが取り除いた可能性があります）。",
);
const NO_RESULT = t(
  "The formula gives this error.",
  "公式的结果为此错误。",
  "数式の結果がこのエラーになります。",
);

/** Calculates one formula in an empty workbook. Its "=" may be left out. */
export async function calculateFormula(text: string): Promise<Outcome> {
  const formula = `=${text.trim().replace(/^=/, "")}`;
  const flaw = flawOf(formula);
  if (flaw) return { rows: [], problem: flaw };
  const workbook = await openHeadless({ sheets: [{ name: SHEET, rows: [[{ formula }]] }] });
  try {
    const [{ values: rows }] = await workbook.read(await workbook.usedAreas());
    return { rows, problem: await firstError(workbook, formula, rows) };
  } finally {
    workbook.dispose();
  }
}

/** What the engine would pass over: it closes open brackets, and takes a missing cell as 0. */
function flawOf(formula: string): Text | undefined {
  if (formula === "=") return EMPTY;
  const tokens = tokenise(formula);
  const count = (mark: string): number => tokens.filter(({ text }) => text === mark).length;
  const openQuote = formula.split('"').length % 2 === 0;
  if (openQuote || count("(") !== count(")") || count("{") !== count("}")) return UNPAIRED;
  const cell = tokens.find(({ type }) => type === "reference")?.text;
  if (cell === undefined) return undefined;
  return t(
    `${cell} names a cell, and there are none here. Write a range as {1;2;3}, and text in double quotes.`,
    `${cell} 是单元格引用，而此处没有单元格。区域请写作 {1;2;3}，文本请加双引号。`,
    `${cell} はセル参照ですが、ここにセルはありません。範囲は {1;2;3} と書き、文字列は二重引用符で囲んでください。`,
  );
}

async function firstError(
  workbook: HeadlessWorkbook,
  formula: string,
  rows: Stored[][],
): Promise<Text | undefined> {
  const row = rows.findIndex((cells) => cells.some(isErrorCell));
  const cell = rows[row]?.find(isErrorCell);
  if (!cell) return undefined;
  const unknown = callSites(formula).find(({ name }) => !workbook.hasFunction(name));
  const fault = await workbook.faultAt({ sheet: SHEET, row, column: rows[row].indexOf(cell) });
  let reason = fault ? translate((language) => fault.message(language)) : NO_RESULT;
  if (
    cell.error === "#NAME?" ||
    (isErrorCell(fault?.subject.got) && fault.subject.got.error === "#NAME?")
  ) {
    reason = unknown ? unknownFunction(unknown.name) : UNKNOWN_NAME;
  }
  return translate((language) => `${cell.error} ${reason[language]}`);
}

function unknownFunction(name: string): Text {
  const names = functions.map((definition) => definition.name);
  const nearest = closest(name.toUpperCase(), names);
  return t(
    `There is no function ${name}. The nearest of ours is ${nearest}.`,
    `没有名为 ${name} 的函数。最接近的是 ${nearest}。`,
    `${name} という関数はありません。最も近いのは ${nearest} です。`,
  );
}
