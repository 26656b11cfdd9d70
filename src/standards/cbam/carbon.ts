import {
  type Decimal,
  amounts,
  boolean,
  compare,
  decimal,
  define,
  fraction,
  invalid,
  number,
  optional,
  orKey,
  range,
  roundApart,
  settle,
  showPercent,
  single,
  step,
  sum,
  sumRows,
  t,
  unread,
} from "../../core";
import {
  CO2_PER_CARBON,
  biomassShare,
  efPerTerajoule,
  ncvKind,
  ncvOf,
  streamOutput,
} from "./arguments";
import { carbonPerTonne, substance } from "./factors";
import { REGULATION, from2026 } from "./tables";

const carbonShare = fraction({ unit: "t C/t" });
const optionalNcv = single(optional(ncvKind));

export const efFromCarbon = define({
  name: "CBAM.EF_FROM_CARBON",
  source: {
    standard: REGULATION,
    clause: "Annex III B.3.1.1, eq. 8 and 9",
    check: "read",
    successor: from2026("Annex II B.3.1.1, eq. 8 and 9"),
  },
  equation: ["EF_t = carbon × 3.664", "EF_TJ = EF_t / ncv × 1000"],
  args: {
    carbon: single(carbonShare),
    ncv: optionalNcv,
  },
  compute({ carbon, ncv }) {
    const perTonne = step("EF_t", carbon * CO2_PER_CARBON.value);
    return ncv === undefined ? perTonne : step("EF_TJ", (perTonne / ncvOf(ncv)) * 1000);
  },
});

export const carbonContent = define({
  name: "CBAM.CARBON_CONTENT",
  source: {
    standard: REGULATION,
    clause: "Annex III B.3.2, eq. 13 and 14",
    check: "read",
    successor: from2026("Annex II B.3.2, eq. 13 and 14"),
  },
  equation: ["with_ncv = ef × ncv / 1000 / 3.664", "without_ncv = ef / 3.664"],
  unit: "t C/t",
  args: {
    ef: unread(number({ min: 0, unit: "t CO2/t, t CO2/TJ" })),
    ncv: optionalNcv,
  },
  compute({ ef, ncv }) {
    const factor = ncv === undefined ? ef.read() : ef.readAs(efPerTerajoule);
    const perTonne = ncv === undefined ? factor : (factor * ncvOf(ncv)) / 1000;
    const carbon = perTonne / CO2_PER_CARBON.value;
    const symbol = ncv === undefined ? "without_ncv" : "with_ncv";
    if (compare(carbon, 1) <= 0) return step(symbol, Math.min(carbon, 1));
    const shown = roundApart(carbon, 1);
    throw invalid(
      t(
        `That makes ${shown} t of carbon in a tonne; the most is 1. Give t CO2/t alone, or t CO2/TJ with ncv in GJ/t.`,
        `由此得出每吨含碳 ${shown} t，而上限为 1。请单独给出 t CO2/t，或同时给出 t CO2/TJ 和 ncv（GJ/t）。`,
        `1 トン中の炭素が ${shown} t になります（上限は 1）。t CO2/t だけを指定するか、t CO2/TJ と ncv（GJ/t）を指定してください。`,
      ),
      { argument: "ef", got: ef.cell },
    );
  },
});

interface Stream {
  mass: number;
  carbon: number;
  biomass: number;
}

/** The biomass share of the carbon on one side of a balance; NaN if it holds none. */
function shareOf(side: readonly Stream[]): number {
  const carbon = side.map(({ mass, carbon }) => mass * carbon);
  return sum(side.map(({ biomass }, at) => carbon[at] * biomass)) / sum(carbon);
}

function shareInDecimal(side: readonly Stream[]): Decimal {
  let [all, biogenic] = [decimal(0), decimal(0)];
  for (const stream of side) {
    const carbon = decimal(stream.mass).times(decimal(stream.carbon));
    all = all.plus(carbon);
    biogenic = biogenic.plus(carbon.times(decimal(stream.biomass)));
  }
  return biogenic.div(all);
}

function refuseBiomassGain(incoming: readonly Stream[], outgoing: readonly Stream[]): void {
  const [shareIn, shareOut] = [shareOf(incoming), shareOf(outgoing)];
  if (shareOut === 0) return;
  const inDecimal = (): Decimal => shareInDecimal(outgoing).minus(shareInDecimal(incoming));
  if (!(settle(shareOut - shareIn, 0, inDecimal, shareOut) > 0)) return;
  const came = showPercent(roundApart(shareIn, shareOut));
  const left = showPercent(roundApart(shareOut, shareIn));
  throw invalid(
    t(
      `The outgoing carbon is ${left} biomass, the incoming only ${came}. B.3.2 allows that only with atom tracing or ¹⁴C analysis: if you have it, set evidence to TRUE.`,
      `输出碳的生物质占比为 ${left}，高于输入碳的 ${came}。B.3.2 仅在有原子追踪或 ¹⁴C 分析证明时才允许：如有，请将 evidence 设为 TRUE。`,
      `搬出炭素のバイオマス割合 ${left} が搬入炭素の ${came} を超えています。B.3.2 がこれを認めるのは原子追跡か ¹⁴C 分析による証明がある場合だけです。あれば evidence を TRUE にしてください。`,
    ),
    { argument: "biomass" },
  );
}

export const massBalance = define({
  name: "CBAM.MASS_BALANCE",
  source: {
    standard: REGULATION,
    clause: "Annex III B.3.2, eq. 12 and 15",
    check: "read",
    successor: from2026("Annex II B.3.2, eq. 12 and 15"),
  },
  equation: [
    "fossil = Σ 3.664 × quantities × carbon × (1 − biomass)",
    "biogenic = Σ 3.664 × quantities × carbon × biomass",
  ],
  unit: "t CO2",
  args: {
    quantities: amounts(number({ unit: "t" })),
    carbon: range(orKey(carbonShare, substance)),
    biomass: range(biomassShare),
    output: streamOutput,
    evidence: single(optional(boolean, false)),
  },
  compute({ output, evidence, ...streams }) {
    const incoming: Stream[] = [];
    const outgoing: Stream[] = [];
    const total = sumRows(streams, ({ quantities, biomass, ...row }) => {
      const carbon = step("carbon", carbonPerTonne(row.carbon));
      (quantities < 0 ? outgoing : incoming).push({ mass: Math.abs(quantities), carbon, biomass });
      const part = output === "fossil" ? 1 - biomass : biomass;
      return CO2_PER_CARBON.value * quantities * carbon * part;
    });
    if (!evidence) refuseBiomassGain(incoming, outgoing);
    return step(output === "fossil" ? "fossil" : "biogenic", total);
  },
});
