// Formulas that Excel reads and Univer's parser refuses or misreads.
import type { Lexer, LexerTreeBuilder } from "@univerjs/engine-formula";
import { type Token, rewrite, tokenise } from "../../src/sheets/formula";
import { withSpillCalls } from "./spill-reference";

/** Univer refuses `1+{0;1}`: it judges an array by the start of the expression that holds it. */
export function allowArraysAnywhere(builder: LexerTreeBuilder): void {
  Object.assign(builder, { _formulaSpellCheck: () => true });
}

/** The cell keeps its formula as typed; only the engine sees the other wording. */
export function rewordFormulas(lexer: Lexer): void {
  const parse = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) =>
    parse(withPlainSigns(withStacks(withSpillCalls(formula))), ...rest);
}

/** Univer splits `{"1,5"; 2}` at the comma inside the text, so such an array is stacked instead. */
function withStacks(formula: string): string {
  if (!formula.includes("{")) return formula;
  return formula.replace(/"[^"]*"|'[^']*'|\{((?:"[^"]*"|[^"}])*)\}/g, (whole, cells?: string) => {
    const splits = tokenise(cells ?? "").some(
      ({ type, text }) => type === "text" && /[,;]/.test(text),
    );
    if (!cells || !splits) return whole;
    return `VSTACK(HSTACK(${rewrite(cells, ({ text }) => (text === ";" ? "),HSTACK(" : undefined))}))`;
  });
}

/**
 * Univer reads one minus before a number, a reference or a bracket. It fails on `-x`, `-"3"` and
 * `2*--A1`, and takes `--A1^2` for `0-A1^2`. Those are written as `(0-x)` and `(0-(0-A1))`.
 */
function withPlainSigns(formula: string): string {
  if (!formula.includes("-")) return formula;
  const tokens = tokenise(formula);
  const texts = tokens.map(({ text }) => text);
  let afterOperand = false;
  for (let at = 0; at < tokens.length; at++) {
    const { text } = tokens[at];
    if (afterOperand || !/^[-+]$/.test(text)) {
      if (text.trim()) afterOperand = !/^[-+*/^&=<>(,]$/.test(text);
      // Inside an array, a sign belongs to its number.
      if (text === "{") at = operandEnd(tokens, at);
      continue;
    }
    let start = at;
    while (/^[-+\s]$/.test(tokens[start]?.text ?? "")) start++;
    if (start === tokens.length) break;
    const minuses = tokens.slice(at, start).filter((sign) => sign.text === "-").length;
    if (start > at + 1 || !takesSign(tokens[start])) {
      texts.fill("", at, start);
      texts[at] = "(0-".repeat(minuses);
      texts[operandEnd(tokens, start)] += ")".repeat(minuses);
    }
    at = start - 1;
  }
  return texts.join("");
}

function takesSign({ type, text }: Token): boolean {
  return type === "reference" || type === "function" || /^[\d.(]/.test(text);
}

/** The last token of the operand that begins at `start`. */
function operandEnd(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    const { type, text } = tokens[at];
    if (text === "(" || text === "{") depth++;
    if (text === ")" || text === "}") depth--;
    const goesOn =
      type === "function" || /^[:@]$/.test(text) || /^[:([]/.test(tokens[at + 1]?.text ?? "");
    if (depth <= 0 && !goesOn) return at;
  }
  return tokens.length - 1;
}
