import { languageOf } from "../../src/core";
import { mountPane } from "../../taskpane/mount";
import { EMPTY_BOOK, toSnapshot } from "../univer/snapshot";
import { startUniver } from "./start-univer";
import { BrowserWorkbook } from "./workbook";

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

async function start(): Promise<void> {
  const locale = navigator.language;
  const language = languageOf(locale);
  const started = await startUniver(element("grid"), language);
  const workbook = new BrowserWorkbook(started, toSnapshot(EMPTY_BOOK), language);
  mountPane(element("pane"), {
    workbook,
    locale,
    onLanguage: (chosen) => void workbook.setLanguage(chosen),
  });
  // For the browser's console, and for tests.
  Object.assign(window, { emissionFormulas: { workbook, api: started.univerAPI } });
}

void start();
