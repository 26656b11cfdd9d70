/** A process's block in D_Processes. */
import { asShown, sum } from "../../../core";
import type { ReportInputs } from "../../../standards/cbam/templates/report";
import * as at from "../layout";
import type { Blank } from "./blank";
import { type Row, common, mean, naming, routePlace, total } from "./rows";

export function includedIn({ included = "" }: Row<"processes">): string[] {
  return included
    .split(";")
    .map((each) => each.trim())
    .filter((each) => each && each !== "Only direct production");
}

export function putProcess(
  blank: Blank,
  report: ReportInputs,
  all: readonly Row<"processes">[],
  place: number,
): void {
  const [process, down] = [all[place], place * at.PROCESS_ROWS];
  const included = includedIn(process).map((each) => blank.category(each));
  (included.length > 0 ? included : [blank.onlyDirect]).slice(0, 6).forEach((word, column) => {
    blank.put("installation", at.PROCESS_SLOT.included, place, word, column);
  });

  const made = naming(report.production, "process", process.id);
  const lines = made.map(({ route }) => routePlace(blank, process.category, route));
  for (const line of new Set(lines)) {
    const amount = total(
      made.filter((_, row) => lines[row] === line),
      (row) => row.amount,
    );
    blank.put("processes", at.PROCESS_RANGES.made, down, amount, line);
  }
  const sent = naming(report.flows, "source", process.id);
  // The nine rows are the other slots: a process skips itself.
  all
    .filter((other) => other !== process)
    .forEach(({ id }, line) => {
      const mass = total(naming(sent, "consumer", id), (flow) => flow.mass);
      blank.put("processes", at.PROCESS_RANGES.sent, down, mass, line);
    });

  const attributed = naming(report.attribution, "process", process.id).at(0) ?? {};
  const power = naming(report.electricity, "process", process.id);
  const nonCbam = total(made, (row) => row.nonCbam);
  const rest = asShown(
    sum([
      total(made, (row) => row.amount) ?? 0,
      -(total(sent, (flow) => flow.mass) ?? 0),
      -(nonCbam ?? 0),
    ]),
  );
  blank.putAll("processes", at.PROCESS, down, {
    ...attributed,
    nonCbam,
    market: total(made, (row) => row.market) ?? Math.max(0, rest),
    heatSwitch: Boolean(attributed.heatIn || attributed.heatOut),
    gasSwitch: Boolean(attributed.gasIn || attributed.gasOut),
    power: total(power, (row) => row.amount),
    powerFactor: mean(
      power,
      (row) => row.factor,
      (row) => row.amount,
    ),
    powerSource: blank.listed(
      "powerSource",
      common(
        power.map(({ source }) => source),
        "Mix",
      ),
    ),
  });
}
