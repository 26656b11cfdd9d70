import { OVERVOLTAGE, SLOPE, checked, moved } from "./support";

const carbon = (row, F18, R18 = 0) =>
  moved({ D18: "Mass Balance", E18: "Carbon", F18, G18: "t", L18: 0.5, R18 }, row - 18);

/** A topic, what is changed, and exactly the cells that the topic then names. */
test.each([
  ["control", { D: { L27: 101 } }, "D!L42"],
  ["control", { D: { L27: 100.0009 } }, ""],
  ["control", { E: { L38: 0 } }, "E!L39"],
  ["control", { D: { L27: 90, L40: 10 }, E: { L38: 0, L30: 50 } }, "D!L40 E!L30"],
  ["control", { D: { L16: 0, L17: 0 } }, "D!L42 D!L32 E!L28"],
  ["totals", { D: { L54: 2013 } }, ""],
  ["totals", { D: { L54: 2014 } }, "C!L27"],
  ["totals", { C: { M26: null } }, "C!M26"],
  ["override", { C: { I26: 0, J26: 5 } }, "C!I26 C!J26"],
  ["unknown", { D: { L54: null, L130: 0 } }, "D!L54 D!L130"],
  ["unknown", { D: { L57: 1, M57: 1, M58: 0, L66: null, L71: 1 } }, "D!L58 D!M58 D!L66 D!L72"],
  ["unknown", { E: { L49: 0, L50: null, L51: "" } }, "E!L49 E!L50 E!L51"],
  ["unknown", { B: { J17: 0 } }, "B!J17"],
  [
    "scale",
    { B: { N17: 1, P17: 0.5, R17: 0.15, E113: "CO2", R113: 0.2 } },
    "B!N17 B!P17 B!R17 B!R113",
  ],
  ["scale", { B: { N17: 99, R17: 0, ...SLOPE, AT98: 1 } }, ""],
  ["scale", { B: { ...OVERVOLTAGE, AK98: 95, AT98: 97 } }, "B!AT98 B!AK98"],
  ["defaults", { E: { M49: "default", K54: "Data gaps" } }, "S!M10"],
  ["defaults", { E: { M49: "Default", L49: 1 } }, "E!K54"],
  [
    "defaults",
    { E: { M49: "Unknown", M50: null, M51: null }, D: { L67: null } },
    "D!L67 E!M49 E!M50 E!M51",
  ],
  ["hidden", { D: { K50: true, L57: 1, L58: 56, M61: 1 } }, "D!M61"],
  [
    "hidden",
    { B: { F18: 5, F19: 0, AG99: 1, V114: 3 }, S: { F11: "72081000" } },
    "B!F18 B!AG99 B!V114 S!F11",
  ],
  ["hidden", { D: { L184: 5 }, E: { L93: 2 }, A: { L86: "Spare" } }, "D!L184 A!L86 E!L93"],
  ["implausible", { D: { L66: 589, L131: 1.5, L72: 2 }, E: { L51: 1.6 } }, "D!L66 D!L72 E!L51"],
  ["implausible", { B: { F17: -1, R17: 15 } }, "B!F17 B!R17"],
  ["implausible", { B: carbon(18, 10) }, "B!F18"],
  ["implausible", { B: { ...carbon(18, 10), ...carbon(19, -10) } }, ""],
  ["implausible", { B: { ...carbon(18, 10), ...carbon(19, -11) } }, "B!F19"],
  ["implausible", { B: { ...carbon(18, 10), ...carbon(19, -5, 10) } }, "B!R19 B!R19"],
  ["implausible", { A: { E83: "Unwrought aluminium" } }, "A!E83"],
  ["implausible", { A: { E83: "Unwrought aluminium" }, B: SLOPE }, ""],
  ["implausible", { A: { E83: "Unwrought aluminium" }, D: { L16: 0 } }, ""],
  [
    "implausible",
    {
      A: {
        I62: "Primary (electrolytic) smelting",
        E62: "Unwrought aluminium",
        F84: "Unwrought aluminium",
      },
    },
    "A!F84",
  ],
  ["implausible", { A: { G83: "Nitric acid" } }, "A!G83"],
  ["identity", { A: { L102: "melt" } }, "A!L83 A!L102"],
  ["identity", { A: { L83: "Mill-", L102: "Mill." } }, ""],
  ["identity", { S: { D10: "Forge" } }, "S!D10"],
  ["identity", { S: { F10: "72089999" } }, "S!F10"],
  ["identity", { S: { F10: "72061000" } }, "S!F10"],
  ["identity", { A: { I9: null, L9: "end of year" } }, "A!I9 A!L9"],
  ["identity", { A: { L9: "2024-03-31" } }, ""],
  ["identity", { A: { L9: "2024-03-30" } }, "A!L9"],
  ["identity", { A: { L9: "2025-12-31" } }, ""],
  ["identity", { A: { L9: "2026-01-01" } }, "A!L9"],
])("%s: %j names %p", async (topic, changes, expected) => {
  const { cells } = await checked(changes);
  const short = cells(topic).map((cell) => cell.replace(/^(.)[^!]*/, "$1"));
  expect(short.join(" ")).toBe(expected);
});
