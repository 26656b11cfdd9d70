import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { type Language, languageOf } from "../src/core";
import { LOCALES, PRODUCT } from "../src/product";
import type { Workbook } from "../src/sheets/workbook";
import { Footer } from "./footer";
import { recall, remember } from "./office-helpers";
import { Tabs } from "./tabs";
import { paneTheme, useSystemDark } from "./theme";
import { ConfirmProvider } from "./ui/confirm";
import { LanguageContext } from "./ui/language";
import { TaskProvider } from "./ui/tasks";
import { WorkbookContext } from "./ui/workbook";

export interface PaneHost {
  workbook: Workbook;
  /** Office's display language, or the browser's. A language the user chose overrides it. */
  locale: string;
  /** Office's own theme, where it tells; otherwise the pane follows the system. */
  dark?: boolean;
  /** Called at the start and on each switch, so that cells word their errors likewise. */
  onLanguage?: (language: Language) => void;
}

const useStyles = makeStyles({
  pane: {
    display: "flex",
    flexDirection: "column",
    height: "100%",
    // Keeps dialogs inside the pane, also beside the browser workbook's grid.
    contain: "strict",
    overflowWrap: "anywhere",
    userSelect: "text",
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

export function Pane({ workbook, locale, dark, onLanguage }: PaneHost): ReactNode {
  const [language, setLanguage] = useState(() => languageOf(recall("language") ?? locale));
  const systemDark = useSystemDark();
  const isDark = dark ?? systemDark;
  const theme = useMemo(() => paneTheme(isDark, language), [isDark, language]);
  const styles = useStyles();
  useEffect(() => void onLanguage?.(language), [onLanguage, language]);

  function choose(chosen: Language): void {
    remember("language", chosen);
    setLanguage(chosen);
  }

  return (
    <FluentProvider
      theme={theme}
      style={{ height: "100%", colorScheme: isDark ? "dark" : "light" }}
    >
      <section
        className={styles.pane}
        lang={LOCALES[language]}
        aria-label={PRODUCT[language]}
        data-dark={isDark}
      >
        <WorkbookContext value={workbook}>
          <LanguageContext value={language}>
            <ConfirmProvider>
              <TaskProvider>
                <Tabs />
              </TaskProvider>
            </ConfirmProvider>
            <Footer onLanguage={choose} />
          </LanguageContext>
        </WorkbookContext>
      </section>
    </FluentProvider>
  );
}
