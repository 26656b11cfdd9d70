import {
  type Range,
  type Row,
  type Value,
  activeTrace,
  define,
  inRow,
  invalid,
  later,
  number,
  optional,
  range,
  step,
  sum,
  t,
} from "../../../core";
import { certificatesDue, euros } from "./certificates";
import { CORRECTION_NOTE } from "./default-values";
import { factorsOf } from "./free-allocation";
import { columns } from "./items";
import { type LineRanges, importYear, lineArguments } from "./line-arguments";
import { showTerms } from "./line-working";
import { THRESHOLD_TONNES, againstThreshold } from "./scope";
import { CODE_NOTE, EXEMPT_NOTE, STATUS_NOTE, statusIn } from "./shared";
import {
  type CoveredLine,
  WHOLE_YEAR_NOTE,
  countedMasses,
  coveredLines,
  defaultFiguresIn,
  isElectricity,
} from "./sound-lines";
import { CBAM_ACT, years } from "./tables";

const ONE_OR_NINE = t(
  "Give one value, or nine: one for each year from 2026 to 2034.",
  "请给出一个值，或 2026 至 2034 年每年一个、共九个值。",
  "値は 1 つ、または 2026～2034 年の各年に 1 つずつ計 9 つ指定してください。",
);
const BOTH_NEEDED = t(
  "A verified line needs both see and sefa.",
  "已核查的行须同时填写 see 和 sefa。",
  "検証済みの行には see と sefa の両方が必要です。",
);
const FACTOR_NEEDED = t(
  "Electricity needs its emission factor per MWh here: none is built in.",
  "电力须在此填写每 MWh 的排放因子：本产品未内置。",
  "電力はここに MWh あたりの排出係数が必要です。内蔵していません。",
);

interface PerTonne {
  see: number;
  sefa: number;
}

interface ForecastLine extends CoveredLine {
  /** What stands for the default values in every year: of returned goods and electricity. */
  fixed?: PerTonne;
  verified?: PerTonne;
}

const RETURNED: PerTonne = { see: 0, sefa: 0 };

/** Reads of each line what `CBAM.IMPORT_LINES` does, so that the same lines are at fault. */
function linesOf(ranges: Omit<LineRanges, "dates" | "carbon_paid">): ForecastLine[] {
  const { see: sees, sefa: sefas, verified } = ranges;
  const typed = { see: later(sees), sefa: later(sefas), verified: later(verified) };
  return coveredLines(ranges, typed, ({ index, goods, mass, returned }, row) => {
    const line: ForecastLine = { index, goods, mass, returned };
    const isVerified = row.verified.read();
    if (returned) return { ...line, fixed: RETURNED };
    const hasBoth = !row.see.blank && !row.sefa.blank;
    const see = hasBoth || isElectricity(goods) ? row.see.read() : undefined;
    const sefa = hasBoth ? row.sefa.read() : undefined;
    if (isElectricity(goods)) {
      if (see === undefined) throw invalid(FACTOR_NEEDED, sees.subject(index));
      line.fixed = { see, sefa: 0 };
    }
    if (!isVerified) return line;
    if (see === undefined || sefa === undefined) {
      throw invalid(BOTH_NEEDED, (row.see.blank ? sees : sefas).subject(index));
    }
    line.verified = { see, sefa };
    return line;
  });
}

function byYear<T>(values: Range<T>): T[] {
  if (values.length > 1 && values.length !== years.rows().length) {
    throw invalid(ONE_OR_NINE, { argument: values.name });
  }
  return years.rows().map((_, at) => values.at(at));
}

/** What a verified SEFA of the first year is multiplied by in a later one. */
function scaleOf(year: Row, first: Row): number {
  // Nothing is free in 2034, so its own figures could not be divided by its share.
  if (year === first) return step("scale", 1);
  const [from, to] = [factorsOf(first), factorsOf(year)];
  const firstShare = step("first_share", from.factor * from.cscf);
  return step("scale", (to.factor * to.cscf) / firstShare);
}

const table = columns(
  ...(["Year", "Status", "Counted", "Verdict"] as const),
  ...(["Default certificates", "Certificates", "Default cost", "Cost"] as const),
);
type Label = (typeof table.labels)[number];

interface Outlook {
  year: Row;
  first: Row;
  price: number | undefined;
  volume: number;
}

function yearOf(
  all: readonly ForecastLine[],
  { year, first, price, volume }: Outlook,
): Partial<Record<Label, Value>> {
  const masses = countedMasses(all);
  const scaled = masses.map((mass) => mass * volume);
  const total = step("counted_masses", sum(masses)) * step("volume", volume);
  const { Counted, Verdict } = againstThreshold(scaled, total);
  const scale = scaleOf(year, first);
  const defaultsOf = defaultFiguresIn(year);
  const lines = all.map((line) => {
    const defaults = line.fixed ?? defaultsOf(line);
    const { verified, goods, mass } = line;
    const { see, sefa } = verified ? { see: verified.see, sefa: verified.sefa * scale } : defaults;
    const liable = Verdict === "exceeded" || !goods.hasThreshold ? mass : 0;
    const byDefault = liable * certificatesDue(defaults.see, defaults.sefa, 0);
    const due = verified ? liable * certificatesDue(see, sefa, 0) : byDefault;
    return { line, see, sefa, byDefault, due };
  });
  const trace = activeTrace();
  if (trace?.only !== undefined) {
    showTerms(trace, lines, ({ line, see, sefa, due }) => ({
      ...line,
      values: { Basis: line.verified ? "actual" : "default", SEE: see, SEFA: sefa },
      term: due,
    }));
  }
  const [atDefaults, dues] = [lines.map((at) => at.byDefault), lines.map((at) => at.due)];
  const byDefault = step("Default_certificates", volume * sum(step("at_defaults", atDefaults)));
  const Certificates = step("Certificates", volume * sum(step("line_certificates", dues)));
  const figures = { Counted, Verdict, "Default certificates": byDefault, Certificates };
  const known = { Year: Number(year.id), Status: statusIn(year), ...figures };
  if (price === undefined) return known;
  return {
    ...known,
    "Default cost": step("Default_cost", byDefault * step("price", price)),
    Cost: step("Cost", Certificates * price),
  };
}

const { cn_codes, origins, masses, see, sefa, verified, returned } = lineArguments;

export const forecast = define({
  name: "CBAM.FORECAST",
  summary: t(
    "The certificates and cost in EUR of one year's imports if repeated each year to 2034, at prices and volumes that you assume.",
    "假设某年度的进口逐年重复至 2034 年，按您假设的价格和进口量预测各年的证书数量及费用（欧元）。",
    "ある年の輸入が 2034 年まで毎年続くとして、想定する価格と数量で各年の証書数と費用（ユーロ）を予測します。",
  ),
  source: { standard: CBAM_ACT, clause: "Art. 2a; 2025/2620; 2025/2621", check: "ours" },
  equation: [
    "Counted = volume × counted_masses",
    `Verdict = IF(Counted ≤ ${THRESHOLD_TONNES}, within, exceeded)`,
    "scale = CBAM_factor × CSCF / first_share or 1",
    "verified_SEFA = sefa × scale",
    "line = IF(liable, mass × MAX(0, SEE − SEFA), 0)",
    "Default_certificates = volume × Σ at_defaults",
    "Certificates = volume × Σ line_certificates",
    "Default_cost = Default_certificates × price",
    "Cost = Certificates × price",
  ],
  notes: [
    t(
      "Each year has its own mark-up, factors and benchmarks, and the 50 t is tested anew. Rows before year show only Year. Prices and volumes are always assumptions, whatever Status says.",
      "各年度采用当年的上浮比例、系数和基准值，并重新判断 50 吨门槛。year 之前的行只显示 Year。无论 Status 为何，价格和进口量始终是假设值。",
      "年ごとにその年の上乗せ率、係数、ベンチマークを使い、50 トンも判定し直します。year より前の行は Year だけを表示します。Status にかかわらず、価格と数量は常に想定値です。",
    ),
    t(
      "Our choices: a verified line keeps its SEE, and its SEFA shrinks as CBAM factor × CSCF does from year on. Carbon prices paid are left out. The threshold stays at 50 t, although it is reviewed every year (Art. 2a(3)).",
      "本产品的约定：已核查的行保持其 SEE 不变，其 SEFA 自 year 起随 CBAM 系数 × CSCF 同比例减少。不考虑已支付的碳价。门槛保持 50 吨，尽管它每年都会复审（第 2a(3) 条）。",
      "本製品の取り決め：検証済みの行は SEE を据え置き、SEFA は year 以降 CBAM 係数 × CSCF に比例して減らします。支払済み炭素価格は含めません。しきい値は毎年見直されますが（第 2a(3) 条）、50 トンのままとします。",
    ),
    WHOLE_YEAR_NOTE,
    CORRECTION_NOTE,
    STATUS_NOTE,
    EXEMPT_NOTE,
    CODE_NOTE,
  ],
  keywords: ["budget", "scenario", "phase-in", "预算", "情景", "予算", "シナリオ"],
  args: {
    cn_codes,
    origins,
    masses,
    year: importYear,
    prices: range(
      euros,
      t(
        "Price of a certificate: one value, or nine for 2026 to 2034. A year without one has no cost.",
        "证书价格：一个值，或 2026 至 2034 年的九个值。没有价格的年度不计算费用。",
        "証書の価格。1 つ、または 2026～2034 年の 9 つ。価格のない年は費用を計算しません。",
      ),
    ),
    volumes: range(
      optional(number({ min: 0, max: 100 }), 1),
      t(
        "What every mass is multiplied by: one value, or nine. 1.1 is a tenth more than the lines given.",
        "各行净重所乘的倍数：一个值或九个值。1.1 表示比所给明细多一成。",
        "すべての重量に掛ける倍率。1 つまたは 9 つ。1.1 は指定した明細の 1 割増しです。",
      ),
    ),
    see,
    sefa,
    verified,
    returned,
    item: table.item,
  },
  returns: "table",
  example: {
    args: ["7208 39 00", "Türkiye", 100, 2026, 80],
    result: [
      table.labels,
      [2026, "law", 100, "exceeded", 133.505, 133.505, 10680.4, 10680.4],
      [2027, "provisional", 100, "exceeded", 161.21, 161.21, 12896.8, 12896.8],
    ],
  },
  compute({ year: first, prices, volumes, item, ...ranges }) {
    const [priceIn, volumeIn] = [byYear(prices), byYear(volumes)];
    const lines = linesOf(ranges);
    const rows = years.rows().map((year, at) => {
      if (Number(year.id) < Number(first.id)) return { Year: Number(year.id) };
      const outlook = { year, first, price: priceIn[at], volume: volumeIn[at] };
      return inRow(table.firstRow(item) + at, () => yearOf(lines, outlook));
    });
    return table.give(item, rows);
  },
});
