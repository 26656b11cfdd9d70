import {
  Button,
  Caption1,
  FluentProvider,
  IdPrefixProvider,
  Input,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  Spinner,
  Text,
  makeStyles,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import {
  ArrowDownloadRegular,
  DismissRegular,
  DocumentAddRegular,
  FolderOpenRegular,
  HistoryRegular,
  LightbulbRegular,
} from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef, useState, useSyncExternalStore } from "react";
import { createRoot } from "react-dom/client";
import { QuestionDialog, RecentDialog } from "./dialogs";
import type { Session } from "./session";
import { WORDS } from "./words";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalS,
    minHeight: "40px",
    paddingInline: tokens.spacingHorizontalM,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { marginBlock: 0, marginInlineEnd: tokens.spacingHorizontalM },
  status: { flexGrow: 1, color: tokens.colorNeutralForeground3 },
  command: { minWidth: 0, fontWeight: tokens.fontWeightRegular },
});

function Header({ session }: { session: Session }): ReactElement {
  const state = useSyncExternalStore(session.subscribe, session.getState);
  const { language, name, keeping, busy, notice, question } = state;
  const styles = useStyles();
  const picker = useRef<HTMLInputElement>(null);
  const [showsRecent, setShowsRecent] = useState(false);
  useEffect(() => {
    document.documentElement.lang = language;
    document.title = `${name} – ${WORDS.product[language]}`;
  }, [language, name]);

  const commands = [
    { label: WORDS.new, icon: <DocumentAddRegular />, run: () => session.openNew() },
    { label: WORDS.open, icon: <FolderOpenRegular />, run: () => picker.current?.click() },
    { label: WORDS.save, icon: <ArrowDownloadRegular />, run: () => session.save() },
    { label: WORDS.recent, icon: <HistoryRegular />, run: () => setShowsRecent(true) },
    { label: WORDS.tour, icon: <LightbulbRegular />, run: () => session.openTour() },
  ];
  const status = busy ? WORDS.working : keeping && WORDS[keeping];
  return (
    <>
      <div className={styles.bar}>
        <img src="assets/icon.svg" alt="" width={20} height={20} />
        <Text as="h1" weight="semibold" className={styles.title}>
          {WORDS.product[language]}
        </Text>
        <Input
          size="small"
          appearance="filled-darker"
          aria-label={WORDS.name[language]}
          value={name}
          onChange={(_, { value }) => session.rename(value)}
        />
        {busy && !question && <Spinner size="extra-tiny" aria-hidden />}
        <Caption1 role="status" className={styles.status}>
          {status?.[language]}
        </Caption1>
        {commands.map(({ label, icon, run }) => (
          <Button
            key={label.en}
            appearance="subtle"
            className={styles.command}
            icon={icon}
            disabledFocusable={busy}
            onClick={run}
          >
            {label[language]}
          </Button>
        ))}
        <input
          ref={picker}
          type="file"
          accept=".xlsx,.xlsm"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) void session.openFile(target.files[0]);
            // Or choosing the same file again would be no change.
            target.value = "";
          }}
        />
      </div>
      {notice && (
        <MessageBar intent="warning" shape="square" role="alert">
          <MessageBarBody>{notice[language]}</MessageBarBody>
          <MessageBarActions
            containerAction={
              <Button
                appearance="transparent"
                icon={<DismissRegular />}
                aria-label={WORDS.close[language]}
                onClick={() => session.dismissNotice()}
              />
            }
          />
        </MessageBar>
      )}
      {question && <QuestionDialog question={question} language={language} />}
      {showsRecent && (
        <RecentDialog session={session} language={language} onClose={() => setShowsRecent(false)} />
      )}
    </>
  );
}

/** Gives the function that draws the header in `container`, in a light or a dark theme. */
export function mountHeader(container: HTMLElement, session: Session): (dark: boolean) => void {
  const root = createRoot(container);
  // The pane has a provider too; without a prefix, the two would share ids and theme classes.
  return (dark) =>
    root.render(
      <IdPrefixProvider value="header-">
        <FluentProvider theme={dark ? webDarkTheme : webLightTheme}>
          <Header session={session} />
        </FluentProvider>
      </IdPrefixProvider>,
    );
}
