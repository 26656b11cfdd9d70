import { createContext, useCallback, useEffect, useState } from "react";
import { type Text, t } from "../../src/core";
import type { SheetArea } from "../../src/sheets/address";
import type { Book } from "../../src/sheets/model";
import type { Progress, Workbook } from "../../src/sheets/workbook";
import { type Loaded, useLoaded } from "./loading";
import { useProvided } from "./provided";

export const WorkbookContext = createContext<Workbook | undefined>(undefined);

/** Long enough to skip the cells that a held arrow key passes over. */
const SETTLE_MS = 120;

export function useWorkbook(): Workbook {
  return useProvided(WorkbookContext);
}

/** Runs `load` now and whenever the selection settles. Keep it stable with `useCallback`. */
export function useOnSelection<T>(load: (workbook: Workbook) => Promise<T>): Loaded<T> {
  const workbook = useWorkbook();
  const loaded = useLoaded(useCallback(() => load(workbook), [load, workbook]));
  const { reload } = loaded;
  useEffect(() => {
    let timer: number | undefined;
    const stop = workbook.onSelectionChanged(() => {
      clearTimeout(timer);
      timer = window.setTimeout(reload, SETTLE_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [workbook, reload]);
  return loaded;
}

const MOST_REMEMBERED = 50;

/** What the user has selected since this component appeared, latest first. */
export function useSelections(): readonly SheetArea[] {
  const [selections, setSelections] = useState<readonly SheetArea[]>([]);
  useOnSelection(
    useCallback(async (workbook) => {
      const area = await workbook.selection();
      setSelections((earlier) => [area, ...earlier.slice(0, MOST_REMEMBERED)]);
    }, []),
  );
  return selections;
}

/** Adds a book's sheets, goes to the first, and words the outcome for a task. */
export async function addSheets(workbook: Workbook, book: Book, progress: Progress): Promise<Text> {
  await workbook.addBook(book, progress);
  const [{ name }, count] = [book.sheets[0], book.sheets.length];
  await workbook.select({ sheet: name, row: 0, column: 0, height: 1, width: 1 });
  return count === 1
    ? t(
        `Added the sheet "${name}".`,
        `已添加工作表“${name}”。`,
        `シート「${name}」を追加しました。`,
      )
    : t(
        `Added ${count} sheets.`,
        `已添加 ${count} 个工作表。`,
        `${count} 枚のシートを追加しました。`,
      );
}
