/** The installation's emissions: source streams, PFC, measured sources and their totals. */
import { type Text, sum, t } from "../../core";
import { massBalance } from "../../standards/cbam/carbon";
import { cems } from "../../standards/cbam/cems";
import { aem, pfcOvervoltage, pfcSlope } from "../../standards/cbam/pfc";
import { combustion, processEmissions } from "../../standards/cbam/streams";
import { gwp } from "../../standards/cbam/tables";
import type { Entry } from "./cells";
import { type Comparison, KNOWN, agrees } from "./comparison";
import type { Filing, MeasuredSource, PfcSource, Stream } from "./filing";
import { type Findings, INCOMPLETE, SIGNED, isIncomplete } from "./findings";
import type { Lists } from "./lists";

export const GAS_NAMES = {
  CO2: t("Total CO2 emissions", "CO2 排放总量", "CO2 排出量の合計"),
  biomass: t("Biomass emissions", "生物质排放量", "バイオマス由来の排出量"),
  N2O: t("Total N2O emissions", "N2O 排放总量", "N2O 排出量の合計"),
  PFC: t("Total PFC emissions", "全氟碳化物排放总量", "PFC 排出量の合計"),
} as const;

export type Gas = keyof typeof GAS_NAMES;
export const GASES = Object.keys(GAS_NAMES) as Gas[];

export interface Emissions {
  /** Of the rows in B_EmInst. */
  sums: Record<Gas, number>;
  /** The sums, or what overrides them. */
  results: Record<Gas, number>;
  direct: Comparison & { ours: number };
  comparisons: Comparison[];
}

type Part = "fossil" | "biomass";
/** A row's figure, and the totals that it enters. */
type Term = Comparison & { ours: number; gases: Gas[] };

const UNIT = "t CO2e";
const PARTS = {
  fossil: t("Fossil emissions", "化石源排放量", "化石由来の排出量"),
  biomass: GAS_NAMES.biomass,
};
const DIRECT = t("Total direct emissions", "直接排放总量", "直接排出量の合計");
const N2O_GWP = gwp.figure("N2O", "gwp_t_co2e_per_t");

export function recomputeEmissions(filing: Filing, findings: Findings): Emissions {
  const { lists, gases } = filing;
  const terms = [
    ...filing.streams.flatMap((stream) => streamTerms(stream, lists, findings)),
    ...filing.pfc.map((source) => pfcTerm(source, lists, findings)),
    ...filing.measured.flatMap((source) => measuredTerms(source, lists, findings)),
  ];
  const comparisons: Comparison[] = [...terms];
  const [sums, results] = [{}, {}] as Record<Gas, number>[];
  const known: Text[] = [];
  for (const gas of GASES) {
    const own = terms.filter((term) => term.gases.includes(gas));
    const causes = own.flatMap((term) => term.known ?? []);
    const total = { subject: "", item: GAS_NAMES[gas], unit: UNIT };
    const override = gases.overrides[gas];
    const isOverridden = override.number !== undefined;
    sums[gas] = sum(own.map(({ ours }) => ours));
    results[gas] = findings.optional(override, sums[gas], SIGNED);
    if (isOverridden) {
      comparisons.push({ ...total, ours: sums[gas], stored: gases.storedSums[gas], known: causes });
    }
    const carried = isOverridden ? [] : causes;
    comparisons.push({
      ...total,
      ours: results[gas],
      stored: gases.storedResults[gas],
      known: carried,
    });
    if (gas !== "biomass") known.push(...carried);
  }
  const ours = sum([results.CO2, results.N2O, results.PFC]);
  const stored = filing.totals.storedDirect;
  const direct = { subject: "", item: DIRECT, unit: UNIT, ours, stored, known };
  return { sums, results, direct, comparisons };
}

function termOf(name: Entry, part: Part, ours: number, stored: Entry, gases: Gas[]): Term {
  return { subject: name.text, item: PARTS[part], unit: UNIT, ours, stored, gases };
}

function streamTerms(stream: Stream, lists: Lists, findings: Findings): Term[] {
  const [fossil, biomass] = (["fossil", "biomass"] as const).map((part) =>
    streamEmissions(stream, part, lists, findings),
  );
  // The workbook also wants a name, and numbers that are not text. Its words may be translated.
  const { value, isBlank } = stream.storedFossil;
  const isDropped = typeof value === "string" && !isBlank && !value.startsWith("#");
  const isLacking =
    isIncomplete(fossil) ||
    stream.name.isBlank ||
    [stream.amount, stream.ncv, stream.ef, stream.carbon].some(
      (entry) => typeof entry.value === "string" && !entry.isBlank,
    );
  const known = isDropped && isLacking ? [KNOWN.dropped] : [];
  return [
    { ...termOf(stream.name, "fossil", fossil, stream.storedFossil, ["CO2"]), known },
    { ...termOf(stream.name, "biomass", biomass, stream.storedBiomass, ["biomass"]), known },
  ];
}

function streamEmissions(stream: Stream, part: Part, lists: Lists, findings: Findings): number {
  const method = findings.choice(stream.method, lists.method);
  const unit = findings.choice(stream.unit, lists.unit);
  const amount = findings.required(stream.amount, SIGNED);
  const biomass = findings.points(stream.biomass, 0);
  if (!method || !unit) return INCOMPLETE;

  if (method === "Mass Balance") {
    const carbon = findings.required(stream.carbon);
    // 1000 Nm³ can hold more than a tonne of carbon.
    const load = unit === "t" ? [amount, carbon] : [amount * carbon, 1];
    // One row has no incoming share to judge its biomass by: the whole balance is checked later.
    const inputs = [...load, biomass, part, true];
    return findings.call(massBalance, inputs, [stream.amount, stream.carbon, stream.biomass]);
  }

  const efUnit = findings.choice(stream.efUnit, lists.efUnit);
  const ef = findings.required(stream.ef);
  const reacted = method === "Combustion" ? stream.oxidation : stream.conversion;
  const rest = [ef, findings.points(reacted, 100), biomass, part];
  const [size, sign] = [Math.abs(amount), amount < 0 ? -1 : 1];
  if (!efUnit) return INCOMPLETE;
  if (efUnit === "tCO2/TJ") {
    const inputs = [size, findings.required(stream.ncv), ...rest];
    return sign * findings.call(combustion, inputs, [stream.amount, stream.ncv, stream.ef]) + 0;
  }
  if (efUnit !== `tCO2/${unit}`) return findings.refuse(stream.efUnit, unitsApart(unit, efUnit));
  return sign * findings.call(processEmissions, [size, ...rest], [stream.amount, stream.ef]) + 0;
}

function unitsApart(unit: string, efUnit: string): Text {
  return t(
    `The factor is in ${efUnit}, but the amount in ${unit}.`,
    `因子的单位为 ${efUnit}，而数量的单位为 ${unit}。`,
    `係数の単位は ${efUnit} ですが、数量の単位は ${unit} です。`,
  );
}

function pfcTerm(source: PfcSource, lists: Lists, findings: Findings): Term {
  const method = findings.choice(source.method, lists.pfcMethod);
  const ours = method ? pfcEmissions(source, method === "Slope method", findings) : INCOMPLETE;
  const isHigh = method === "Overvoltage method" && source.currentEfficiency.amount <= 1;
  const isLow = source.collection.amount > 1;
  const asWorkbook = (ours * (isHigh ? 100 : 1)) / (isLow ? 100 : 1);
  const causes = [
    ...(isHigh ? [KNOWN.currentEfficiency] : []),
    ...(isLow ? [KNOWN.collection] : []),
  ];
  return {
    ...termOf(source.technology, "fossil", ours, source.storedFossil, ["PFC"]),
    known: agrees(asWorkbook, source.storedFossil) ? causes : [],
  };
}

function pfcEmissions(source: PfcSource, bySlope: boolean, findings: Findings): number {
  const { amount, frequency, duration, currentEfficiency, c2f6Fraction, collection } = source;
  const read = (entry: Entry): number => findings.required(entry);
  // Our functions take a percentage on either scale, and as text.
  const percentage = (entry: Entry): number | string =>
    entry.text.endsWith("%") ? entry.text : read(entry);
  const last = [read(c2f6Fraction), collection.number === undefined ? 1 : percentage(collection)];
  if (bySlope) {
    const minutes = findings.call(aem, [read(frequency), read(duration)], [frequency, duration]);
    const from = [frequency, amount, source.slope, c2f6Fraction, collection];
    return findings.call(pfcSlope, [minutes, read(amount), read(source.slope), ...last], from);
  }
  const { overvoltage, coefficient } = source;
  const first = [read(overvoltage), percentage(currentEfficiency), read(amount), read(coefficient)];
  const from = [overvoltage, currentEfficiency, amount, coefficient, c2f6Fraction, collection];
  return findings.call(pfcOvervoltage, [...first, ...last], from);
}

function measuredTerms(source: MeasuredSource, lists: Lists, findings: Findings): Term[] {
  const gas = findings.choice(source.gas, lists.gas);
  const volume = findings.required(source.hours) * findings.required(source.flow) * 1000;
  const inputs = [findings.required(source.concentration), volume, null, null];
  const biomass = findings.points(source.biomass, 0);
  const emitted = (part: Part): number => {
    if (!gas) return INCOMPLETE;
    const tonnes = findings.call(
      cems,
      [...inputs, biomass, part],
      [source.concentration, source.flow],
    );
    return gas === "N2O" ? tonnes * N2O_GWP.value : tonnes;
  };
  // The workbook's biomass total is of CO2 only.
  const biomassTotals: Gas[] = gas === "N2O" ? [] : ["biomass"];
  return [
    termOf(
      source.name,
      "fossil",
      emitted("fossil"),
      source.storedFossil,
      gas ? [gas] : ["CO2", "N2O"],
    ),
    termOf(source.name, "biomass", emitted("biomass"), source.storedBiomass, biomassTotals),
  ];
}
