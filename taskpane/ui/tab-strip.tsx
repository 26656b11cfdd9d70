import { TabList, type TabListProps } from "@fluentui/react-components";
import type { KeyboardEvent, ReactNode } from "react";

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>("[role=tab]")];
  const at = tabs.findIndex((tab) => tab === event.target);
  const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  tabs.at(next % tabs.length)?.focus();
}

/**
 * Fluent's tab list with arrow keys of our own: Fluent's add hidden elements that take the
 * focus, which accessibility audits reject. Give the selected tab a tabIndex of 0, others -1.
 */
export function TabStrip(props: TabListProps): ReactNode {
  return <TabList size="small" data-tabster={undefined} onKeyDown={moveFocus} {...props} />;
}
