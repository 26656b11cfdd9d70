/** Amounts that should add up, and totals that were typed instead. */
import { type Text, compare, sum, t } from "../../../core";
import { showFigure } from "../../../core/explain";
import type { Source } from "../attribution";
import type { Entry } from "../cells";
import { showOurs, showStored } from "../comparison";
import { GASES, GAS_NAMES } from "../emissions";
import { type Findings, isIncomplete } from "../findings";
import type { Recomputed } from "../recompute";

/** Both limits are our choice. Smaller gaps are rounding. */
const CONTROL_LIMIT = 1e-6;
const TOTALS_LIMIT = 0.005;

const SHORTFALL = t(
  "Shared boilers, a power plant or non-CBAM goods can explain a shortfall.",
  "共用锅炉、电厂或非 CBAM 商品可以解释少出的部分。",
  "不足分は、共用ボイラー、発電設備、CBAM 対象外の製品で説明できる場合があります。",
);

export function warnOfBalances(recomputed: Recomputed, findings: Findings): void {
  const { processes, precursors } = recomputed;
  for (const source of [...processes, ...precursors]) {
    warnOfControl(source, findings);
    warnOfLostFlows(source, recomputed, findings);
  }
  warnOfTotals(recomputed, findings);
  warnOfOverrides(recomputed, findings);
}

function warnOfControl({ slot: { id }, level, control }: Source, findings: Findings): void {
  if (!(Math.abs(control.ours) > CONTROL_LIMIT * level)) return;
  const [has, used] = [level, level - control.ours].map(
    (each) => `${showFigure(each)} ${control.unit}`,
  );
  const text = t(
    `${id} has ${has} made or bought, but its uses add up to ${used}.`,
    `${id} 的产量或外购量为 ${has}，而各项用途合计为 ${used}。`,
    `${id} の生産量または購入量は ${has} ですが、用途の合計は ${used} です。`,
  );
  findings.warn("control", control.stored, text);
}

function warnOfLostFlows(source: Source, { processes }: Recomputed, findings: Findings): void {
  const isIdle = processes.some((each) => each === source && each.level === 0);
  for (const { to, mass } of source.slot.sent.filter((flow) => flow.mass.amount > 0)) {
    const consumer = processes.find(({ slot }) => slot.place === to);
    const [from, target] = [source.slot.id, `P${to + 1}`];
    if (!consumer) {
      const text = t(
        `This amount goes to ${target}, which is not in use, so it is left out.`,
        `该数量流向未使用的 ${target}，因此未计入。`,
        `この数量の供給先 ${target} は使われていないため、計算から除外します。`,
      );
      findings.warn("control", mass, text);
    } else if (isIdle || consumer.level === 0) {
      const idle = isIdle ? from : target;
      const text = t(
        `${idle} has no production, so this amount from ${from} to ${target} is left out.`,
        `${idle} 没有产量，因此从 ${from} 到 ${target} 的该数量未计入。`,
        `${idle} に生産量がないため、${from} から ${target} へのこの数量は計算から除外します。`,
      );
      findings.warn("control", mass, text);
    }
  }
}

function warnOfTotals({ filing, emissions, processes }: Recomputed, findings: Findings): void {
  function weigh(cell: Entry, name: Text, total: number, parts: number[]): void {
    const attributed = sum(parts);
    if (isIncomplete(attributed - total)) return;
    if (compare(Math.abs(attributed - total), TOTALS_LIMIT * Math.abs(total)) <= 0) return;
    const [ofParts, ofSite] = [attributed, total].map(showFigure);
    const text = t(
      `The processes' ${name.en} add up to ${ofParts} t CO2e, but the installation's are ${ofSite}.`,
      `各工序的${name.zh}合计为 ${ofParts} t CO2e，而设施总量为 ${ofSite}。`,
      `各工程の${name.ja}の合計は ${ofParts} t CO2e ですが、施設全体では ${ofSite} です。`,
    );
    findings.warn("totals", cell, text, attributed < total && SHORTFALL);
  }
  const { storedDirect, indirect } = filing.totals;
  weigh(
    storedDirect,
    t("direct emissions (DirEm*)", "直接排放（DirEm*）", "直接排出量（DirEm*）"),
    emissions.direct.ours,
    processes.map(({ slot }) => slot.direct.amount),
  );
  weigh(
    indirect,
    t("indirect emissions", "间接排放", "間接排出量"),
    findings.optional(indirect),
    processes.map(({ load }) => load.indirect),
  );
}

function warnOfOverrides({ filing, emissions }: Recomputed, findings: Findings): void {
  for (const gas of GASES) {
    const override = filing.gases.overrides[gas];
    if (override.isBlank) continue;
    const [name, typed, summed] = [
      GAS_NAMES[gas],
      showStored(override),
      showOurs(emissions.sums[gas]),
    ];
    const text = t(
      `${name.en}: the typed ${typed.en} t CO2e replaces the sum of B_EmInst (${summed.en}).`,
      `${name.zh}：手工填写的 ${typed.zh} t CO2e 取代了 B_EmInst 的合计（${summed.zh}）。`,
      `${name.ja}：手入力の ${typed.ja} t CO2e が B_EmInst の合計（${summed.ja}）に優先します。`,
    );
    findings.warn("override", override, text);
  }
}
