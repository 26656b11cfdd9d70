/** The built command on a year of minutes as CSV, from starting Node to the last result. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { showTime, startOfDay } from "../src/core";
import { type Figure, atMost, milliseconds, seeded } from "./measure";

const YEAR = 525_600;
const HEADER =
  "监测时间,颗粒物(mg/m3),SO2(mg/m3),NOx(mg/m3),标干流量(m3/h),氧含量(%),烟气流速(m/s),烟气温度(℃),烟气压力(kPa),烟气湿度(%),负荷(%),状态";
const TYPICAL = [4, 20, 35, 480_000, 6, 11, 52, -0.2, 12, 80];
const PRINT_PEAK = 'process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

function minutes(rows: number): string {
  const [random, start] = [seeded(), startOfDay(2026, 1, 1)];
  const lines = Array.from({ length: rows }, (_, row) => {
    const values = TYPICAL.map((value) => (value * (0.8 + 0.4 * random())).toFixed(3));
    return [showTime(start + row * 60), ...values, row % 1440 < 20 ? "C" : "N"].join(",");
  });
  return [HEADER, ...lines, ""].join("\r\n");
}

function runCommand(...words: string[]): { seconds: number; megabytes: number } {
  const command = ["--import", `data:text/javascript,${PRINT_PEAK}`, "dist/cli/main.cjs", "cems"];
  let output = "";
  const time = milliseconds(() => {
    output = execFileSync(process.execPath, [...command, ...words], { encoding: "utf8" });
  });
  return { seconds: time / 1000, megabytes: Number(output.trim().split("\n").at(-1)) / 1024 };
}

export function cemsImport(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "cems-"));
  try {
    const [year, tenth] = [YEAR, YEAR / 10].map((rows) => {
      const path = join(folder, `${rows}.csv`);
      writeFileSync(path, minutes(rows));
      return {
        "--json": runCommand(path, "--json"),
        "-o": runCommand(path, "--label", "start", "--reference-o2", "6", "-o", `${path}.xlsx`),
      };
    });
    return (["--json", "-o"] as const).flatMap((way) => [
      {
        work: `\`cems ${way}\` on 525,600 rows of 12 columns`,
        measured: `${year[way].seconds.toFixed(1)} s`,
        target: atMost(year[way].seconds, 10, "s"),
      },
      {
        work: "… its peak memory",
        measured: `${year[way].megabytes.toFixed(0)} MB`,
        target: atMost(year[way].megabytes, 1000, "MB"),
      },
      {
        work: "… on 52,560 rows",
        measured: `${tenth[way].seconds.toFixed(1)} s, ${tenth[way].megabytes.toFixed(0)} MB`,
      },
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
