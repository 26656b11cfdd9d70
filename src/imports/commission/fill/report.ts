/** The figures that an emissions report calculated with: what was typed, or the default it took. */
import { type Text, type Value, isErrorCell, t } from "../../../core";
import { FileError } from "../../../files/file-error";
import { WARNING } from "../../../sheets/form/wording";
import { type FoundForm, toDoOf } from "../../../sheets/read-back";
import type { Stored } from "../../../sheets/workbook";
import type { ReportInputs } from "../../../standards/cbam/templates/report";
import * as at from "../layout";

type Row = Record<string, Value | undefined>;

/** By table: for an input that may be left blank, the column that holds what was used. */
const USED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  goods: {},
  processes: {},
  precursors: {},
  streams: { ncv: "ncvUsed" },
  pfc: { c2f6Fraction: "fraction" },
  measured: {},
  production: { process: "owner" },
  flows: {},
  attribution: { process: "owner", direct: "directUsed" },
  electricity: { process: "owner" },
  lots: { precursor: "owner", direct: "directUsed" },
  uses: { process: "owner", mass: "used" },
  products: { process: "owner" },
  metals: {},
  minerals: {},
};
/** Inputs of those tables that the workbook has no cell for. */
const UNPLACED_COLUMNS: Readonly<Record<string, readonly string[]>> = {
  processes: ["cn", "route"],
  production: ["content"],
  electricity: ["country", "basis"],
  lots: ["cn", "installation", "year", "indirect", "sefa"],
  products: ["composition"],
};
const PLACED_FIELDS = {
  ...at.PERIOD,
  ...at.IDENTITY,
  ...at.VERIFIER,
  ...at.TOTALS,
  siteIndirect: "",
};
/** Of the report's to-do list. */
const MOST_LISTED = 5;

/** A warning or an error is no figure. */
function usable(value: Stored | undefined): Value | undefined {
  const isWarning = isErrorCell(value) || (typeof value === "string" && value.startsWith(WARNING));
  return isWarning || value === "" || value === null ? undefined : value;
}

function linesOf(report: FoundForm, table: string): Row[] {
  return report
    .rows(table)
    .filter(({ status }) => status)
    .map((cells) => {
      const row: Row = Object.fromEntries(
        Object.entries(cells).map(([id, value]) => [id, usable(value)]),
      );
      for (const [input, used] of Object.entries(USED[table] ?? {})) row[input] ??= row[used];
      for (const id of ["id", "process", "precursor", "consumer", "source", "name"])
        row[id] = row[id]?.toString();
      return row;
    });
}

/** The labels of what was typed and has no place in the workbook. */
function unplaced(report: FoundForm): string[] {
  const { places, wording } = report.layout ?? {};
  if (!places || !wording) return [];
  const fields = [...places.fields]
    .filter(
      ([id, { field }]) =>
        field.input && !(id in PLACED_FIELDS) && usable(report.value(id)) !== undefined,
    )
    .map(([, { field }]) => field.label);
  const tables = [...places.tables].flatMap(([id, { block }]) => {
    const lines = places.has(`${id}!inputs`) ? linesOf(report, id) : [];
    if (!(id in USED)) return lines.length > 0 ? [block.label] : [];
    const typed = UNPLACED_COLUMNS[id]?.filter((column) =>
      lines.some((line) => line[column] !== undefined),
    );
    return (typed ?? []).map((column) => block.columns[column].label);
  });
  return [...new Set([...fields, ...tables].map((label) => wording.show(label, " ")))];
}

function remarksOn(
  report: FoundForm,
  { processes = [], attribution = [], lots = [] }: ReportInputs,
): Text[] {
  const open = toDoOf(report);
  const listed = open
    .slice(0, MOST_LISTED)
    .map(({ shown, message }) => `${shown.cell} ${message}`)
    .join("; ");
  const lacking = [
    ...processes
      .filter(
        ({ id }) => !attribution.some((row) => row.process === id && row.direct !== undefined),
      )
      .map(({ id }) => id),
    ...lots.filter(({ direct }) => direct === undefined).map(({ precursor }) => precursor),
  ].join(", ");
  const left = unplaced(report).join("; ");
  return [
    lacking &&
      t(
        `The report has no direct emissions for ${lacking}. The workbook counts them as 0, so its SEE is too low.`,
        `报告中缺少 ${lacking} 的直接排放。工作簿会按 0 计算，因此单位隐含排放偏低。`,
        `報告書に ${lacking} の直接排出量がありません。ブックは 0 として計算するため、SEE が過小になります。`,
      ),
    listed &&
      t(
        `The report's to-do list is not empty (${open.length}), and the workbook does not warn of what is missing: ${listed}.`,
        `报告尚有 ${open.length} 项待办，而工作簿不会提示缺项：${listed}。`,
        `報告書に未対応の項目が ${open.length} 件あり、ブックは不足を警告しません：${listed}。`,
      ),
    left &&
      t(
        `The workbook has no place for: ${left}.`,
        `工作簿中没有对应位置的内容：${left}。`,
        `ブックに記入欄がない項目：${left}。`,
      ),
  ].filter((remark) => remark !== "");
}

/** Throws a FileError while the report gives no figures: lines may be missing from it. */
export function figuresUsed(report: FoundForm): { inputs: ReportInputs; remarks: Text[] } {
  const alert = report.value("!alert");
  if (alert) {
    const said = isErrorCell(alert) ? alert.error : alert;
    throw new FileError(
      t(
        `Mend the report first: ${said}`,
        `请先修正报告：${said}`,
        `先に報告書を修正してください：${said}`,
      ),
    );
  }
  const tables = Object.fromEntries(
    Object.keys(USED).map((table) => [table, linesOf(report, table)]),
  );
  for (const stream of tables.streams) {
    if (String(stream.per).startsWith("tC/")) stream.carbon ??= stream.factor;
    else [stream.ef, stream.efUnit] = [stream.factor ?? stream.ef, stream.per ?? stream.efUnit];
  }
  for (const source of tables.pfc)
    source[source.method === "Slope method" ? "slope" : "coefficient"] ??= source.factor;
  // A plant of one process need not have a row for it.
  if (tables.attribution.length === 0 && tables.processes.length === 1) {
    tables.attribution.push({
      process: tables.processes[0].id,
      direct: usable(report.value("defaultDirect")),
    });
  }
  const fields = Object.keys(PLACED_FIELDS).map((id) => [id, usable(report.value(id))]);
  const siteIndirect = usable(report.value("totalIndirect"));
  const inputs: ReportInputs = { ...Object.fromEntries(fields), ...tables, siteIndirect };
  return { inputs, remarks: remarksOn(report, inputs) };
}
