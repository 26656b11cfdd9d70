import { type Language, type Text, t } from "../../src/core";

const DISMISS = t("Dismiss", "关闭", "閉じる");

/** A strip above the pane, for what concerns Excel itself. It works when the pane did not load. */
export function showNotice(text: Text, language: Language): void {
  const notices = document.getElementById("notices");
  if (!notices || notices.textContent.includes(text[language])) return;
  const [notice, close] = [document.createElement("div"), document.createElement("button")];
  close.textContent = "×";
  close.setAttribute("aria-label", DISMISS[language]);
  close.onclick = () => notice.remove();
  notice.lang = language;
  notice.append(text[language], close);
  notices.append(notice);
}
