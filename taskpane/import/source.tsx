import { Button } from "@fluentui/react-components";
import { Fragment, type ReactNode, useState } from "react";
import { type Text, t } from "../../src/core";
import { openSheetTable } from "../../src/files/tables/open-sheet";
import type { Table } from "../../src/files/tables/table";
import type { Watcher } from "../../src/imports/pace";
import type { NamedFile } from "../../src/imports/sources";
import { useSay } from "../ui/language";
import { Note, Row, Stack } from "../ui/layout";
import { useTasks } from "../ui/tasks";
import { useWorkbook } from "../ui/workbook";
import { FilePicker, bytesOf } from "../ui/file-picker";

const WORDS = {
  reading: t("Reading the export…", "正在读取数据…", "データを読み取り中…"),
  thisSheet: t("Use this sheet", "使用当前工作表", "このシートを使う"),
  allSheets: t("Use all sheets", "使用全部工作表", "すべてのシートを使う"),
};

interface Source<Read> {
  /** Empty for a sheet of this workbook. */
  fileName: string;
  sheets: Read;
  /** Counts the sources, so that a new one starts without the answers to the last. */
  number: number;
}

interface Props<Read> {
  /** Extensions, such as ".xlsx,.csv". */
  accept: string;
  /** What it reads, in a sentence. */
  formats: Text;
  tablesOfFiles: (files: readonly NamedFile[]) => Promise<Table[]>;
  readExport: (tables: readonly Table[], watcher: Watcher) => Promise<Read>;
  /** The review of what was read. */
  children: (sheets: Read, fileName: string) => ReactNode;
}

/** Reads an export from files, or from the sheets of this workbook. */
export function ExportSource<Read>(props: Props<Read>): ReactNode {
  const { accept, formats, tablesOfFiles, readExport, children } = props;
  const [say, workbook, { run, busy }] = [useSay(), useWorkbook(), useTasks()];
  const [source, setSource] = useState<Source<Read>>();

  function read(fileName: string, tables: () => Promise<Table[]>): void {
    run({
      label: WORDS.reading,
      cancellable: true,
      async work(watcher) {
        setSource(undefined);
        const sheets = await readExport(await tables(), watcher);
        setSource({ fileName, sheets, number: (source?.number ?? 0) + 1 });
        return undefined;
      },
    });
  }

  function readFiles(...files: File[]): void {
    const named = files.map((file) => ({ name: file.name, bytes: () => bytesOf(file) }));
    read(files[0].name, () => tablesOfFiles(named));
  }

  async function openSheets(which: "active" | "all"): Promise<Table[]> {
    const [{ sheet }, areas] = await Promise.all([workbook.selection(), workbook.usedAreas()]);
    return areas
      .filter((area) => which === "all" || area.sheet === sheet)
      .map((area) => openSheetTable(workbook, area));
  }

  return (
    <Stack gap={16}>
      <Stack gap={6}>
        <Row wrap>
          <FilePicker accept={accept} multiple onPick={readFiles} />
          <Button disabledFocusable={busy} onClick={() => read("", () => openSheets("active"))}>
            {say(WORDS.thisSheet)}
          </Button>
          <Button disabledFocusable={busy} onClick={() => read("", () => openSheets("all"))}>
            {say(WORDS.allSheets)}
          </Button>
        </Row>
        <Note>{say(formats)}</Note>
      </Stack>
      {source && (
        <Fragment key={source.number}>{children(source.sheets, source.fileName)}</Fragment>
      )}
    </Stack>
  );
}
