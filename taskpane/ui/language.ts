import { createContext, use } from "react";
import type { Language, Text } from "../../src/core";

export const LanguageContext = createContext<Language>("en");

export function useLanguage(): Language {
  return use(LanguageContext);
}

/** Gives the function that picks the user's language from a text. */
export function useSay(): (text: Text) => string {
  const language = useLanguage();
  return (text) => text[language];
}
