/** An importer's 50,000 lines in one call, against the single functions called line by line. */
import { tables } from "../src/catalogue";
import { call } from "./library";
import { type Figure, atMost, seeded, sideBySide } from "./measure";

const LINES = 50_000;
const GOODS = 500;
const NEW_YEAR_2026 = 46_023;

type Cell = string | number;

/** Code, origin, mass, date, SEE, SEFA and verified. */
function columnsOf(lines: Cell[][]): Cell[][][] {
  return lines[0].map((_, at) => lines.map((line) => [line[at]]));
}

function inOneCall(lines: Cell[][]): () => unknown {
  const columns = columnsOf(lines);
  const [required, actual] = [columns.slice(0, 4), columns.slice(4)];
  return () => call("CBAM.IMPORT_LINES", ...required, 2026, ...actual, null, 80);
}

/** Only the default cost: a part of what the one call gives. */
function lineByLine(lines: Cell[][]): () => unknown {
  return () => {
    for (const [code, origin, mass, date] of lines) {
      const see = call("CBAM.DEFAULT_VALUE", code, origin, 2026, "Value");
      const sefa = call("CBAM.SEFA_DEFAULT", code, origin, 2026, "Value");
      call("CBAM.CERTIFICATES", mass, see, sefa, call("CBAM.PRICE", date, "Value"), 0, 80, "Cost");
    }
  };
}

export function importLines(): Figure[] {
  const random = seeded();
  const pick = <T>(list: readonly T[]): T => list[Math.floor(random() * list.length)];
  const codes = tables.find(({ id }) => id === "cbam-definitive/benchmarks")?.textsOf("cn") ?? [];
  const steel = codes.filter((code) => /^72(08|09|1\d)/.test(code));
  const goods = Array.from({ length: GOODS }, () => [pick(steel), pick(["CN", "IN", "TR", "KR"])]);
  const lines = Array.from({ length: LINES }, (_, row): Cell[] => [
    ...pick(goods),
    random() * 100,
    NEW_YEAR_2026 + Math.floor(random() * 270),
    ...(row % 2 ? [1 + random(), random(), "yes"] : ["", "", ""]),
  ]);
  const faulty = lines.map((line, row) =>
    line.map((cell, at) => (at === row % 4 ? `INV-${row}` : cell)),
  );
  const sparse = lines.map((line, row) => (row < 100 ? line : line.map(() => "")));
  const [code, origin, mass, date, ...actual] = columnsOf(lines);
  const [ours, singles, bad, blank, holding, forecast] = sideBySide(
    inOneCall(lines),
    lineByLine(lines),
    inOneCall(faulty),
    inOneCall(sparse),
    () => call("CBAM.HOLDING", code, origin, mass, date, 2026),
    () => call("CBAM.FORECAST", code, origin, mass, 2026, 80, 1, ...actual),
  );
  const against = (work: string, time: number): Figure => ({
    work,
    measured: `${(time / singles).toFixed(2)} × the single functions (${time.toFixed(0)} ms against ${singles.toFixed(0)} ms)`,
    target: atMost(time / singles, 1, "×"),
  });
  return [
    against("CBAM.IMPORT_LINES, 50,000 lines", ours),
    against("… each with a different unreadable cell", bad),
    against("… all blank but 100", blank),
    against("CBAM.HOLDING, the same lines", holding),
    against("CBAM.FORECAST, the same lines in nine years", forecast),
  ];
}
