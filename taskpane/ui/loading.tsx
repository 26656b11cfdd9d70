import { Spinner } from "@fluentui/react-components";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { t } from "../../src/core";
import { useSay } from "./language";
import { Trouble } from "./trouble";

/** Quicker work shows nothing, so that the pane does not flicker. */
export const PATIENCE_MS = 400;

export interface Loaded<T> {
  /** The latest result. It stays while the next one loads. */
  value?: T;
  thrown?: unknown;
  pending: boolean;
  reload: () => void;
}

/** Runs `load` whenever it changes, and drops answers that were overtaken. */
export function useLoaded<T>(load: () => Promise<T>): Loaded<T> {
  const [round, setRound] = useState(0);
  const [last, setLast] = useState<{ load: unknown; round: number; value?: T; thrown?: unknown }>();
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setLast({ load, round, value }),
      (thrown: unknown) => wanted && setLast({ load, round, thrown }),
    );
    return () => {
      wanted = false;
    };
  }, [load, round]);
  const reload = useCallback(() => setRound((count) => count + 1), []);
  const pending = last?.load !== load || last.round !== round;
  return { value: last?.value, thrown: last?.thrown, pending, reload };
}

export function Waiting(): ReactNode {
  const label = useSay()(t("Working…", "正在处理…", "処理中…"));
  return <Spinner size="tiny" delay={PATIENCE_MS} label={label} />;
}

/** Shows a loaded value, the reason it failed, or that it is on its way. */
export function Await<T>(props: {
  loaded: Loaded<T>;
  children: (value: T) => ReactNode;
}): ReactNode {
  const { value, thrown, pending } = props.loaded;
  return (
    <>
      {pending && <Waiting />}
      {thrown !== undefined && <Trouble thrown={thrown} />}
      {value !== undefined && props.children(value)}
    </>
  );
}
