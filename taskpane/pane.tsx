import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { type Language, languageOf } from "../src/core";
import { LOCALES, PRODUCT } from "../src/product";
import { Footer } from "./footer";
import type { PaneHost } from "./mount";
import { recall, remember } from "./office-helpers";
import { Tabs } from "./tabs";
import { paneTheme, useSystemDark } from "./theme";
import { ConfirmProvider } from "./ui/confirm";
import { LanguageContext } from "./ui/language";
import { TaskProvider } from "./ui/tasks";
import { WorkbookContext } from "./ui/workbook";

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
