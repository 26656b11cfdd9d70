import { describeLimits } from "../../functions/wording";
import type { Family } from "../../src/catalogue";
import {
  CHECK_WORDS,
  type Definition,
  type Language,
  type Parameter,
  type Text,
  type Value,
  isUnconfirmed,
  showCell,
  t,
} from "../../src/core";
import { callFormula, writeInput } from "../../taskpane/functions/entries";
import { help } from "../catalogue";
import { familyNotes, helpLink, helpPage } from "./help-frame";
import { type Markup, markup } from "./markup";

const EQUATION = t("Equation", "公式", "計算式");
const ARGUMENTS = t("Arguments", "参数", "引数");
const OPTIONAL = t("optional", "可选", "省略可");
const KEYS = t("Keys", "可用名称", "使用できるキー");
const NOTES = t("Notes", "说明", "注意事項");
const EXAMPLE = t("Example", "示例", "使用例");
const RESULT = t("Result:", "结果：", "結果：");
const FIRST_ROWS = t(
  "The result spills. It starts with:",
  "结果会溢出到相邻单元格，开头如下：",
  "結果はスピルします。先頭部分：",
);

function keyList({ kind }: Parameter, language: Language): Markup | undefined {
  // A few plain words, such as TRUE and FALSE, are listed in the argument's limits already.
  const choices = kind.choices?.() ?? [];
  if (choices.every(({ id, label }) => id === label.en && kind.accepts.en.includes(id)))
    return undefined;
  const items = choices.map(
    ({ id, label }) =>
      markup`<li><code>${id}</code> ${label[language] !== id && label[language]}</li>`,
  );
  return markup`<details><summary>${KEYS[language]} (${choices.length})</summary><ul>${items}</ul></details>`;
}

function argument(parameter: Parameter, meaning: Text, language: Language): Markup {
  const { name, optional } = parameter;
  return markup`<dt><code>${name}</code>${optional && markup` <small>${OPTIONAL[language]}</small>`}</dt>
<dd>${meaning[language]}<div class="quiet">${describeLimits(parameter)[language]}</div>${keyList(parameter, language)}</dd>
`;
}

function example({ name, unit }: Definition, language: Language): Markup {
  const { args, result } = help[name].example;
  const shown = (value: Value): string => (typeof value === "string" ? value : showCell(value));
  const formula = markup`<pre>${callFormula(name, args.map(writeInput))}</pre>`;
  if (typeof result !== "object") {
    return markup`${formula}<p>${RESULT[language]} <b>${shown(result)}</b> ${unit}</p>`;
  }
  const rows = result.map(
    (row) => markup`<tr>${row.map((cell) => markup`<td>${shown(cell)}</td>`)}</tr>`,
  );
  return markup`${formula}<p>${FIRST_ROWS[language]}</p><div class="wide" tabindex="0"><table>${rows}</table></div>`;
}

/** The page that a function's helpUrl opens. */
export function helpFunction(definition: Definition, family: Family, language: Language): string {
  const { name, source, equation, parameters } = definition;
  const { summary, args, notes = [] } = help[name];
  const signature = parameters.map((each) => (each.optional ? `[${each.name}]` : each.name));
  const check = CHECK_WORDS[source.check][language];
  const noteList = notes.map((note) => markup`<li>${note[language]}</li>`);
  const body = markup`<p class="lead">${summary[language]}</p>
<pre>=${name}(${signature.join(", ")})</pre>
<h2>${EQUATION[language]}</h2>
<p>${source.standard}, ${source.clause} ${isUnconfirmed(source.check) ? markup`<mark>${check}</mark>` : markup`<span class="check">${check}</span>`}</p>
<pre>${equation.join("\n")}</pre>
<h2>${ARGUMENTS[language]}</h2>
<dl>${parameters.map((parameter) => argument(parameter, args[parameter.name], language))}</dl>
<h2>${EXAMPLE[language]}</h2>
${example(definition, language)}
${notes.length > 0 && markup`<h2>${NOTES[language]}</h2><ul>${noteList}</ul>`}
<h2><a href="${helpLink(language)}#${family.id}">${family.title[language]}</a></h2>
${familyNotes(family, language)}`;
  return helpPage(language, name, body, name);
}
