import {
  type Definition,
  type Language,
  type Text,
  isUnconfirmed,
  sentences,
  t,
} from "../../src/core";
import { help } from "../catalogue";
import { functionsById } from "../../functions/scope";
import { describeLimits, helpPath } from "../../functions/wording";

/** Any other type would let Excel convert a value, or a blank, before we see it. */
const ANY_MATRIX = { type: "any", dimensionality: "matrix" } as const;

/** The schema allows more, but Excel's own function dialogs are known to hold this much. */
const LONGEST_DESCRIPTION = 255;

const UNCONFIRMED = t("[Source unconfirmed]", "【来源未经确认】", "【出典未確認】");

export interface Metadata {
  // allowCustomDataForDataTypeAny must stay out: the two flags together crash Excel 2021.
  allowErrorForDataTypeAny: true;
  functions: {
    id: string;
    name: string;
    description: string;
    helpUrl: string;
    parameters: ({ name: string; description: string; optional?: true } & typeof ANY_MATRIX)[];
    result: typeof ANY_MATRIX;
    options: { requiresAddress: true };
  }[];
}

/** The content of functions.json. `baseUrl` ends with a slash. */
export function metadata(baseUrl: string, language: Language, familyId?: string): Metadata {
  return {
    allowErrorForDataTypeAny: true,
    functions: functionsById(familyId).map(([id, definition]) => ({
      id,
      name: id,
      description: describe(definition, language),
      helpUrl: baseUrl + helpPath(language, definition.name),
      parameters: definition.parameters.map((parameter) => ({
        name: parameter.name,
        description: fit(
          sentences(help[definition.name].args[parameter.name], describeLimits(parameter))[
            language
          ],
        ),
        ...ANY_MATRIX,
        ...(parameter.optional && { optional: true }),
      })),
      result: ANY_MATRIX,
      // Explain learns through the address which cell made a call.
      options: { requiresAddress: true },
    })),
  };
}

/** The mark comes first, as the tip beside a formula shows only the start of a long text. */
function describe({ name, source }: Definition, language: Language): string {
  const { summary } = help[name];
  const essential = sentences(isUnconfirmed(source.check) && UNCONFIRMED, summary);
  const clause = `${source.standard}, ${source.clause}`;
  const cited: Text = sentences(essential, t(`(${clause})`, `（${clause}）`, `（${clause}）`));
  return fit((cited[language].length > LONGEST_DESCRIPTION ? essential : cited)[language]);
}

/** Cuts between words, so that no limit or default is shown with digits missing. */
function fit(text: string): string {
  if (text.length <= LONGEST_DESCRIPTION) return text;
  return `${text.slice(0, LONGEST_DESCRIPTION - 1).replace(/[!-~]*$/, "")}…`;
}
