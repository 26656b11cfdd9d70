/** The files that an import reads together. */
import { FileError, asFileError, inFile } from "../files/file-error";
import type { Table } from "../files/tables/table";
import type { Watcher } from "./pace";

export interface NamedFile {
  name: string;
  bytes: () => Promise<Uint8Array>;
}

/** Of several files, each table and each fault names its own. */
export async function tablesOfEach(
  files: readonly NamedFile[],
  tablesIn: (bytes: Uint8Array) => Promise<Table[]>,
): Promise<Table[]> {
  const tables: Table[] = [];
  for (const { name, bytes } of files) {
    const file = files.length > 1 ? name : undefined;
    try {
      for (const table of await tablesIn(await bytes())) tables.push({ ...table, file });
    } catch (thrown) {
      throw thrown instanceof FileError ? inFile(file, thrown) : thrown;
    }
  }
  return tables;
}

/** What to throw for a failure in a table's rows. A cancellation, and a host's own error, stay. */
export function readingFault(
  thrown: unknown,
  file: string | undefined,
  { signal }: Watcher,
): unknown {
  const isOurs = signal?.aborted || (thrown instanceof Error && "text" in thrown);
  return isOurs && !(thrown instanceof FileError) ? thrown : inFile(file, asFileError(thrown));
}
