/** The first look at a user's file: its size, its container, and for .xlsx its parts. */
import { type Unzipped, strFromU8, unzipSync } from "fflate";
import { t } from "../core/text";
import { FileError, asFileError } from "./file-error";

const MB = 1024 * 1024;
/** A year of minutes for one stack is about 45 MB as CSV, and 250 MB as sheet XML. */
const MOST_FILE_BYTES = 300 * MB;
const MOST_UNPACKED_BYTES = 1500 * MB;

const ZIP = [0x50, 0x4b];
const COMPOUND = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

const EMPTY = t("The file is empty.", "文件为空。", "ファイルが空です。");
const ENCRYPTED = t(
  "The file is protected by a password. Save a copy without the password and use that.",
  "文件已加密。请另存一份不带密码的副本后再使用。",
  "ファイルはパスワードで保護されています。パスワードなしのコピーを保存して使ってください。",
);
const NOT_XLSX = t(
  "The file is not an .xlsx workbook. Open it in a spreadsheet program and save it as .xlsx.",
  "该文件不是 .xlsx 工作簿。请用电子表格程序打开并另存为 .xlsx。",
  "このファイルは .xlsx ブックではありません。表計算ソフトで開き、.xlsx として保存してください。",
);

/** Refuses by size alone, so a host can ask before it reads the file. */
export function checkSize(size: number): void {
  if (size === 0) throw new FileError(EMPTY);
  if (size <= MOST_FILE_BYTES) return;
  const [has, limit] = [Math.ceil(size / MB), MOST_FILE_BYTES / MB];
  throw new FileError(
    t(
      `The file has ${has} MB; the limit is ${limit} MB. Split it, by stack or by period.`,
      `文件大小为 ${has} MB，上限为 ${limit} MB。请按排放口或时段拆分。`,
      `ファイルは ${has} MB あります。上限は ${limit} MB です。排出口または期間で分割してください。`,
    ),
  );
}

function holdsUtf16(bytes: Uint8Array, name: string): boolean {
  const codes = [...name].flatMap((letter) => [letter.charCodeAt(0), 0]);
  // A compound file's directory entries start at multiples of 128 bytes.
  for (let at = 512; at < bytes.length; at += 128) {
    if (codes.every((code, offset) => bytes[at + offset] === code)) return true;
  }
  return false;
}

/** What a file is by its content, whatever its name says. "compound" is a binary .xls. */
export function containerOf(bytes: Uint8Array): "zip" | "compound" | "other" {
  checkSize(bytes.length);
  const startsWith = (mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP) && bytes[2] < 8) return "zip";
  if (!startsWith(COMPOUND)) return "other";
  if (holdsUtf16(bytes, "EncryptedPackage")) throw new FileError(ENCRYPTED);
  return "compound";
}

export interface Package {
  paths: readonly string[];
  unpackedBytes: number;
  /** One part as text; undefined if there is none. */
  text(path: string): string | undefined;
  /** Every part, unpacked. */
  parts(): Unzipped;
}

/** Opens an .xlsx file without unpacking it. Checksums are not tested here: read figures with hucre. */
export function openPackage(bytes: Uint8Array): Package {
  if (containerOf(bytes) !== "zip") throw new FileError(NOT_XLSX);
  const paths: string[] = [];
  let unpacked = 0;
  unpack(bytes, ({ name, originalSize }) => {
    paths.push(name);
    unpacked += originalSize;
    return false;
  });
  if (!paths.includes("xl/workbook.xml")) throw new FileError(NOT_XLSX);
  if (unpacked > MOST_UNPACKED_BYTES) throw tooLargeUnpacked(unpacked);
  return {
    paths,
    unpackedBytes: unpacked,
    parts: () => unpack(bytes, () => true),
    text(path) {
      const part = unpack(bytes, ({ name }) => name === path)[path];
      return part && strFromU8(part);
    },
  };
}

function unpack(
  bytes: Uint8Array,
  filter: (entry: { name: string; originalSize: number }) => boolean,
): Unzipped {
  try {
    return unzipSync(bytes, { filter });
  } catch (thrown) {
    throw asFileError(thrown);
  }
}

function tooLargeUnpacked(size: number): FileError {
  const [has, limit] = [Math.ceil(size / MB), MOST_UNPACKED_BYTES / MB];
  return new FileError(
    t(
      `Unpacked, the workbook has ${has} MB; the limit is ${limit} MB. Split it, or save the data as CSV.`,
      `工作簿解压后为 ${has} MB，上限为 ${limit} MB。请拆分，或将数据另存为 CSV。`,
      `ブックは展開後 ${has} MB になります。上限は ${limit} MB です。分割するか、データを CSV で保存してください。`,
    ),
  );
}
