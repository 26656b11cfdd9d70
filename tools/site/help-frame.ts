import { helpPath } from "../../functions/wording";
import type { Family } from "../../src/catalogue";
import { LANGUAGES, type Language, t } from "../../src/core";
import { LANGUAGE_NAMES, LOCALES, PRODUCT } from "../../src/product";
import { VERSION } from "../../src/version";
import { type Markup, markup } from "./markup";
import { contentPolicy } from "./policy.cjs";

const LANGUAGE = t("Language", "语言", "言語");
const FOOTER = t(
  "The wording and its translations are unofficial. The standard's own text prevails.",
  "本说明及其译文均非官方文本，一切以标准原文为准。",
  "この説明と翻訳は非公式です。規格の原文が優先します。",
);

/** A link from one help page to another, which holds under any base address. */
export function helpLink(language: Language, name?: string): string {
  return `../../${helpPath(language, name)}`;
}

export function familyNotes({ notes }: Family, language: Language): Markup {
  return markup`${notes.map((note) => markup`<p class="quiet">${note[language]}</p>`)}`;
}

/** What all help pages share. `name` is the function's; the front page has none. */
export function helpPage(language: Language, title: string, body: Markup, name?: string): string {
  const switches = LANGUAGES.map((other) =>
    other === language
      ? markup`<span aria-current="page">${LANGUAGE_NAMES[other]}</span>`
      : markup`<a lang="${LOCALES[other]}" href="${helpLink(other, name)}">${LANGUAGE_NAMES[other]}</a>`,
  );
  return markup`<!doctype html>
<html lang="${LOCALES[language]}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${contentPolicy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${PRODUCT[language]}</title>
<link rel="icon" href="../../assets/icon.svg">
<link rel="stylesheet" href="../../assets/help.css">
</head>
<body>
<header>
<a class="home" href="${helpLink(language)}"><img src="../../assets/icon.svg" alt="" width="28" height="28">${PRODUCT[language]}</a>
<nav aria-label="${LANGUAGE[language]}">${switches}</nav>
</header>
<main>
<h1>${title}</h1>
${body}
</main>
<footer>${PRODUCT[language]} ${VERSION} · ${FOOTER[language]}</footer>
</body>
</html>
`.text;
}
