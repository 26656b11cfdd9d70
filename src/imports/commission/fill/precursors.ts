/** A precursor's block in E_PurchPrec. */
import { type Text, t } from "../../../core";
import type { ReportInputs } from "../../../standards/cbam/templates/report";
import * as at from "../layout";
import type { Blank } from "./blank";
import { type Row, type Slot, common, mean, naming, routePlace, total } from "./rows";

function lacksElectricity(id: string | undefined): Text {
  return t(
    `${id}: the workbook takes indirect emissions only as MWh/t and a factor. Type both in E_PurchPrec, or its indirect SEE is too low.`,
    `${id}：工作簿只接受以 MWh/t 和排放因子给出的间接排放。请在 E_PurchPrec 中填写这两项，否则间接排放偏低。`,
    `${id}：ブックは間接排出を MWh/t と係数でしか受け付けません。E_PurchPrec に両方を入力しないと、間接排出が過小になります。`,
  );
}

export function putPrecursor(
  blank: Blank,
  report: ReportInputs,
  processes: readonly Slot[],
  precursor: Row<"precursors">,
  place: number,
): void {
  const down = place * at.PRECURSOR_ROWS;
  const lots = naming(report.lots, "precursor", precursor.id);
  const uses = naming(report.uses, "precursor", precursor.id);
  const line = routePlace(blank, precursor.category, precursor.route);
  const routes = blank.routes(precursor.category);
  blank.put(
    "installation",
    at.PRECURSOR_SLOT.country,
    place,
    blank.country(precursor.country ?? lots.at(0)?.origin, "codes"),
  );
  blank.put(
    "installation",
    at.PRECURSOR_ROUTE,
    place,
    routes.length > 1 ? routes[line] : undefined,
  );
  blank.put(
    "precursors",
    at.PRECURSOR_RANGES.bought,
    down,
    total(lots, (lot) => lot.mass),
    line,
  );
  processes.forEach(({ id }, row) => {
    const mass = total(naming(uses, "process", id), (use) => use.mass);
    blank.put("precursors", at.PRECURSOR_RANGES.sent, down, mass, row);
  });

  const source = blank.listed(
    "source",
    common(
      lots.map((lot) => lot.source),
      lots.some((lot) => lot.source === "Default") ? "Default" : "Unknown",
    ),
  );
  const power = mean(
    lots,
    (lot) => lot.electricity,
    (lot) => lot.mass,
  );
  const weight = (lot: Row<"lots">): number => (lot.mass ?? 0) * (lot.electricity ?? 0);
  if (
    lots.some(
      ({ electricity, factor }) =>
        electricity === undefined || (electricity > 0 && factor === undefined),
    )
  ) {
    blank.remarks.push(lacksElectricity(precursor.id));
  }
  blank.putAll("precursors", at.PRECURSOR, down, {
    other: total(lots, (lot) => lot.other),
    direct: mean(
      lots,
      (lot) => lot.direct,
      (lot) => lot.mass,
    ),
    directSource: source,
    power,
    powerSource: power === undefined ? undefined : source,
    powerFactor: mean(lots, (lot) => lot.factor, weight),
    justification: lots.some((lot) => lot.source === "Default")
      ? blank.listed("defaultsReason", report.defaultsReason)
      : undefined,
  });
}
