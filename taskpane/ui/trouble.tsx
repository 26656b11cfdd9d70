import { MessageBar, MessageBarBody, type MessageBarProps } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Fault, type Text, t, translate } from "../../src/core";
import { useSay } from "./language";

/** Plain words for anything thrown: a Fault, an error that carries its `text`, or a surprise. */
export function troubleText(thrown: unknown): Text {
  if (thrown instanceof Fault) return translate((language) => thrown.message(language));
  if (thrown instanceof Error && "text" in thrown) return thrown.text as Text;
  const detail = thrown instanceof Error ? thrown.message : String(thrown);
  return t(
    `That did not work. Try again, and report this if it stays: ${detail}`,
    `操作未成功。请重试；如仍失败，请反馈以下信息：${detail}`,
    `処理できませんでした。再試行しても続く場合は、次の内容を報告してください：${detail}`,
  );
}

export function Notice(props: {
  intent: MessageBarProps["intent"];
  children: ReactNode;
}): ReactNode {
  return (
    <MessageBar intent={props.intent} layout="multiline" style={{ paddingBottom: 2 }}>
      <MessageBarBody>{props.children}</MessageBarBody>
    </MessageBar>
  );
}

export function Trouble({ thrown }: { thrown: unknown }): ReactNode {
  const say = useSay();
  return (
    <div role="alert">
      <Notice intent="error">
        {thrown instanceof Fault && <strong>{thrown.code} </strong>}
        {say(troubleText(thrown))}
      </Notice>
    </div>
  );
}
