import { tablesIn as generalTables } from "../../files/tables";
import type { Table } from "../../files/tables/table";
import { type NamedFile, tablesOfEach } from "../sources";
import { holdsPackets, packetTable } from "./packets";

const SNIFFED_BYTES = 64 * 1024;

/** The tables of any file, or of a logger's packets. */
export async function tablesIn(bytes: Uint8Array): Promise<Table[]> {
  // Packets are ASCII, and dropping the zeros finds them in UTF-16 too.
  const head = new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES)).replaceAll("\0", "");
  return holdsPackets(head) && !head.startsWith("PK") ? [packetTable(bytes)] : generalTables(bytes);
}

export function tablesOfFiles(files: readonly NamedFile[]): Promise<Table[]> {
  return tablesOfEach(files, tablesIn);
}
