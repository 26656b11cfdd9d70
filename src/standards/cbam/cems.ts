import {
  type Cell,
  type Range,
  Sum,
  activeTrace,
  choice,
  compare,
  define,
  fraction,
  invalid,
  isBlank,
  later,
  notAvailable,
  number,
  optional,
  range,
  sameLength,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { PART_EQUATIONS, biomassArgument, partOf } from "./arguments";
import { REGULATION, constants, from2026 } from "./tables";

export const LEAST_VALID_SHARE = constants.figure("cems_min_data");
const GRAMS_A_TONNE = 1e6;
const HIGHEST_CONCENTRATION = 2000;

const concentration = number({
  min: 0,
  max: HIGHEST_CONCENTRATION,
  unit: "g/Nm³",
  hint: t(
    "Give g/Nm³: divide mg/Nm³ by 1000. Leave a lost value blank.",
    "单位应为 g/Nm³：mg/Nm³ 请除以 1000。缺失值请留空。",
    "単位は g/Nm³ です。mg/Nm³ は 1000 で割ってください。欠測は空白にします。",
  ),
});

const VOLUME_NEEDED = t(
  "Every period needs a volume: 0 if the plant stood still. A missing flow must come from a mass or energy balance, not from statistics.",
  "每个时段都需要烟气量，停运时填 0。缺失的流量须由物料或能量平衡得出，不能用统计值替代。",
  "各期間に排ガス量が必要です（停止中は 0）。欠測した流量は統計値ではなく、物質収支かエネルギー収支から求めてください。",
);

const SUBSTITUTE_EQUATION = "C_subst = mean + 2 × s";

/** A running mean and deviation (Welford), so that a year of rows need not be copied. */
class Sample {
  count = 0;
  mean = 0;
  private squares = 0;

  add(value: number): void {
    const offset = value - this.mean;
    this.mean += offset / ++this.count;
    this.squares += offset * (value - this.mean);
  }

  get deviation(): number {
    return Math.sqrt(this.squares / (this.count - 1));
  }
}

function substituteFor({ count, mean, deviation }: Sample): number {
  if (count >= 2) return step("C_subst", step("mean", mean) + 2 * step("s", deviation));
  throw notAvailable(
    t(
      `A substitute value needs at least 2 valid concentrations; found ${count}. Work it out over a longer period.`,
      `计算替代值至少需要 2 个有效浓度，现有 ${count} 个。请改用更长时段的数据。`,
      `代替値には有効な濃度が 2 個以上必要ですが、${count} 個です。より長い期間から求めてください。`,
    ),
    { argument: "concentrations" },
  );
}

interface Periods {
  concentrations: Range<number>;
  volumes: Range<number>;
  availability: Range<number>;
}

interface Tally {
  /** The concentrations of the valid operating rows. */
  valid: Sample;
  /** Their Σ concentration × volume. */
  grams: number;
  gaps: number;
  gapVolume: number;
}

/** Whether a cell is a number so plainly inside its limits that its kind need not read it. */
function isPlain(cell: Cell, below: number): cell is number {
  return typeof cell === "number" && cell > 0 && cell < below;
}

/** One pass by index, making no object for a row: a year of minutes has 525,600. */
function tally({ concentrations, volumes, availability }: Periods): Tally {
  const perRow = availability.length > 1;
  const length = sameLength(concentrations, volumes, ...(perRow ? [availability] : []));
  const least = LEAST_VALID_SHARE.value;
  const isAvailable = (index: number): boolean => compare(availability.at(index), least) >= 0;
  const allAvailable = !perRow && isAvailable(0);
  const valid = new Sample();
  const grams = new Sum();
  const gapVolume = new Sum();
  let gaps = 0;
  let skipped = 0;
  for (let index = 0; index < length; index++) {
    const flow = volumes.cell(index);
    if (isBlank(flow)) {
      if (!concentrations.isBlank(index) || (perRow && !availability.isBlank(index))) {
        throw invalid(VOLUME_NEEDED, volumes.subject(index));
      }
      skipped++;
      continue;
    }
    const volume = isPlain(flow, Infinity) ? flow : volumes.at(index);
    if (volume === 0) continue;
    const reading = concentrations.cell(index);
    if ((perRow ? isAvailable(index) : allAvailable) && !isBlank(reading)) {
      const measured = isPlain(reading, HIGHEST_CONCENTRATION) ? reading : concentrations.at(index);
      valid.add(measured);
      grams.add(measured * volume);
    } else {
      gaps++;
      gapVolume.add(volume);
    }
  }
  if (skipped === length) throw volumes.emptyFault();
  return { valid, grams: grams.total, gaps, gapVolume: gapVolume.total };
}

/** Shows Explain each period's tonnes, and the concentration `C` that it took. */
function tracePeriods({ concentrations, volumes, availability }: Periods, filler: number): void {
  const rows = {
    concentrations: later(concentrations),
    volumes,
    availability: later(availability),
  };
  const [valid, validVolumes]: number[][] = [[], []];
  sumRows(rows, (row) => {
    if (row.volumes === 0) return 0;
    const usable = compare(row.availability.read(), LEAST_VALID_SHARE.value) >= 0;
    const measured = usable && !row.concentrations.blank ? row.concentrations.read() : undefined;
    if (measured !== undefined) {
      valid.push(measured);
      validVolumes.push(row.volumes);
    }
    return (step("C", measured ?? filler) * row.volumes) / GRAMS_A_TONNE;
  });
  step("C_valid", valid);
  step("V_valid", validVolumes);
}

export const cems = define({
  name: "CBAM.CEMS",
  source: {
    standard: REGULATION,
    clause: "Annex III B.6.2, eq. 16 and 19",
    check: "read",
    successor: from2026("Annex II B.6.2, eq. 16 and 19"),
  },
  equation: [
    "hours = valid + substituted",
    "measured = Σ C_valid × V_valid / 10⁶",
    SUBSTITUTE_EQUATION,
    "filled = substitute × V_gaps / 10⁶ or 0",
    "total = measured + filled",
    ...PART_EQUATIONS,
  ],
  unit: "t",
  args: {
    concentrations: range(concentration),
    volumes: range(number({ min: 0, unit: "Nm³" })),
    availability: range(optional(fraction(), 1)),
    substitute: single(optional(concentration)),
    biomass: biomassArgument,
    output: single(
      optional(choice({ fossil: [], biomass: [], hours: [], substituted: [] }), "fossil"),
    ),
  },
  compute({ substitute, biomass, output, ...periods }) {
    const { valid, grams, gaps, gapVolume } = tally(periods);
    const hours = step("hours", step("valid", valid.count) + gaps);
    step("substituted", gaps);
    if (output === "hours") return hours;
    if (output === "substituted") return gaps;
    const filler = gaps > 0 ? step("substitute", substitute ?? substituteFor(valid)) : 0;
    if (activeTrace()) tracePeriods(periods, filler);
    const measured = step("measured", grams / GRAMS_A_TONNE);
    const filled = step("filled", (filler * step("V_gaps", gapVolume)) / GRAMS_A_TONNE);
    return partOf(measured + filled, biomass, output);
  },
});

export const cemsSubstitute = define({
  name: "CBAM.CEMS_SUBSTITUTE",
  source: {
    standard: REGULATION,
    clause: "Annex III B.6.2.6, eq. 19",
    check: "read",
    successor: from2026("Annex II B.6.2.6, eq. 19"),
  },
  equation: [SUBSTITUTE_EQUATION],
  args: {
    concentrations: range(number({ min: 0 })),
  },
  compute({ concentrations }) {
    const valid = new Sample();
    for (const value of concentrations.filled()) valid.add(value);
    return substituteFor(valid);
  },
});
