import {
  Button,
  Menu,
  MenuItemRadio,
  MenuList,
  MenuPopover,
  MenuTrigger,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { Globe16Regular } from "@fluentui/react-icons/svg/globe";
import type { ReactNode } from "react";
import { LANGUAGES, type Language, t } from "../src/core";
import { LANGUAGE_NAMES, LOCALES } from "../src/product";
import { useLanguage } from "./ui/language";
import { Note } from "./ui/layout";

const LANGUAGE = t("Language", "语言", "言語");
const PRIVATE = t(
  "Your data stays on this device",
  "数据不会离开本机",
  "データは外部に送信されません",
);

const useStyles = makeStyles({
  footer: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    padding: "2px 4px 2px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

export function Footer({ onLanguage }: { onLanguage: (language: Language) => void }): ReactNode {
  const language = useLanguage();
  return (
    <div className={useStyles().footer}>
      <Note>{PRIVATE[language]}</Note>
      <Menu inline checkedValues={{ language: [language] }}>
        <MenuTrigger disableButtonEnhancement>
          <Button
            appearance="subtle"
            size="small"
            icon={<Globe16Regular />}
            aria-label={`${LANGUAGE[language]}: ${LANGUAGE_NAMES[language]}`}
          >
            {LANGUAGE_NAMES[language]}
          </Button>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            {LANGUAGES.map((each) => (
              <MenuItemRadio
                key={each}
                name="language"
                value={each}
                lang={LOCALES[each]}
                onClick={() => onLanguage(each)}
              >
                {LANGUAGE_NAMES[each]}
              </MenuItemRadio>
            ))}
          </MenuList>
        </MenuPopover>
      </Menu>
    </div>
  );
}
