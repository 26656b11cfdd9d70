import {
  type Fault,
  type Row,
  type Seconds,
  SECONDS_PER_DAY,
  compare,
  dateParts,
  define,
  figureOf,
  invalid,
  locate,
  number,
  optional,
  orKey,
  sentences,
  showValue,
  single,
  step,
  t,
  time,
  unread,
} from "../../core";
import { POWER_FACTOR } from "./arguments";
import { SCHEME, TRANSITION_END, fiscalYear } from "./tables";

const TRANSITION = "f = IF(years < 1, 0, IF(years < 2.5, 0.5, 1))";
const MOST_YEARS = 150;

const FROM_DATES = t(
  "To count from a date, use JP.YEARS(start, date).",
  "如需由日期计算，请使用 JP.YEARS(start, date)。",
  "日付から求めるには JP.YEARS(start, date) を使ってください。",
);

const years = single(
  number({
    min: 0,
    max: MOST_YEARS,
    hint: (value) => (value > MOST_YEARS ? FROM_DATES : undefined),
  }),
);

const YEAR_AS_KEY = t(
  'Write a fiscal year as "FY2023".',
  '财年请写作 "FY2023"。',
  '年度は "FY2023" や "2023年度" と入力してください。',
);

const factorOrYear = orKey(
  number({ ...POWER_FACTOR, hint: sentences(POWER_FACTOR.hint, YEAR_AS_KEY) }),
  fiscalYear,
);

function dayOf(moment: Seconds): number {
  return Math.floor(moment / SECONDS_PER_DAY);
}

function beforeStart(start: Seconds, date: Seconds): Fault {
  const first = showValue(time, start);
  return invalid(
    t(
      `It must not be before start, ${first}.`,
      `不应早于 start（${first}）。`,
      `start（${first}）以降の日付を指定してください。`,
    ),
    { argument: "date", got: showValue(time, date) },
  );
}

export const yearsSinceStart = define({
  name: "JP.YEARS",
  source: { standard: SCHEME, clause: "P003-3, t", check: "ours" },
  equation: ["months = completed_months(start, date)", "t = months / 12"],
  args: {
    start: single(time),
    date: single(time),
  },
  compute({ start, date }) {
    if (dayOf(date) < dayOf(start)) throw beforeStart(start, date);
    const [from, to] = [dateParts(start), dateParts(date)];
    const months = 12 * (to.year - from.year) + to.month - from.month - (to.day < from.day ? 1 : 0);
    return step("t", step("months", months) / 12);
  },
});

function weightOfAllSource(elapsed: number): number {
  if (compare(elapsed, 1) < 0) return 0;
  return compare(elapsed, TRANSITION_END) < 0 ? 0.5 : 1;
}

export const transition = define({
  name: "JP.TRANSITION",
  source: { standard: SCHEME, clause: "P003-3, f(t)", check: "read" },
  equation: [TRANSITION],
  args: { years },
  compute: ({ years }) => step("f", weightOfAllSource(years)),
});

const MARGINAL_NEEDED = t(
  "It is required in the first 2.5 years. Give the marginal factor in kgCO2/kWh.",
  "项目开始后 2.5 年内必须填写。请给出边际电源排放因子（kgCO2/kWh）。",
  "事業開始から 2.5 年未満では必須です。限界電源排出係数（kgCO2/kWh）を指定してください。",
);

/** The number typed, or the year's figure. An empty cell of the table names the argument. */
function factorOf(argument: "all_source" | "marginal", given: number | Row): number {
  try {
    return step(argument, figureOf(given, `${argument}_kgco2_per_kwh`));
  } catch (thrown) {
    throw locate(thrown, { argument });
  }
}

export const cef = define({
  name: "JP.CEF",
  source: { standard: SCHEME, clause: "P003-3, CEF", check: "read" },
  equation: [TRANSITION, "CEF = IF(f < 1, marginal × (1 − f) + all_source × f, all_source)"],
  unit: "kgCO2/kWh",
  args: {
    years,
    all_source: single(factorOrYear),
    marginal: unread(optional(factorOrYear)),
  },
  compute({ years, all_source, marginal }) {
    const f = step("f", weightOfAllSource(years));
    const Ca = factorOf("all_source", all_source);
    if (f === 1) return step("CEF", Ca);
    const given = marginal.read();
    if (given === undefined) throw invalid(MARGINAL_NEEDED, { argument: "marginal", got: null });
    return step("CEF", factorOf("marginal", given) * (1 - f) + Ca * f);
  },
});
