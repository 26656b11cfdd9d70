import {
  Button,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  ProgressBar,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { type ReactNode, createContext, use, useCallback, useMemo, useRef, useState } from "react";
import { type Text, t } from "../../src/core";
import type { Progress } from "../../src/sheets/workbook";
import { AskingContext, CANCEL } from "./confirm";
import { useSay } from "./language";
import { Row, Stack } from "./layout";
import { PATIENCE_MS } from "./loading";
import { useProvided } from "./provided";
import { troubleText } from "./trouble";

export interface Task {
  /** What is going on: "Checking the workbook…". */
  label: Text;
  /** Offers Cancel. The work must then watch `signal`. */
  cancellable?: boolean;
  /** It may calculate for long without a pause, so its progress is drawn before it starts. */
  heavy?: boolean;
  /** Resolves to the words that announce its success, if any. What it throws is shown. */
  work: (tools: { progress: Progress; signal: AbortSignal }) => Promise<Text | undefined>;
}

interface Tasks {
  /** One task runs at a time, so that two never write at once. */
  run: (task: Task) => void;
  busy: boolean;
  /** Clears the last task's message. */
  dismiss: () => void;
}

interface Running {
  label: Text;
  cancel?: () => void;
}

const TaskContext = createContext<Tasks | undefined>(undefined);

export function useTasks(): Tasks {
  return useProvided(TaskContext);
}

const PAINT_MS = 30;
const CANCELLED = t("Cancelled.", "已取消。", "キャンセルしました。");
const CLOSE = t("Close", "关闭", "閉じる");

const useStyles = makeStyles({
  running: { padding: "8px 12px", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  outcome: { padding: "6px 4px 6px 12px", whiteSpace: "normal" },
});

/** Runs the views' tasks, and shows their progress and outcome under its children. */
export function TaskProvider({ children }: { children: ReactNode }): ReactNode {
  const started = useRef(false);
  const [busy, setBusy] = useState(false);
  const [slow, setSlow] = useState<Running>();
  const [done, setDone] = useState<number>();
  const [outcome, setOutcome] = useState<{ intent: "success" | "info" | "error"; text: Text }>();
  const [say, styles, asking] = [useSay(), useStyles(), use(AskingContext)];
  const dismiss = useCallback(() => setOutcome(undefined), []);

  const run = useCallback(async ({ label, cancellable, heavy, work }: Task) => {
    if (started.current) return;
    started.current = true;
    const controller = new AbortController();
    const cancel = cancellable ? () => controller.abort() : undefined;
    const timer = setTimeout(() => setSlow({ label, cancel }), heavy ? 0 : PATIENCE_MS);
    setBusy(true);
    setDone(undefined);
    setOutcome(undefined);
    try {
      if (heavy) await new Promise((painted) => setTimeout(painted, PAINT_MS));
      const text = await work({ progress: setDone, signal: controller.signal });
      if (text) setOutcome({ intent: "success", text });
    } catch (thrown) {
      const cancelled = controller.signal.aborted && thrown === controller.signal.reason;
      setOutcome(
        cancelled
          ? { intent: "info", text: CANCELLED }
          : { intent: "error", text: troubleText(thrown) },
      );
    } finally {
      clearTimeout(timer);
      started.current = false;
      setBusy(false);
      setSlow(undefined);
    }
  }, []);

  return (
    <TaskContext value={useMemo(() => ({ run, busy, dismiss }), [run, busy, dismiss])}>
      {children}
      <div role="status">
        {slow && !asking && (
          <Stack gap={6} className={styles.running}>
            <Row spread>
              {say(slow.label)}
              {slow.cancel && (
                <Button size="small" onClick={slow.cancel}>
                  {say(CANCEL)}
                </Button>
              )}
            </Row>
            <ProgressBar value={done} aria-label={say(slow.label)} />
          </Stack>
        )}
        {outcome && (
          <MessageBar
            intent={outcome.intent}
            shape="square"
            layout="singleline"
            className={styles.outcome}
          >
            <MessageBarBody>{say(outcome.text)}</MessageBarBody>
            <MessageBarActions
              containerAction={
                <Button
                  appearance="transparent"
                  size="small"
                  icon={<Dismiss16Regular />}
                  aria-label={say(CLOSE)}
                  onClick={dismiss}
                />
              }
            />
          </MessageBar>
        )}
      </div>
    </TaskContext>
  );
}
