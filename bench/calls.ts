/** Single calls against Formula.js's PMT. */
import { PMT } from "@formulajs/formulajs";
import { tables } from "../src/catalogue";
import { call } from "./library";
import { type Figure, atMost, seeded, sideBySide } from "./measure";

const LINES = 10_000;
const REPEATS = 20;

function many<T>(make: () => T): T[] {
  return Array.from({ length: LINES }, make);
}

function againstPmt(work: string, limit: number, one: (line: number) => unknown): Figure {
  const random = seeded();
  const loans = many(() => [random() / 100, 12 + Math.floor(random() * 348), random() * 1e6]);
  // As in a host, each result is handed on and not kept.
  const loop = (each: (line: number) => unknown) => (): unknown => {
    let result: unknown;
    for (let at = 0; at < LINES * REPEATS; at++) result = each(at % LINES);
    return result;
  };
  const pmt = (line: number): unknown => PMT(loans[line][0], loans[line][1], loans[line][2], 0, 0);
  const [ours, theirs] = sideBySide(loop(one), loop(pmt)).map(
    (ms) => (ms * 1e6) / (LINES * REPEATS),
  );
  const ratio = ours / theirs;
  const measured = `${ratio.toFixed(2)} × PMT (${ours.toFixed(0)} ns against ${theirs.toFixed(0)} ns)`;
  return { work, measured, target: atMost(ratio, limit, "×") };
}

export function singleCalls(): Figure[] {
  const random = seeded();
  const pick = <T>(list: readonly T[]): T => list[Math.floor(random() * list.length)];
  const reading = (low: number, high: number): number =>
    Number((low + random() * (high - low)).toFixed(2));
  const gas = many(() => [reading(5, 200), reading(4, 16)]);
  const pots = many(() => [
    reading(0.05, 2),
    reading(5e4, 5e5),
    pick(["CWPB", "SWPB", "VSS", "HSS"]),
  ]);
  const defaults = tables.find(({ id }) => id === "cbam-definitive/default_values")?.rows() ?? [];
  const imports = many(() => {
    const row = pick(defaults);
    return [row.text("cn"), row.text("origin"), pick([2026, 2027, 2028])];
  });
  return [
    againstPmt("HJ.O2_CORRECT", 3, (at) => call("HJ.O2_CORRECT", gas[at][0], gas[at][1], 6)),
    againstPmt("CBAM.PFC_SLOPE with a key", 3, (at) =>
      call("CBAM.PFC_SLOPE", pots[at][0], pots[at][1], pots[at][2]),
    ),
    againstPmt("CBAM.DEFAULT_VALUE, 10,000 lines, one item", 10, (at) =>
      call("CBAM.DEFAULT_VALUE", imports[at][0], imports[at][1], imports[at][2], "Value"),
    ),
    againstPmt("CBAM.DEFAULT_VALUE, 10,000 lines, whole spill", 10, (at) =>
      call("CBAM.DEFAULT_VALUE", imports[at][0], imports[at][1], imports[at][2]),
    ),
  ];
}
