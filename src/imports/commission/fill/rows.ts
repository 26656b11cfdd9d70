/** The report has a row for each route, source or lot, where the workbook has one cell for them all. */
import { foldKey, sum, t } from "../../../core";
import { isSame } from "../../../sheets/template";
import type { ReportInputs } from "../../../standards/cbam/templates/report";
import type { Blank } from "./blank";

export type Row<Table extends keyof ReportInputs> =
  NonNullable<ReportInputs[Table]> extends readonly (infer Each)[] ? Each : never;
export type Slot = { id?: string; name?: string; category?: string };

/** The rows that name `id` in a column. None names a row that has no ID. */
export function naming<R>(
  rows: readonly R[] | undefined,
  column: keyof R,
  id: string | undefined,
): R[] {
  return id === undefined ? [] : (rows ?? []).filter((row) => isSame(row[column], id));
}

/** Undefined where no row has the figure, as a blank is not 0. */
export function total<R>(
  rows: readonly R[],
  figure: (row: R) => number | undefined,
): number | undefined {
  const figures = rows.map(figure).filter((each) => each !== undefined);
  return figures.length > 0 ? sum(figures) : undefined;
}

export function mean<R>(
  rows: readonly R[],
  figure: (row: R) => number | undefined,
  weight: (row: R) => number | undefined,
): number | undefined {
  const weights = total(rows, weight);
  if (rows.length === 1 || !weights) return rows.length > 0 ? figure(rows[0]) : undefined;
  const weighted = total(rows, (row) =>
    figure(row) === undefined ? undefined : (figure(row) ?? 0) * (weight(row) ?? 0),
  );
  return weighted === undefined ? undefined : weighted / weights;
}

/** The one value that the rows share, or `mixed`. */
export function common<T>(values: readonly (T | undefined)[], mixed: T): T | undefined {
  return new Set(values).size > 1 ? mixed : values[0];
}

/** The line of a route among those that the workbook lists. Its last is for unknown routes. */
export function routePlace(
  blank: Blank,
  category: string | undefined,
  route: string | undefined,
): number {
  const routes = blank.routes(category);
  const place = routes.findIndex((each) => foldKey(each) === foldKey(route ?? ""));
  if (place >= 0 || routes.length < 2) return Math.max(place, 0);
  if (route) {
    const last = routes[routes.length - 1];
    blank.remarks.push(
      t(
        `The workbook has no route "${route}" for ${category}: it stands under "${last}".`,
        `工作簿中 ${category} 没有“${route}”路线，已列在“${last}”下。`,
        `ブックの ${category} にはルート「${route}」がないため、「${last}」に記入しました。`,
      ),
    );
  }
  return routes.length - 1;
}
