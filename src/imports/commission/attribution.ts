/** Each process's and precursor's own figures, before goods flow between them. */
import { type Text, sum, t } from "../../core";
import { attributed, wasteGas } from "../../standards/cbam/attribution";
import { heatEmissions } from "../../standards/cbam/heat";
import type { Entry } from "./cells";
import { type Comparison, KNOWN, agrees } from "./comparison";
import { type Filing, type Precursor, type Process, type Slot, namesakes } from "./filing";
import { type Findings, INCOMPLETE, SIGNED } from "./findings";
import { countsPower } from "./lists";

/**
 * What a good carries along the chain: t CO2e, MWh, the t CO2e that rest on default values, and
 * the indirect t CO2e that still count from 2026.
 */
export type Load = Record<"direct" | "indirect" | "power" | "byDefault" | "counted", number>;

export interface Source<S extends Slot = Slot> {
  slot: S;
  /** Tonnes made or bought. */
  level: number;
  /** In all for a process, per tonne for a precursor. */
  load: Load;
  /** What is made or bought, less all its uses. */
  control: Comparison & { ours: number };
  comparisons: Comparison[];
}

export interface Attribution extends Source<Process> {
  /** Its balance was below 0. */
  isFloored: boolean;
}

const ITEMS = {
  level: t("Total production", "总产量", "総生産量"),
  control: t("Control", "校核", "検算"),
  heat: t("Net measurable heat", "可计量热净排放", "測定可能な熱（正味）"),
  gas: t("Net waste gas", "废气净排放", "廃ガス（正味）"),
  indirect: t("Electricity used", "用电排放", "使用電力の排出量"),
  powerOut: t("Electricity exported", "输出电力排放", "送出電力の排出量"),
  ownDirect: t("Attributed direct emissions", "归属的直接排放", "帰属直接排出量"),
  ownIndirect: t("Attributed indirect emissions", "归属的间接排放", "帰属間接排出量"),
};

export const SEE_INDIRECT = t("SEE (indirect)", "单位隐含排放（间接）", "単位体化排出量（間接）");

/** Electricity as a good is counted in MWh. */
export function unitOf({ category }: Slot, { lists }: Filing): string {
  return lists.category.meaningOf(category) === "Electricity (export to EU)" ? "MWh" : "t";
}

function subjectOf({ id, name }: Slot): string {
  return name.startsWith(`${id} - `) ? name : `${id} - ${name}`;
}

function balanceOf(
  slot: Process | Precursor,
  otherUses: Entry[],
  filing: Filing,
  findings: Findings,
): Pick<Source, "level" | "control"> {
  const total = (entries: Entry[]): number => sum(entries.map((entry) => findings.optional(entry)));
  const level = total(slot.amounts);
  const ours = level - total([...slot.sent.map(({ mass }) => mass), ...otherUses]);
  const [subject, unit, stored] = [subjectOf(slot), unitOf(slot, filing), slot.storedControl];
  return { level, control: { subject, item: ITEMS.control, unit, ours, stored, scale: level } };
}

/** `amount` times `factor`. Without an amount, the factor's cell may hold anything. */
function weighed(amount: number, factor: Entry, findings: Findings): number {
  return amount === 0 ? 0 : amount * findings.optional(factor);
}

function countedPart(indirect: number, { category }: Slot, { lists }: Filing): number {
  const counts = countsPower(category, lists);
  if (counts === undefined && indirect !== 0) return INCOMPLETE;
  return counts ? indirect : 0;
}

export function attribute(process: Process, filing: Filing, findings: Findings): Attribution {
  const { level, control } = balanceOf(
    process,
    [process.market, process.nonCbam],
    filing,
    findings,
  );
  const heat = (amount: Entry, factor: Entry): number => {
    const terajoules = findings.optional(amount);
    if (terajoules === 0) return 0;
    const inputs = [terajoules, findings.optional(factor), "100%"];
    return findings.call(heatEmissions, inputs, [amount, factor]);
  };
  const gas = (amount: Entry, direction: string): number =>
    findings.call(wasteGas, [findings.optional(amount), direction], [amount]);

  const own = findings.optional(process.direct, 0, SIGNED);
  const heatIn = heat(process.heatIn, process.heatInFactor);
  const heatOut = heat(process.heatOut, process.heatOutFactor);
  const [gasIn, gasOut] = [gas(process.gasIn, "import"), gas(process.gasOut, "export")];
  const powerOut = weighed(findings.optional(process.powerOut), process.powerOutFactor, findings);
  const terms = [own, heatIn, heatOut, gasIn, gasOut, powerOut];
  const direct = findings.call(attributed, terms, [process.direct]);
  const unfloored = sum([own, heatIn, -heatOut, gasIn, -gasOut, -powerOut]);
  const power = findings.optional(process.power);
  const indirect = weighed(power, process.powerFactor, findings);

  const { subject, unit } = control;
  const emitted = (item: Text, ours: number, stored: Entry): Comparison => {
    return { subject, item, unit: "t CO2e", ours, stored };
  };
  const perTonne = (item: Text, total: number, stored: Entry, known: Text[] = []): Comparison => ({
    ...emitted(item, total, stored),
    unit: `t CO2e/${unit}`,
    ours: level === 0 ? undefined : total / level,
    known: [
      ...known,
      ...(level === 0 && stored.value === 0 ? [KNOWN.noProduction] : []),
      ...(namesakes(process, filing).length > 0 ? [KNOWN.sameName] : []),
    ],
  });
  const isFloored = unfloored < 0;
  const staysNegative = isFloored && agrees(unfloored / level, process.storedOwnDirect);
  return {
    slot: process,
    level,
    load: {
      direct,
      indirect,
      power,
      byDefault: 0,
      counted: countedPart(indirect, process, filing),
    },
    isFloored,
    control,
    comparisons: [
      { subject, item: ITEMS.level, unit, ours: level, stored: process.storedLevel },
      control,
      emitted(ITEMS.heat, heatIn - heatOut, process.storedHeat),
      emitted(ITEMS.gas, gasIn - gasOut, process.storedGas),
      emitted(ITEMS.indirect, indirect, process.storedIndirect),
      emitted(ITEMS.powerOut, 0 - powerOut, process.storedPowerOut),
      perTonne(
        ITEMS.ownDirect,
        direct,
        process.storedOwnDirect,
        staysNegative ? [KNOWN.negative] : [],
      ),
      perTonne(ITEMS.ownIndirect, indirect, process.storedOwnIndirect),
    ],
  };
}

export function purchase(
  precursor: Precursor,
  filing: Filing,
  findings: Findings,
): Source<Precursor> {
  const { level, control } = balanceOf(precursor, [precursor.other], filing, findings);
  const direct = findings.optional(precursor.direct);
  const power = findings.optional(precursor.power);
  const indirect = weighed(power, precursor.powerFactor, findings);
  const counted = countedPart(indirect, precursor, filing);
  const isDefault = filing.lists.source.meaningOf(precursor.directSource) === "Default";
  return {
    slot: precursor,
    level,
    load: { direct, indirect, power, byDefault: isDefault ? direct : 0, counted },
    control,
    comparisons: [
      control,
      {
        subject: control.subject,
        item: SEE_INDIRECT,
        unit: `t CO2e/${control.unit}`,
        ours: indirect,
        stored: precursor.storedIndirect,
        blankIsZero: true,
      },
    ],
  };
}
