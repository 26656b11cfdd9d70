import {
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  Link,
  SearchBox,
  createFocusOutlineStyle,
  makeStyles,
  mergeClasses,
  tokens,
} from "@fluentui/react-components";
import { ArrowLeft16Regular } from "@fluentui/react-icons/svg/arrow-left";
import { type ComponentProps, type ReactNode, useState } from "react";
import { type Text, t } from "../../src/core";
import { useSay } from "./language";
import { Note } from "./layout";

const useStyles = makeStyles({
  bare: {
    position: "relative",
    border: "none",
    borderRadius: tokens.borderRadiusMedium,
    font: "inherit",
    color: "inherit",
    textAlign: "start",
    backgroundColor: "transparent",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    ...createFocusOutlineStyle(),
  },
  entry: {
    display: "flex",
    flexDirection: "column",
    width: "calc(100% + 12px)",
    margin: "0 -6px",
    padding: "6px",
  },
  name: { fontWeight: tokens.fontWeightSemibold },
  back: { alignSelf: "start", marginLeft: "-8px" },
  header: { padding: "6px 0", textAlign: "start" },
  caption: { display: "flex", flexDirection: "column", flexGrow: 1, paddingRight: "8px" },
  group: { margin: "0 0 8px 28px" },
  search: { maxWidth: "none" },
});

/** A button that looks like the text in it. `className` lays that out. */
export function BareButton({ className, ...rest }: ComponentProps<"button">): ReactNode {
  return <button type="button" className={mergeClasses(useStyles().bare, className)} {...rest} />;
}

/** One line of a list that opens a page. */
export function Entry(props: { name: string; detail: string; onOpen: () => void }): ReactNode {
  const styles = useStyles();
  return (
    <BareButton className={styles.entry} onClick={props.onOpen}>
      <span className={styles.name}>{props.name}</span>
      <Note>{props.detail}</Note>
    </BareButton>
  );
}

/** Entries under a heading that folds, within an Accordion. */
export function Group(props: {
  name: string;
  detail: string;
  count: number;
  children: ReactNode;
}): ReactNode {
  const styles = useStyles();
  return (
    <AccordionItem value={props.name}>
      <AccordionHeader as="h2" button={{ className: styles.header }}>
        <span className={styles.caption}>
          <span className={styles.name}>{props.name}</span>
          <Note>{props.detail}</Note>
        </span>
        <Note>{props.count}</Note>
      </AccordionHeader>
      <AccordionPanel className={styles.group}>{props.children}</AccordionPanel>
    </AccordionItem>
  );
}

export function Back({ to, onBack }: { to: Text; onBack: () => void }): ReactNode {
  const [say, { back }] = [useSay(), useStyles()];
  return (
    <Button
      appearance="subtle"
      size="small"
      className={back}
      icon={<ArrowLeft16Regular />}
      onClick={onBack}
    >
      {say(to)}
    </Button>
  );
}

export function Search(props: {
  label: Text;
  query: string;
  onQuery: (query: string) => void;
}): ReactNode {
  const [say, { search }] = [useSay(), useStyles()];
  return (
    <SearchBox
      className={search}
      aria-label={say(props.label)}
      placeholder={say(props.label)}
      dismiss={{ "aria-label": say(t("Clear", "清除", "クリア")) }}
      value={props.query}
      onChange={(_, { value }) => props.onQuery(value)}
    />
  );
}

/** How many hits a search has. Screen readers hear it change. */
export function HitCount({ count }: { count: number }): ReactNode {
  const shown = count.toLocaleString("en");
  const text =
    count === 0
      ? t(
          "Nothing found. Try fewer or other words.",
          "没有找到结果。请减少或更换关键词。",
          "見つかりません。語句を減らすか変えてみてください。",
        )
      : t(count === 1 ? "1 result" : `${shown} results`, `${shown} 个结果`, `${shown} 件`);
  return (
    <div aria-live="polite">
      <Note>{useSay()(text)}</Note>
    </div>
  );
}

/** The first `step` items, and a link that shows as many more. */
export function Some<T>(props: {
  items: readonly T[];
  step: number;
  children: (shown: readonly T[]) => ReactNode;
}): ReactNode {
  const [count, setCount] = useState(props.step);
  const say = useSay();
  const left = (props.items.length - count).toLocaleString("en");
  return (
    <>
      {props.children(props.items.slice(0, count))}
      {props.items.length > count && (
        <Link onClick={() => setCount(count + props.step)}>
          {say(t(`Show more (${left})`, `显示更多（${left}）`, `さらに表示（${left}）`))}
        </Link>
      )}
    </>
  );
}
