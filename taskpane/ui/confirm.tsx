import {
  Button,
  Dialog,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  typographyStyles,
} from "@fluentui/react-components";
import { type ReactNode, createContext, useCallback, useState } from "react";
import { type Text, t } from "../../src/core";
import { useSay } from "./language";
import { Row } from "./layout";
import { useProvided } from "./provided";

export interface Question {
  title: Text;
  detail: Text;
  /** The button that goes ahead: "Replace". */
  action: Text;
}

type Confirm = (question: Question) => Promise<boolean>;

export const CANCEL = t("Cancel", "取消", "キャンセル");

/** Whether a question is open. A task that waits for the answer shows no progress. */
export const AskingContext = createContext(false);

const ConfirmContext = createContext<Confirm | undefined>(undefined);

/** Asks in a dialog, since Office blocks `window.confirm`. */
export function useConfirm(): Confirm {
  return useProvided(ConfirmContext);
}

const useStyles = makeStyles({
  surface: { width: "calc(100% - 24px)", padding: "16px" },
  title: typographyStyles.subtitle2,
  buttons: { gridColumn: "1 / -1", justifyContent: "end", paddingTop: "8px" },
});

export function ConfirmProvider({ children }: { children: ReactNode }): ReactNode {
  const [asked, setAsked] = useState<Question & { resolve: (yes: boolean) => void }>();
  const [mountNode, setMountNode] = useState<HTMLElement | null>(null);
  const [say, styles] = [useSay(), useStyles()];
  const confirm = useCallback<Confirm>(
    (question) => new Promise((resolve) => setAsked({ ...question, resolve })),
    [],
  );

  function answer(yes: boolean): void {
    asked?.resolve(yes);
    setAsked(undefined);
  }

  return (
    <ConfirmContext value={confirm}>
      <AskingContext value={asked !== undefined}>{children}</AskingContext>
      <div ref={setMountNode} style={{ zIndex: 2 }} />
      {asked && (
        <Dialog open modalType="alert" onOpenChange={() => answer(false)}>
          <DialogSurface mountNode={mountNode} className={styles.surface}>
            <DialogBody>
              <DialogTitle className={styles.title}>{say(asked.title)}</DialogTitle>
              <DialogContent>{say(asked.detail)}</DialogContent>
              {/* Cancel comes first, so it has the focus and a stray Enter loses nothing. */}
              <Row className={styles.buttons}>
                <Button onClick={() => answer(false)}>{say(CANCEL)}</Button>
                <Button appearance="primary" onClick={() => answer(true)}>
                  {say(asked.action)}
                </Button>
              </Row>
            </DialogBody>
          </DialogSurface>
        </Dialog>
      )}
    </ConfirmContext>
  );
}
