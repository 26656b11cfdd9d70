import { type Family, families } from "../../src/catalogue";
import { type Definition, type Language, isUnconfirmed, t } from "../../src/core";
import { PURPOSE } from "../../src/product";
import { help } from "../catalogue";
import { familyNotes, helpLink, helpPage } from "./help-frame";
import { type Markup, markup } from "./markup";

const TITLE = t("Function reference", "函数参考", "関数リファレンス");
const STANDARDS = t("Standards", "标准", "規格");
const UNCONFIRMED = t("unconfirmed", "未经确认", "未確認");
const RULES = t(
  "Arguments in [brackets] may be left out. A bad input gives #VALUE!, and an unknown key or too little data #N/A, each with a message. A blank is not read as 0, but older desktop Excel hands empty cells over as 0: the self-check in the pane tells whether yours does.",
  "[方括号] 中的参数可以省略。输入有误时返回 #VALUE!，名称未找到或数据不足时返回 #N/A，并附有说明。空白不会被当作 0，但较旧的桌面版 Excel 会把空单元格作为 0 传入，可用窗格中的自检确认。",
  "[角かっこ] の引数は省略できます。入力の誤りは #VALUE!、不明なキーやデータ不足は #N/A となり、メッセージが付きます。空白は 0 として扱いませんが、古いデスクトップ版 Excel は空のセルを 0 として渡します。作業ウィンドウの自己診断で確認できます。",
);

function entry({ name, source }: Definition, language: Language): Markup {
  const mark = isUnconfirmed(source.check) && markup` <mark>${UNCONFIRMED[language]}</mark>`;
  return markup`<dt><a href="${helpLink(language, name)}"><code>${name}</code></a></dt>
<dd>${help[name].summary[language]}${mark}</dd>
`;
}

function section(family: Family, language: Language): Markup {
  return markup`<h2 id="${family.id}">${family.id} · ${family.title[language]}</h2>
${familyNotes(family, language)}
<dl>${family.functions.map((definition) => entry(definition, language))}</dl>
`;
}

/** The front page of the reference: every function, by standard. */
export function helpIndex(language: Language): string {
  const cards = families.map(
    ({ id, title }) => markup`<a href="#${id}"><b>${id}</b>${title[language]}</a>`,
  );
  const body = markup`<p class="lead">${PURPOSE[language]}</p>
<p>${RULES[language]}</p>
<nav class="cards" aria-label="${STANDARDS[language]}">${cards}</nav>
${families.map((family) => section(family, language))}`;
  return helpPage(language, TITLE[language], body);
}
