import { Button, Link } from "@fluentui/react-components";
import { ChevronLeft16Regular } from "@fluentui/react-icons/svg/chevron-left";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { type ReactNode, useMemo, useState } from "react";
import type { FoundCall } from "../../src/audit/cell-calls";
import { type Citation, showCell, t } from "../../src/core";
import { argumentsAt, explain, isSpread } from "../../src/core/explain";
import type { Stored } from "../../src/sheets/workbook";
import { Some } from "../ui/entry";
import { useHelp } from "../ui/help";
import { useSay } from "../ui/language";
import { List, Note, Row, Section, Stack, Title } from "../ui/layout";
import { useOpen } from "../ui/navigation";
import { Outcome } from "../ui/outcome";
import { Clause, Source } from "../ui/source";
import { Readings } from "./readings";
import { Working } from "./working";

const WORDS = {
  working: t("Working", "计算过程", "計算過程"),
  arguments: t("Arguments, as understood", "参数的读取结果", "引数の解釈"),
  defaults: t("Defaults used", "所用缺省值", "使用した既定値"),
  previous: t("Previous value", "上一个值", "前の値"),
  next: t("Next value", "下一个值", "次の値"),
};

/** One call, from its result back to its sources. A call over ranges shows one position at a time. */
export function CallExplanation(props: {
  call: FoundCall;
  sheet: string;
  /** What the cell shows, which need not be said twice. */
  shown: Stored;
}): ReactNode {
  const { call, sheet, shown } = props;
  const { definition, args, outcome, written, position } = call;
  const spread = Array.isArray(outcome) && isSpread(definition, args) ? outcome : undefined;
  const width: number = spread?.[0].length ?? 1;
  const [index, setIndex] = useState(position ? position.row * width + position.column : 0);
  const at = useMemo(
    () => ({ row: Math.floor(index / width), column: index % width }),
    [index, width],
  );
  const explanation = useMemo(() => {
    if (!spread) return explain(definition, args, { row: position?.row });
    // A position that is blank in every range gives "", where a single call would refuse.
    return { ...explain(definition, argumentsAt(args, at)), outcome: spread[at.row][at.column] };
  }, [definition, args, position, spread, at]);
  const isRepeat = !spread && typeof outcome !== "object" && showCell(outcome) === showCell(shown);
  // A row's own working says more than the table around it.
  const isRow = explanation.hasRows && position !== undefined && position.row > 0;
  const [say, open] = [useSay(), useOpen()];
  const help = useHelp()[definition.name];

  return (
    <Stack gap={14}>
      <Stack gap={4}>
        <Title>
          <Link style={{ font: "inherit" }} onClick={() => open("functions", definition.name)}>
            {definition.name}
          </Link>
        </Title>
        <Note>{say(help.summary)}</Note>
        {spread && <Stepper index={index} count={spread.length * width} onIndex={setIndex} />}
        {!isRepeat && !isRow && (
          <Outcome outcome={explanation.outcome} unit={definition.unit} marked={position} />
        )}
      </Stack>
      <Section title={say(WORDS.working)}>
        <Working explanation={explanation} />
        <Clause of={definition} />
      </Section>
      <Section title={say(WORDS.arguments)}>
        <Readings
          help={help}
          readings={explanation.arguments}
          written={written}
          sheet={sheet}
          position={spread && at}
        />
      </Section>
      {explanation.citations.length > 0 && (
        <Section title={say(WORDS.defaults)}>
          <Some items={explanation.citations} step={12}>
            {(some) => (
              <List>
                {some.map((citation, key) => (
                  <Default key={key} {...citation} />
                ))}
              </List>
            )}
          </Some>
        </Section>
      )}
    </Stack>
  );
}

function Default({ label, row, value, unit, source, check, status }: Citation): ReactNode {
  return (
    <li>
      <Stack gap={2}>
        <span>
          {useSay()(label)} ({row})
        </span>
        <span>
          <strong>{String(value)}</strong> <Note>{unit}</Note>
        </span>
        <Source source={source} check={check} status={status} />
      </Stack>
    </li>
  );
}

function Stepper(props: {
  index: number;
  count: number;
  onIndex: (index: number) => void;
}): ReactNode {
  const { index, count, onIndex } = props;
  const say = useSay();
  const [nth, all] = [index + 1, count].map((figure) => figure.toLocaleString("en"));
  return (
    <Row>
      <Button
        size="small"
        icon={<ChevronLeft16Regular />}
        aria-label={say(WORDS.previous)}
        disabledFocusable={index === 0}
        onClick={() => onIndex(index - 1)}
      />
      <Button
        size="small"
        icon={<ChevronRight16Regular />}
        aria-label={say(WORDS.next)}
        disabledFocusable={index === count - 1}
        onClick={() => onIndex(index + 1)}
      />
      {say(
        t(`Value ${nth} of ${all}`, `第 ${nth} 个值，共 ${all} 个`, `${all} 個中 ${nth} 個目の値`),
      )}
    </Row>
  );
}
