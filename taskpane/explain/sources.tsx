import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown12Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight12Regular } from "@fluentui/react-icons/svg/chevron-right";
import { type ReactNode, useCallback, useState } from "react";
import type { Cause } from "../../src/audit/causes";
import type { Snapshot } from "../../src/audit/follow/snapshot";
import { type Source, describe, keyOfArea } from "../../src/audit/sources";
import { type Text, isErrorCell, t } from "../../src/core";
import { showFigure } from "../../src/core/explain";
import { type SheetArea, areaName } from "../../src/sheets/address";
import type { ToDo } from "../../src/sheets/read-back";
import { BareButton, Some } from "../ui/entry";
import { useSay } from "../ui/language";
import { List, Note, Section } from "../ui/layout";
import { Await, useLoaded } from "../ui/loading";
import { Jump } from "../ui/range-picker";

const WORDS = {
  typed: t("typed", "手工输入", "入力値"),
  empty: t("empty", "空", "空"),
  blank: t("blank", "空白", "空白"),
  cause: t("Cause", "原因", "原因"),
  toDo: t("To do in this form", "本表格的待办事项", "この様式で対応が必要な項目"),
  trail: t("Steps opened", "已展开的步骤", "開いたステップ"),
};
const PAGE = 12;

const useStyles = makeStyles({
  line: { display: "flex", alignItems: "flex-start", gap: "8px" },
  open: {
    display: "grid",
    gridTemplateColumns: "14px minmax(0, 1fr)",
    alignItems: "baseline",
    flexGrow: 1,
    minWidth: 0,
    padding: 0,
  },
  value: { gridColumn: 2, fontWeight: tokens.fontWeightSemibold },
  place: { flexShrink: 0, maxWidth: "40%", textAlign: "end", lineHeight: "16px" },
  within: { paddingLeft: "14px" },
  trail: { margin: 0, padding: 0, listStyleType: "none", "& > li": { padding: "2px 0" } },
});

export type OnOpen = (source: Source) => void;

export function placeName(area: SheetArea, from?: string): string {
  return (area.sheet === from ? "" : `${area.sheet}!`) + areaName(area);
}

/** What a cell shows, or how much a range holds. */
export function valueOf({ kind, value, filled }: Source): Text {
  if (kind === "range") {
    const count = filled.toLocaleString("en");
    return t(`Cells filled: ${count}`, `已填 ${count} 个单元格`, `${count} セル入力済み`);
  }
  if (value === null || value === "") return value === null ? WORDS.empty : WORDS.blank;
  const shown = isErrorCell(value) ? value.error : showFigure(value);
  return t(shown, shown, shown);
}

/** A cell or a range: a button that opens it, and a link that goes to it. */
function Step(props: {
  source: Source;
  sheet?: string;
  isOpen?: boolean;
  onOpen: OnOpen;
}): ReactNode {
  const { source, sheet, isOpen, onOpen } = props;
  const [styles, say] = [useStyles(), useSay()];
  const Icon = isOpen ? ChevronDown12Regular : ChevronRight12Regular;
  const isEnd = source.kind === "typed" || source.kind === "empty";
  return (
    <div className={styles.line}>
      <BareButton className={styles.open} data-kind={source.kind} onClick={() => onOpen(source)}>
        {isEnd ? <span /> : <Icon />}
        <Note>{source.label || placeName(source.area, sheet)}</Note>
        <span className={styles.value}>
          {say(valueOf(source))} {source.kind === "typed" && <Note>{say(WORDS.typed)}</Note>}
        </span>
      </BareButton>
      <span className={styles.place}>
        <Note>
          <Jump to={source.area}>{placeName(source.area, sheet)}</Jump>
        </Note>
      </span>
    </div>
  );
}

/** The open branch of the tree, from the figure first selected. A click goes back to that step. */
export function Trail({ steps, onOpen }: { steps: readonly Source[]; onOpen: OnOpen }): ReactNode {
  const [{ trail }, say] = [useStyles(), useSay()];
  return (
    <ol className={trail} aria-label={say(WORDS.trail)}>
      {steps.map((source, at) => (
        <li key={at}>
          <Step source={source} sheet={steps[at - 1]?.area.sheet} isOpen onOpen={onOpen} />
        </li>
      ))}
    </ol>
  );
}

/** Cells with their labels and values. Those are fetched a page at a time. */
export function Sources(props: {
  title: Text;
  cells: Snapshot;
  areas: readonly SheetArea[];
  sheet: string;
  onOpen: OnOpen;
}): ReactNode {
  const { title, cells, areas, sheet, onOpen } = props;
  const [count, setCount] = useState(PAGE);
  const loaded = useLoaded(
    useCallback(() => describe(cells, areas.slice(0, count)), [cells, areas, count]),
  );
  const say = useSay();
  const left = (areas.length - count).toLocaleString("en");
  if (areas.length === 0) return null;
  return (
    <section aria-label={say(title)}>
      <Section title={say(title)}>
        <Await loaded={loaded}>
          {(sources) => (
            <List>
              {sources.map((source) => (
                <li key={keyOfArea(source.area)}>
                  <Step source={source} sheet={sheet} onOpen={onOpen} />
                </li>
              ))}
            </List>
          )}
        </Await>
        {areas.length > count && (
          <Link onClick={() => setCount(2 * count)}>
            {say(t(`Show more (${left})`, `显示更多（${left}）`, `さらに表示（${left}）`))}
          </Link>
        )}
      </Section>
    </section>
  );
}

/** Where a warning begins, each with the inputs that it objects to. */
export function Causes(props: {
  causes: readonly Cause[];
  sheet: string;
  onOpen: OnOpen;
}): ReactNode {
  const { causes, sheet, onOpen } = props;
  const [{ within }, say] = [useStyles(), useSay()];
  if (causes.length === 0) return null;
  return (
    <section aria-label={say(WORDS.cause)}>
      <Section title={say(WORDS.cause)}>
        <List>
          {causes.map(({ origin, inputs }) => (
            <li key={keyOfArea(origin.area)}>
              <Step source={origin} sheet={sheet} onOpen={onOpen} />
              {inputs.map((input) => (
                <div key={keyOfArea(input.area)} className={within}>
                  <Step source={input} sheet={origin.area.sheet} onOpen={onOpen} />
                </div>
              ))}
            </li>
          ))}
        </List>
      </Section>
    </section>
  );
}

export function AlsoToDo({ items }: { items: readonly ToDo[] }): ReactNode {
  const say = useSay();
  if (items.length === 0) return null;
  return (
    <Section title={say(WORDS.toDo)}>
      <Some items={items} step={3}>
        {(shown) => (
          <List>
            {shown.map(({ subject, message, cell }, at) => (
              <li key={at}>
                <div>{cell ? <Jump to={cell}>{subject}</Jump> : subject}</div>
                <Note>{message}</Note>
              </li>
            ))}
          </List>
        )}
      </Some>
    </Section>
  );
}
