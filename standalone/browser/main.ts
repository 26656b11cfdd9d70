import { LifecycleStages } from "@univerjs/core";
import { loadHelp } from "../../src/catalogue";
import { languageOf } from "../../src/core";
import { mountPane } from "../../taskpane/mount";
import { toSnapshot } from "../univer/snapshot";
import { standInForArial } from "./arial";
import { mountHeader } from "./header";
import { lastKept } from "./keeper";
import { loadLocale } from "./locales";
import { Session } from "./session";
import { startUniver, untilStage } from "./start-univer";
import { tourBook } from "./tour";
import { BrowserWorkbook } from "./workbook";

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

function followSystemTheme(apply: (dark: boolean) => void): void {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  dark.addEventListener("change", () => apply(dark.matches));
  apply(dark.matches);
}

function onSaveKey(save: () => void): void {
  const listener = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
    event.preventDefault();
    save();
  };
  window.addEventListener("keydown", listener, { capture: true });
}

async function start(): Promise<void> {
  const locale = navigator.language;
  const language = languageOf(locale);
  // What the start waits for is asked for together. Each download is used further on.
  void Promise.allSettled([loadLocale(language), loadHelp()]);
  // Storage may be switched off; the header says so at the first change.
  const [kept] = await Promise.all([lastKept().catch(() => undefined), standInForArial()]);
  const work = kept?.read();
  const started = await startUniver(element("grid"), language);
  const first = work?.snapshot ?? toSnapshot(tourBook(language));
  const workbook = new BrowserWorkbook(started, first, language);
  const session = new Session(workbook, language, kept, work);
  workbook.followLocale(locale, session);

  // The grid stays light, as cells do in Excel: darkened, inputs and results look alike.
  followSystemTheme(mountHeader(element("header"), session));
  onSaveKey(() => session.getState().busy || void session.save());
  mountPane(element("pane"), {
    workbook,
    locale,
    onLanguage: (chosen) => void session.setLanguage(chosen),
  });
  // For the browser's console, and for tests.
  Object.assign(window, { emissionFormulas: { workbook, session, api: started.univerAPI } });

  // The copy for working offline is fetched once the start is over, so as not to slow it.
  await Promise.all([workbook.usedAreas(), untilStage(started, LifecycleStages.Steady)]);
  // Missing on plain http, and refused in some private windows: the page then needs the network.
  await navigator.serviceWorker?.register("offline.js").catch(() => undefined);
}

void start();
