import {
  type BrandVariants,
  type Theme,
  createDarkTheme,
  createLightTheme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";
import type { Language } from "../src/core";

/** Shades around Excel's green, so that the pane matches the window it sits in. */
const GREEN: BrandVariants = {
  10: "#03160c",
  20: "#052413",
  30: "#07321a",
  40: "#094022",
  50: "#0a4f29",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#2a9557",
  100: "#4cb575",
  110: "#68c38b",
  120: "#83cfa0",
  130: "#9fdab5",
  140: "#bbe5ca",
  150: "#d5efdf",
  160: "#ecf8f0",
};

/** Installed fonts only. Chinese and Japanese draw the same characters differently. */
const FONTS: Record<Language, string> = {
  en: "",
  zh: "'Microsoft YaHei UI', 'PingFang SC', 'Noto Sans CJK SC',",
  ja: "'Yu Gothic UI', 'Hiragino Sans', 'Noto Sans CJK JP',",
};

export function paneTheme(dark: boolean, language: Language): Theme {
  return {
    ...(dark ? createDarkTheme : createLightTheme)(GREEN),
    fontFamilyBase: `'Segoe UI', -apple-system, Roboto, Arial, ${FONTS[language]} sans-serif`,
    fontFamilyMonospace: `Consolas, Menlo, 'Liberation Mono', ${FONTS[language]} monospace`,
  };
}

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function watchSystem(changed: () => void): () => void {
  systemDark.addEventListener("change", changed);
  return () => systemDark.removeEventListener("change", changed);
}

export function useSystemDark(): boolean {
  return useSyncExternalStore(watchSystem, () => systemDark.matches);
}
