import { BooleanNumber } from "@univerjs/core";
import { FunctionType, type IFunctionInfo, type IFunctionParam } from "@univerjs/engine-formula";
import { functions } from "../../src/catalogue";
import {
  type Help,
  type HelpByName,
  type Language,
  type Parameter,
  isErrorCell,
  isGrid,
} from "../../src/core";
import { literal } from "../../src/sheets/formula";

/** Our functions as the grid's autocomplete and argument help show them. */
export function functionHelp(help: HelpByName, language: Language): IFunctionInfo[] {
  return functions.map(({ name, source, parameters }) => ({
    functionName: name,
    functionType: FunctionType.User,
    abstract: help[name].summary[language],
    description: `${help[name].summary[language]} (${source.standard}, ${source.clause})`,
    functionParameter: parameters.map((parameter, at) =>
      parameterHelp(parameter, at, help[name], language),
    ),
  }));
}

function parameterHelp(
  parameter: Parameter,
  at: number,
  help: Help,
  language: Language,
): IFunctionParam {
  const { name, kind, optional } = parameter;
  const [detail, example] = [help.args[name][language], help.example.args[at]];
  return {
    name,
    detail: kind.unit ? `${detail} [${kind.unit}]` : detail,
    example: isGrid(example) ? "A2:A13" : isErrorCell(example) ? "" : literal(example ?? null),
    require: optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    repeat: BooleanNumber.FALSE,
  };
}
