/** A year of minutes as CSV, each run in a process of its own and timed from its start. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { showTime, startOfDay } from "../src/core";
import * as cems from "../src/imports/cems";
import { type Figure, type Run, atMost, both, runNode, seeded } from "./measure";

const YEAR = 525_600;
const HEADER =
  "监测时间,颗粒物(mg/m3),SO2(mg/m3),NOx(mg/m3),标干流量(m3/h),氧含量(%),烟气流速(m/s),烟气温度(℃),烟气压力(kPa),烟气湿度(%),负荷(%),状态";
const TYPICAL = [4, 20, 35, 480_000, 6, 11, 52, -0.2, 12, 80];

function minutes(rows: number): string {
  const [random, start] = [seeded(), startOfDay(2026, 1, 1)];
  const lines = Array.from({ length: rows }, (_, row) => {
    const values = TYPICAL.map((value) => (value * (0.8 + 0.4 * random())).toFixed(3));
    return [showTime(start + row * 60), ...values, row % 1440 < 20 ? "C" : "N"].join(",");
  });
  return [HEADER, ...lines, ""].join("\r\n");
}

/** What the pane does with a file before it inserts the reports. */
export async function importFile(path: string): Promise<void> {
  const sheets = await cems.readExport(await cems.tablesIn(readFileSync(path)));
  const found = await cems.review(sheets, { label: "start", "reference-o2": "6" });
  if (!found.hours) throw new Error("The import has open questions");
  await cems.reportBook(cems.reportInputs(found, found.hours, { fileName: path, language: "en" }));
}

/** `cems -o` of a built checkout. */
function written(checkout: string, path: string): Run {
  const flags = ["--label", "start", "--reference-o2", "6", "-o", `${path}.xlsx`];
  return runNode(join(checkout, "dist/cli/main.cjs"), "cems", path, ...flags);
}

/** Against the built checkout which `BASELINE` names. */
function againstBaseline(run: Run, path: string): Figure[] {
  const { BASELINE } = process.env;
  if (!BASELINE) return [];
  const old = written(BASELINE, path);
  const measures = [
    ["processor time", "processorSeconds", 1, "s"],
    ["peak memory", "megabytes", 0, "MB"],
  ] as const;
  return measures.map(([what, field, digits, unit]) => {
    const [now, then] = [run, old].map((each) => `${each[field].toFixed(digits)} ${unit}`);
    const ratio = run[field] / old[field];
    return {
      work: `… its ${what} against the baseline`,
      measured: `${ratio.toFixed(2)} × (${now} against ${then})`,
      target: atMost(ratio, 0.5, "×"),
    };
  });
}

export function cemsImport(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "cems-"));
  try {
    const [year, tenth] = [YEAR, YEAR / 10].map((rows) => {
      const path = join(folder, `${rows}.csv`);
      writeFileSync(path, minutes(rows));
      return { path, imported: runNode(__filename, "import", path), written: written(".", path) };
    });
    const { seconds, megabytes } = year.imported;
    return [
      {
        work: "A CSV of 525,600 rows and 12 columns read, averaged and filled into the reports",
        measured: both(year.imported),
        target: { words: "10 s, 1000 MB", met: seconds <= 10 && megabytes <= 1000 },
      },
      { work: "… of 52,560 rows", measured: both(tenth.imported) },
      {
        work: "The same, then calculated and written as .xlsx (`cems -o`)",
        measured: both(year.written),
      },
      ...againstBaseline(year.written, year.path),
      { work: "… of 52,560 rows", measured: both(tenth.written) },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
