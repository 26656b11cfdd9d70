/** The steps that the user has opened, from the selected cell down. */
import { useCallback, useRef, useState } from "react";
import { type Cause, causesOf, isWarning } from "../../src/audit/causes";
import { type CellCalls, callsBehind } from "../../src/audit/cell-calls";
import { firstCell } from "../../src/audit/cells";
import { Snapshot } from "../../src/audit/follow/snapshot";
import { type Source, describe, isOneCell, keyOfArea, sourceAreas } from "../../src/audit/sources";
import { loadTemplates } from "../../src/catalogue";
import { type SheetArea, cellArea } from "../../src/sheets/address";
import type { ToDo } from "../../src/sheets/read-back";
import type { Workbook } from "../../src/sheets/workbook";
import { type Loaded, useLoaded } from "../ui/loading";
import { useOnSelection, useWorkbook } from "../ui/workbook";

export interface Opened {
  /** Tells one reading from the next. */
  serial: number;
  cells: Snapshot;
  /** The steps above this one. */
  trail: Source[];
  own: Source;
  /** None for a range. */
  found?: CellCalls;
  values: SheetArea[];
  tests: SheetArea[];
  causes: Cause[];
  /** In one of our forms, what else its first sheet lists. */
  toDo: ToDo[];
}

let readings = 0;

/** A form's own list knows which input of an unfinished row is missing. */
async function whyOf(
  workbook: Workbook,
  cells: Snapshot,
  area: SheetArea,
): Promise<Pick<Opened, "causes" | "toDo">> {
  const causes = await causesOf(cells, area);
  const [templates, { outlinesIn, toDoOf }] = await Promise.all([
    loadTemplates(),
    import("../../src/sheets/read-back"),
  ]);
  const form = (await outlinesIn(workbook, templates)).find(({ sheets }) =>
    sheets.includes(area.sheet),
  );
  const toDo: ToDo[] = [];
  for (const item of form ? toDoOf(form) : []) {
    const { cell } = item;
    const cause = causes.find(
      ({ origin }) => origin.area.sheet === cell?.sheet && origin.area.row === cell.row,
    );
    if (!cell || !cause) toDo.push(item);
    else if (cause.inputs.length === 0 && cause.origin.area.column !== cell.column) {
      cause.inputs = await describe(cells, [cell]);
    }
  }
  return { causes, toDo };
}

async function open(workbook: Workbook, path: readonly SheetArea[]): Promise<Opened> {
  const area = path[path.length - 1];
  // First, because hearing a call recalculates its cell.
  const found = isOneCell(area) ? await callsBehind(workbook, firstCell(area)) : undefined;
  const cells = await Snapshot.of(workbook);
  const [steps, sources] = [await describe(cells, path), await sourceAreas(cells, area)];
  const own = steps[steps.length - 1];
  return {
    serial: readings++,
    cells,
    trail: steps.slice(0, -1),
    own,
    found,
    values: sources.filter(({ isTest }) => !isTest).map((each) => each.area),
    tests: sources.filter(({ isTest }) => isTest).map((each) => each.area),
    ...(isWarning(own.value) ? await whyOf(workbook, cells, area) : { causes: [], toDo: [] }),
  };
}

/** A step that is already open closes those below it. */
function withStep(path: readonly SheetArea[], area: SheetArea): SheetArea[] {
  const at = path.findIndex((each) => keyOfArea(each) === keyOfArea(area));
  return at < 0 ? [...path, area] : path.slice(0, at + 1);
}

function shownIn({ trail, own, values, tests, causes }: Opened): SheetArea[] {
  const described = [...trail, own, ...causes.flatMap(({ origin, inputs }) => [origin, ...inputs])];
  return [...described.map(({ area }) => area), ...values, ...tests];
}

/** Selecting a cell that is listed, as its link does, opens it. Any other begins a new trail. */
export function useTrail(): { loaded: Loaded<Opened | undefined>; onOpen: (step: Source) => void } {
  const workbook = useWorkbook();
  const [path, setPath] = useState<readonly SheetArea[]>([]);
  const shown = useRef<readonly SheetArea[]>([]);
  const selection = useOnSelection(
    useCallback(async (book: Workbook) => {
      const area = await book.selection();
      const isListed = shown.current.some((each) => keyOfArea(each) === keyOfArea(area));
      setPath((before) => (isListed ? withStep(before, area) : [cellArea(area)]));
    }, []),
  );
  const loaded = useLoaded(
    useCallback(async () => {
      const opened = path.length > 0 ? await open(workbook, path) : undefined;
      shown.current = opened ? shownIn(opened) : [];
      return opened;
    }, [workbook, path]),
  );
  const reload = path.length > 1 ? loaded.reload : selection.reload;
  return {
    loaded: { ...loaded, thrown: selection.thrown ?? loaded.thrown, reload },
    onOpen: ({ area }) => setPath((before) => withStep(before, area)),
  };
}
