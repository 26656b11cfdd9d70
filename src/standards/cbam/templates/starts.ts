/**
 * What the monitoring plan and the emissions report take from each other. The plan's figures are
 * estimates, so none goes into the report: its to-do list asks for them.
 */
import type { Row } from "../../../core";
import { type InputRow, type Inputs, isFilled, isRows, isSame } from "../../../sheets/template";
import { originKey } from "../definitive/tables";
import { goods, pfc } from "../tables";
import { STREAM_METHODS as PLAN_METHODS } from "./plan/streams";
import { PFC_METHODS, STREAM_METHODS } from "./report/streams";

type Cell = InputRow[string];
type Pairs = readonly (readonly [plan: string, report: string])[];

const FIELDS: Pairs = [
  ["installation", "name"],
  ["identifier", "registryId"],
  ...["operator", "unlocode", "start", "end"].map((id) => [id, id] as const),
];
const METHODS: Pairs = [
  ...PLAN_METHODS.map((method, at) => [method, STREAM_METHODS[at]] as const),
  ["slope", PFC_METHODS[0]],
  ["overvoltage", PFC_METHODS[1]],
];
/** The report's columns of a stream, and what the plan calls them. */
const FACTORS = { ncv: "net calorific value", ef: "emission factor", carbon: "carbon content" };
/** Latitude, then longitude. With a decimal comma it could be cut in the wrong place. */
const COORDINATES = /^\s*(-?\d+\.\d+°?\s*[NS]?)\s*[,;]\s*(-?\d+\.\d+°?\s*[EW]?)\s*$/;
/** The report's summary names this many goods, fuels and materials. */
const MAIN = 5;

/** The started rows of a table. The report's have the ID that they show. */
function rowsOf(inputs: Inputs, table: string, prefix = ""): InputRow[] {
  const rows = inputs[table];
  return Array.from(isRows(rows) ? rows : [], (row, at): InputRow => ({
    id: `${prefix}${at + 1}`,
    ...row,
  })).filter((row) => Object.entries(row).some(([id, cell]) => id !== "id" && isFilled(cell)));
}

function distinct(cells: readonly Cell[]): Cell[] {
  return cells.filter(
    (cell, at) => isFilled(cell) && cells.findIndex((each) => isSame(each, cell)) === at,
  );
}

function joined(cells: readonly unknown[], between = ", "): string | undefined {
  return cells.filter(isFilled).join(between) || undefined;
}

function country(name: unknown): Row | undefined {
  return typeof name === "string" ? originKey.find(name) : undefined;
}

function technology({ technology: typed }: InputRow): Row | undefined {
  return pfc.rows().find(({ id, label }) => isSame(id, typed) || isSame(label.en, typed));
}

/** An entry that is not listed stays as typed, for the other form to point out. */
function method(typed: Cell, from: 0 | 1): Cell {
  return METHODS.find((pair) => isSame(pair[from], typed))?.[1 - from] ?? typed;
}

/** A form has sheets for all the inputs that it is given, so empty ones are left out. */
function filled(inputs: Inputs): Inputs {
  return Object.fromEntries(
    Object.entries(inputs).filter(([, input]) =>
      isRows(input) ? input.length > 0 : isFilled(input),
    ),
  );
}

/** Of a process's categories, the one that is no other's precursor. */
function finalCategory(categories: readonly Cell[]): Cell {
  const rowOf = (name: Cell): Row | undefined =>
    goods.rows().find(({ label }) => isSame(label.en, name));
  const feeds = (from: Cell, into: Cell): boolean =>
    (rowOf(into)?.text("relevant_precursors").split("|") ?? []).includes(rowOf(from)?.id ?? "-");
  const isFinal = (each: Cell): boolean =>
    !categories.some((other) => other !== each && feeds(each, other));
  return categories.find(isFinal) ?? categories[0];
}

/** The plan has a row for each CN code; the report has processes, and their goods by ID. */
function reportedGoods(lines: readonly InputRow[], names: readonly Cell[]): Inputs {
  const all = names.map((name, at) => {
    const own = lines.filter((line) => isSame(line.name, name));
    const categories = distinct(own.map(({ category }) => category));
    const category = finalCategory(categories);
    const [products, intermediates] = [true, false].map((isFinal) =>
      own.filter((line) => isSame(line.category, category) === isFinal),
    );
    const [process, included] = [
      `P${at + 1}`,
      joined(categories.filter((each) => each !== category)),
    ];
    return {
      process: { name, category, included, route: products[0]?.route },
      products: products.map(({ code }) => ({ process, cn: code })),
      intermediates: intermediates.map(({ code, route }) => ({ process, cn: code, route })),
      summary: joined([name, joined(distinct(own.map(({ technology }) => technology)))], ": "),
    };
  });
  const categories = distinct(lines.map(({ category }) => category));
  return {
    goods: categories.map((category) => ({ category })),
    processes: all.map(({ process }) => process),
    products: all.flatMap(({ products }) => products),
    intermediates: all.flatMap(({ intermediates }) => intermediates),
    planProcesses: joined(
      all.map(({ summary }) => summary),
      "; ",
    ),
    planGoods: joined(categories.slice(0, MAIN)),
  };
}

function reportedPrecursors(lines: readonly InputRow[], processes: readonly Cell[]): Inputs {
  const names = distinct(lines.map(({ name }) => name));
  const idOf = (name: Cell, among: readonly Cell[], prefix: string): Cell => {
    const at = among.findIndex((each) => isSame(each, name));
    return at < 0 ? name : `${prefix}${at + 1}`;
  };
  const once = (rows: InputRow[]): InputRow[] => [
    ...new Map(rows.map((row) => [JSON.stringify(row), row])).values(),
  ];
  const precursor = ({ name }: InputRow): Cell => idOf(name, names, "PP");
  return {
    precursors: names.map((name) => ({ name })),
    lots: once(
      lines.map((line) => ({
        precursor: precursor(line),
        installation: line.supplier,
        origin: country(line.country)?.id ?? line.country,
        // Whether an actual value is verified shows only in the supplier's report.
        source: isSame(line.basis, "default") ? "Default" : undefined,
      })),
    ),
    uses: once(
      lines.map((line) => ({
        precursor: precursor(line),
        process: idOf(line.process, processes, "P"),
      })),
    ),
  };
}

export function reportFromPlan(plan: Inputs): Inputs {
  const [lines, streams] = [rowsOf(plan, "processes"), rowsOf(plan, "streams")];
  const names = distinct(lines.map(({ name }) => name));
  const size = ({ co2 }: InputRow): number => Math.abs(Number(co2)) || 0;
  const main = (areFuels: boolean): string | undefined =>
    joined(
      streams
        .filter((stream) => isSame(stream.method, PLAN_METHODS[0]) === areFuels)
        .sort((a, b) => size(b) - size(a))
        .slice(0, MAIN)
        .map(({ name }) => name),
    );
  const [, latitude, longitude] = COORDINATES.exec(String(plan.coordinates)) ?? [];
  return filled({
    ...Object.fromEntries(FIELDS.map(([from, to]) => [to, plan[from]])),
    ...{ street: plan.address, country: plan.country, latitude, longitude },
    ...{ planFuels: main(true), planMaterials: main(false) },
    ...reportedGoods(lines, names),
    ...reportedPrecursors(rowsOf(plan, "precursors"), names),
    streams: streams.map((row) => ({ name: row.name, method: method(row.method, 0) })),
    measured: rowsOf(plan, "measured").map(({ name, gas }) => ({ name, gas })),
    pfc: rowsOf(plan, "potlines").map((row) => ({
      technology: technology(row)?.id ?? row.technology,
      method: method(row.method, 0),
    })),
  });
}

/** The rows that name `row` in `column`. One that names none belongs to the only one there is. */
function belonging(
  rows: readonly InputRow[],
  column: string,
  row: InputRow,
  all: readonly InputRow[],
): InputRow[] {
  return rows.filter((each) =>
    isFilled(each[column]) ? isSame(each[column], row.id) : all.length === 1,
  );
}

function nameOf({ name, id }: InputRow): Cell {
  return isFilled(name) ? name : id;
}

function plannedGoods(report: Inputs, processes: readonly InputRow[]): InputRow[] {
  return processes.flatMap((process) => {
    const own = (table: string): InputRow[] =>
      belonging(rowsOf(report, table), "process", process, processes);
    const { category, included, route } = process;
    const name = nameOf(process);
    const codes = distinct([process.cn, ...own("products").map(({ cn }) => cn)]);
    // Of several included categories, it is not known which an intermediate is of.
    const other = goods.rows().find(({ label }) => isSame(label.en, included))?.label.en;
    return [
      ...own("intermediates").map((row) => ({
        name,
        category: other,
        code: row.cn,
        route: row.route,
      })),
      ...(codes.length > 0 ? codes : [undefined]).map((code) => ({ name, category, code, route })),
    ];
  });
}

function plannedPrecursors(report: Inputs, processes: readonly InputRow[]): InputRow[] {
  const precursors = rowsOf(report, "precursors", "PP");
  return precursors.flatMap((precursor) => {
    const own = (table: string): InputRow[] =>
      belonging(rowsOf(report, table), "precursor", precursor, precursors);
    const users = processes.filter(
      (each) => belonging(own("uses"), "process", each, processes).length > 0,
    );
    const lots = own("lots").length > 0 ? own("lots") : [{}];
    return lots.flatMap(({ installation, origin, year, source }: InputRow) =>
      (users.length > 0 ? users.map(nameOf) : [undefined]).map((process) => ({
        ...{ name: precursor.name || precursor.category, process, supplier: installation },
        ...{ country: country(origin || precursor.country)?.label.en, route: precursor.route },
        period: joined([year]),
        basis:
          source && { Default: "default", Verified: "actual", Measured: "actual" }[String(source)],
      })),
    );
  });
}

export function planFromReport(report: Inputs): Inputs {
  const [processes, streams] = [rowsOf(report, "processes", "P"), rowsOf(report, "streams")];
  const process = processes.length === 1 ? nameOf(processes[0]) : undefined;
  const factorsOf = (row: InputRow): InputRow[] => {
    const units: InputRow = { ncv: row.unit && `GJ/${row.unit}`, ef: row.efUnit };
    return Object.entries(FACTORS)
      .filter(([id]) => isFilled(row[id]))
      .map(([id, factor]) => ({
        stream: row.name,
        factor,
        value: joined([row[id], units[id]], " "),
      }));
  };
  return filled({
    ...Object.fromEntries(FIELDS.map(([to, from]) => [to, report[from]])),
    address: joined([
      report.street,
      report.poBox && `P.O. Box ${report.poBox}`,
      joined([report.postCode, report.city], " "),
    ]),
    country: country(report.country)?.label.en ?? report.country,
    coordinates: joined([report.latitude, report.longitude]),
    contact: joined([report.representative, report.email, report.telephone]),
    description: joined([report.activity, report.planProcesses, report.planGoods], "\n"),
    processes: plannedGoods(report, processes),
    precursors: plannedPrecursors(report, processes),
    streams: streams.map((row) => ({ name: row.name, process, method: method(row.method, 1) })),
    factors: streams.flatMap(factorsOf),
    biomass: streams
      .filter(({ biomass }) => biomass)
      .map((row) => ({ stream: row.name, fraction: row.biomass })),
    measured: rowsOf(report, "measured").map(({ name, gas }) => ({ name, gas })),
    potlines: rowsOf(report, "pfc").map((row) => ({
      technology: technology(row)?.label.en ?? row.technology,
      method: method(row.method, 1),
    })),
  });
}
