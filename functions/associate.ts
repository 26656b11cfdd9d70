import { type Definition, Fault, type Language, type Text, evaluate, t } from "../src/core";
import { reportCall } from "./call-log";
import { functionsById } from "./scope";
import { type ExcelArgument, type ExcelResult, excelError, fromExcel, toExcel } from "./values";

/** Binds our functions, or one family's, to their ids in functions.json. */
export function associateFunctions(language: () => Language, familyId?: string): void {
  for (const [id, definition] of functionsById(familyId)) {
    CustomFunctions.associate(id, (...given: unknown[]) => calculate(definition, given, language));
  }
}

function calculate(
  definition: Definition,
  given: unknown[],
  language: () => Language,
): ExcelResult {
  // Always last. Under metadata cached from an older release it stands in a new argument's place.
  const { address } = given.pop() as CustomFunctions.Invocation;
  const args = (given as ExcelArgument[]).map(fromExcel);
  reportCall(address, definition.name, args);
  try {
    return toExcel(evaluate(definition, args), language());
  } catch (thrown) {
    if (thrown instanceof Fault) throw excelError(thrown.code, thrown.message(language()));
    // Excel would drop the text of a plain Error.
    throw excelError("#VALUE!", ourFault(definition.name, String(thrown))[language()]);
  }
}

function ourFault(name: string, detail: string): Text {
  return t(
    `${name} failed through a fault of the add-in. Please report it: ${detail}`,
    `${name} 因加载项内部错误而失败，请反馈此问题：${detail}`,
    `アドインの不具合により ${name} を計算できませんでした。次の内容をご報告ください：${detail}`,
  );
}
