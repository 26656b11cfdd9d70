import {
  type Fault,
  type Range,
  fraction,
  invalid,
  number,
  percent,
  range,
  single,
  t,
} from "../../core";

export const efficiencyKind = percent(5, 100);
export const kilograms = number({ min: 0, unit: "kg" });
export const quantity = number({ min: 0 });

/** Energy supplied is net, so it may be negative. */
export const netMegawattHours = number({ unit: "MWh" });
export const netTerajoules = number({ unit: "TJ" });

export const fuelFactor = number({
  min: 35,
  max: 350,
  orZero: true,
  unit: "tCO2/TJ",
  hint: t(
    "The unit is tCO2/TJ: multiply tCO2/GJ by 1000, divide kg/TJ by 1000, or multiply a carbon content in tC/TJ by 44/12.",
    "单位为 tCO2/TJ：tCO2/GJ 须乘以 1000，kg/TJ 须除以 1000，含碳量（tC/TJ）须乘以 44/12。",
    "単位は tCO2/TJ です。tCO2/GJ は 1000 倍し、kg/TJ は 1000 で割り、炭素含有量（tC/TJ）は 44/12 倍してください。",
  ),
});

export const heatFactor = number({
  min: 10,
  max: 2000,
  orZero: true,
  unit: "tCO2/TJ",
  hint: t(
    "The unit is tCO2 per TJ of heat: 0.11 tCO2/GJ is 110 tCO2/TJ.",
    "单位为每 TJ 热量的 tCO2：0.11 tCO2/GJ 即 110 tCO2/TJ。",
    "単位は熱 1 TJ あたりの tCO2 です。0.11 tCO2/GJ は 110 tCO2/TJ です。",
  ),
});

export const powerFactor = number({
  min: 0,
  max: 5,
  unit: "tCO2/MWh",
  hint: t(
    "The unit is tCO2/MWh: divide kg/MWh or g/kWh by 1000.",
    "单位为 tCO2/MWh：kg/MWh 或 g/kWh 须除以 1000。",
    "単位は tCO2/MWh です。kg/MWh や g/kWh は 1000 で割ってください。",
  ),
});

// Both corrections are required, so that a blank cell never claims full credit.
export const f_cap = single(fraction());

export const f_wcm = single(fraction());

export const massOfStreams = range(kilograms);

const MOST_YEARS = 3;

/** Monthly values would give a mean twelve times too low, so more than three are refused. */
export function checkYears(count: number, argument: string): void {
  if (count <= MOST_YEARS) return;
  throw invalid(
    t(
      `It has ${count} values. Give 1 to ${MOST_YEARS} yearly totals, not monthly data.`,
      `共有 ${count} 个数值。请给出 1 至 ${MOST_YEARS} 个年度合计值，不要使用月度数据。`,
      `値が ${count} 個あります。月別データではなく、1～${MOST_YEARS} 年分の年間値を指定してください。`,
    ),
    { argument },
  );
}

/** The yearly values before the project. A blank cell leaves an abnormal year out. */
export function yearsOf(history: Range<number>): number[] {
  const years = history.values();
  checkYears(years.length, history.name);
  return years;
}

/** Whether optional ranges that only make sense together were given. Some without the rest is refused. */
export function givenTogether(...ranges: readonly Range<unknown>[]): boolean {
  const given = ranges.find(({ omitted }) => !omitted);
  const missing = ranges.find(({ omitted }) => omitted);
  if (given && missing) throw neededWith(given.name, missing.name);
  return given !== undefined;
}

function neededWith(given: string, argument: string): Fault {
  return invalid(
    t(
      `It is required when ${given} is given.`,
      `给出 ${given} 时必须填写此参数。`,
      `${given} を指定する場合は必須です。`,
    ),
    { argument, got: null },
  );
}
