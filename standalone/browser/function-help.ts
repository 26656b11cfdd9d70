import { BooleanNumber } from "@univerjs/core";
import { FunctionType, type IFunctionInfo, type IFunctionParam } from "@univerjs/engine-formula";
import { functions } from "../../src/catalogue";
import { type Input, type Language, type Parameter, isErrorCell, isGrid } from "../../src/core";
import { literal } from "../../src/sheets/formula";

/** Our functions as the grid's autocomplete and argument help show them. */
export function functionHelp(language: Language): IFunctionInfo[] {
  return functions.map(({ name, summary, source, parameters, example }) => ({
    functionName: name,
    functionType: FunctionType.User,
    abstract: summary[language],
    description: `${summary[language]} (${source.standard}, ${source.clause})`,
    functionParameter: parameters.map((parameter, at) =>
      parameterHelp(parameter, example.args[at], language),
    ),
  }));
}

function parameterHelp(parameter: Parameter, example: Input, language: Language): IFunctionParam {
  const { name, help, kind, optional } = parameter;
  return {
    name,
    detail: kind.unit ? `${help[language]} [${kind.unit}]` : help[language],
    example: isGrid(example) ? "A2:A13" : isErrorCell(example) ? "" : literal(example ?? null),
    require: optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    repeat: BooleanNumber.FALSE,
  };
}
