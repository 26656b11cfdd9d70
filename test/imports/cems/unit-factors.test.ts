/** Every unit in every spelling, from a file's header to the figure, against its definition. */
import { UNIT_SPELLINGS, unitsOf } from "../../../src/imports/cems/units";
import { expectClose } from "../../support/cases";
import { look } from "./support";

const STEP_MINUTES = 5;
const RATED_MW = 600;
const [S, N, O] = [32.065, 14.007, 15.999];
const times = (factor) => (reading) => reading * factor;
const perRecord = (size) => times((size * 60) / STEP_MINUTES);
const concentration = { "mg/m3": times(1), "ug/m3": times(0.001), "g/m3": times(1000) };
/** A mole of gas fills 22.4 L at standard state. */
const gas = (mass) => ({ ...concentration, ppm: times(mass / 22.4), ppb: times(mass / 22_400) });
const share = { "%": times(1), fraction: times(100) };

/** A header, and what each unit's reading is in the unit of the reports. */
const CHANNELS = {
  pm: ["颗粒物", concentration],
  so2: ["SO2", gas(S + 2 * O)],
  nox: ["NOx", gas(N + 2 * O)],
  o2: ["氧含量", share],
  moisture: ["湿度", share],
  load: ["负荷", { ...share, output: times(100 / RATED_MW) }],
  temperature: ["温度", { C: times(1), K: (k) => k - 273.15, F: (f) => (f - 32) / 1.8 }],
  velocity: ["流速", { "m/s": times(1) }],
  pressure: [
    "压力",
    // A millimetre of water is a kilogram on each square metre.
    { Pa: times(1), hPa: times(100), kPa: times(1000), MPa: times(1e6), mmH2O: times(9.80665) },
  ],
  flow: [
    "标干流量",
    {
      "m3/h": times(1),
      "m3/min": times(60),
      "m3/s": times(60 * 60),
      "m3/d": times(1 / 24),
      "1e3m3/h": times(1000),
      "1e4m3/h": times(10_000),
      "1e4m3/d": times(10_000 / 24),
      m3: perRecord(1),
      "1e3m3": perRecord(1000),
      "1e4m3": perRecord(10_000),
    },
  ],
};

async function read(id, header, reading, answers = {}) {
  const rows = [
    ["时间", id === "pm" ? "SO2" : "颗粒物", header],
    ["2026-01-13 00:00", 1, reading],
    [`2026-01-13 00:0${STEP_MINUTES}`, 1, "-"],
  ];
  return (await look(rows, { "rated-output": String(RATED_MW), ...answers })).sums?.[id];
}

describe.each(Object.entries(CHANNELS))("%s", (id, [name, units]) => {
  test("all its units are defined here", () => {
    expect(unitsOf(id).sort()).toEqual(Object.keys(units).sort());
  });

  test.each(Object.entries(units))("in %s", async (unit, convert) => {
    const reading = unit === "fraction" ? 0.125 : 12.5;
    const expected = convert(reading);
    // Tables of atomic weights differ in the third decimal.
    const tolerance = Math.abs(expected) * (/^pp/.test(unit) ? 5e-5 : 1e-9);
    expectClose(await read(id, name, reading, { "unit:C": unit }), expected, tolerance);
    for (const spelling of UNIT_SPELLINGS[unit]?.split(" ") ?? []) {
      const found = await read(id, `${name}(${spelling})`, reading);
      expectClose([spelling, found], [spelling, expected], tolerance);
    }
  });
});

const SIGNS = {
  kPa: /^(kpa|千帕)/,
  MPa: /^(mpa|兆帕)/,
  hPa: /^(hpa|百帕|mbar)/,
  Pa: /^(pa|帕)/,
  mmH2O: /h2o|水柱/,
  ppm: /^(ppm|[μu]mol)/,
  ppb: /^(ppb|nmol)/,
  "%": /%|百分/,
  C: /c$|摄氏/,
  F: /f$|华氏/,
  K: /k$|kelvin|开尔文/,
  "m/s": /^(m\/s|米\/秒)/,
  output: /w$|瓦/,
  mass: /^(kg|t|千克|吨)/,
};

/** The unit that a spelling names, read from its parts. */
function unitNamed(spelling) {
  const part = (...choices) => choices.find(([pattern]) => pattern.test(spelling))?.[1] ?? "";
  const mass = part([/^(mg|毫克)/, "mg"], [/^([μu]g|微克)/, "ug"], [/^(g|克)/, "g"]);
  if (mass) return `${mass}/m3`;
  if (/m3|立方米/.test(spelling)) {
    const many = part([/^(万|104|10000)/, "1e4"], [/^(k|千|103|1000m)/, "1e3"]);
    const per = part([/\/h|时/, "/h"], [/\/min|分/, "/min"], [/\/s|秒/, "/s"], [/\/d|天|日/, "/d"]);
    return `${many}m3${per}`;
  }
  return Object.keys(SIGNS).find((unit) => SIGNS[unit].test(spelling));
}

test("no spelling is listed under another unit", () => {
  const misplaced = Object.entries(UNIT_SPELLINGS).flatMap(([unit, spellings]) =>
    spellings.split(" ").filter((spelling) => unitNamed(spelling) !== unit),
  );
  expect(misplaced).toEqual([]);
});
