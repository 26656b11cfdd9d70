/** One lot of import lines, the product that would fill it, and what speaks against that. */
import { Checkbox, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { type Text, t, translate } from "../../../src/core";
import type { Lines, Lot } from "../../../src/imports/suppliers/lines";
import { type Match, holdsAlready } from "../../../src/imports/suppliers/match";
import { type Offer, rounded } from "../../../src/imports/suppliers/offers";
import { type Choices, choiceOf, whyUnfilled } from "../../../src/imports/suppliers/review";
import { cellArea } from "../../../src/sheets/address";
import { useSay } from "../../ui/language";
import { Note, Row, Stack } from "../../ui/layout";
import { Jump } from "../../ui/range-picker";
import { ChoiceList } from "../answer";

const NO_SUPPLIER = t("No supplier", "未填供应商", "供給者なし");

const useStyles = makeStyles({
  row: { overflowWrap: "anywhere" },
  box: { margin: "-6px 0 -6px -8px", fontWeight: tokens.fontWeightSemibold },
  under: { paddingLeft: "28px" },
  doubt: { ...typographyStyles.caption1, color: tokens.colorStatusWarningForeground1 },
});

function sizeOf({ rows: { length }, mass }: Lot): Text {
  const [count, tonnes] = [length, mass].map((figure) => figure.toLocaleString("en"));
  return t(
    `${count} ${length === 1 ? "line" : "lines"}, ${tonnes} t`,
    `${count} 行，${tonnes} t`,
    `${count} 行、${tonnes} t`,
  );
}

function figureOf({ see, direct, indirect }: Offer): Text {
  const [own, power] = [direct, indirect].map(rounded);
  return power === 0
    ? t(`SEE ${see}, direct only`, `SEE ${see}，仅直接排放`, `SEE ${see}（直接のみ）`)
    : t(
        `SEE ${see}: direct ${own}, indirect ${power}`,
        `SEE ${see}：直接 ${own}，间接 ${power}`,
        `SEE ${see}（直接 ${own}、間接 ${power}）`,
      );
}

function sourceOf({ supplier, product, code }: Offer): string {
  return `${supplier.installation}: ${code} ${product} (${supplier.file})`;
}

export function MatchRow(props: {
  match: Match;
  lines: Lines;
  choices: Choices;
  onChoose: (choice: Choices[string]) => void;
}): ReactNode {
  const { match, lines, choices, onChoose } = props;
  const [say, styles] = [useSay(), useStyles()];
  const [{ lot, candidates, state }, { chosen, isTicked }] = [match, choiceOf(match, choices)];
  const title = `${lot.supplier || say(NO_SUPPLIER)} · ${lot.code}`;
  const isOpen = chosen && !holdsAlready(lot, chosen.offer);
  const isSettled = (state === "certain" || state === "done") && chosen === candidates[0];
  const hasChoice = !isSettled && candidates.some((each) => each !== chosen);
  const question = {
    id: lot.id,
    needed: false,
    byUser: false,
    text: t(`Product for ${title}`, `${title} 对应的产品`, `${title} の製品`),
    answer: chosen?.offer.id,
    choices: candidates.map(({ offer }) => ({
      id: offer.id,
      label: translate(() => `${offer.see} · ${sourceOf(offer)}`),
    })),
  };
  return (
    <Stack gap={2} className={styles.row}>
      {isOpen ? (
        <Checkbox
          className={styles.box}
          label={title}
          checked={isTicked}
          onChange={() => onChoose({ offer: chosen.offer.id, isTicked: !isTicked })}
        />
      ) : (
        <span>{title}</span>
      )}
      <Stack gap={2} className={isOpen ? styles.under : undefined}>
        <Note>
          {lot.origin} ·{" "}
          <Jump to={cellArea({ sheet: lines.sheet, row: lot.rows[0], column: lines.columns.see })}>
            {say(sizeOf(lot))}
          </Jump>
        </Note>
        {chosen ? (
          <span>{say(figureOf(chosen.offer))}</span>
        ) : (
          <Note>{say(whyUnfilled(match))}</Note>
        )}
        {chosen && <Note>{sourceOf(chosen.offer)}</Note>}
        {hasChoice && (
          <Row>
            <ChoiceList
              bare
              {...{ question, answers: {} }}
              // Its doubts show only now, so the tick is a step of its own.
              onAnswer={(_, offer) => onChoose({ offer, isTicked: false })}
            />
          </Row>
        )}
        {isOpen &&
          chosen.doubts.map((doubt) => (
            <span key={doubt.en} className={styles.doubt}>
              ⚠ {say(doubt)}
            </span>
          ))}
      </Stack>
    </Stack>
  );
}
