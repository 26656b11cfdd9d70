/** What must be loaded or installed, beside the built checkout that `BASELINE` names. */
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Figure, atMost } from "./measure";

function startUpKilobytes(checkout: string): number {
  return (
    gzipSync(readFileSync(join(checkout, "dist/site/scripts/addin/functions.js"))).length / 1e3
  );
}

/** The files that are packed, and those of the dependencies. */
function installedMegabytes(checkout: string): number {
  const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  const needed = Object.keys(manifest.dependencies).map((name) => join("node_modules", name));
  const entries = [...manifest.files, ...needed].flatMap((folder: string) =>
    readdirSync(join(checkout, folder), { recursive: true, encoding: "utf8" }).map((path) =>
      statSync(join(checkout, folder, path)),
    ),
  );
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) / 1e6;
}

export function sizes(): Figure[] {
  const { BASELINE } = process.env;
  function figure(
    work: string,
    of: (checkout: string) => number,
    most: number,
    unit: string,
  ): Figure {
    const size = of(".");
    const against = BASELINE ? ` against ${of(BASELINE).toFixed(1)} ${unit}` : "";
    return {
      work,
      measured: `${size.toFixed(1)} ${unit}${against}`,
      target: atMost(size, most, unit),
    };
  }
  return [
    figure("Script loaded before a cell can calculate, gzipped", startUpKilobytes, 220, "KB"),
    figure("Installed package", installedMegabytes, 28, "MB"),
  ];
}
