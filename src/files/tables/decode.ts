import { t } from "../../core/text";
import { FileError } from "../file-error";

const PIECE_BYTES = 256 * 1024;
const SNIFFED_BYTES = 4096;

const NOT_TEXT = t(
  "The file holds binary data, and is not a table that can be read: CSV, text, HTML, .xls or .xlsx.",
  "该文件含有二进制数据，无法读作表格。支持 CSV、文本、HTML、.xls 和 .xlsx。",
  "このファイルはバイナリデータを含み、表として読めません。対応形式は CSV、テキスト、HTML、.xls、.xlsx です。",
);
const BROKEN_TEXT = t(
  "The file mixes encodings, or it is damaged or cut short. Save it again as UTF-8.",
  "文件混用了多种编码，或已损坏、不完整。请另存为 UTF-8。",
  "文字コードが混在しているか、ファイルが壊れているか、途中で切れています。UTF-8 で保存し直してください。",
);
const UNKNOWN_ENCODING = t(
  "The file's encoding is not UTF-8, UTF-16 or GBK, or the file is damaged. Save it again as UTF-8.",
  "文件编码不是 UTF-8、UTF-16 或 GBK，或文件已损坏。请另存为 UTF-8。",
  "文字コードが UTF-8、UTF-16、GBK のいずれでもないか、ファイルが壊れています。UTF-8 で保存し直してください。",
);

/** What text is taken for when it is neither UTF-8 nor UTF-16. */
export type Legacy = "gb18030" | "windows-1252" | "windows-1250";

export interface Piece {
  text: string;
  /** The share of the file that ends with this piece. */
  done: number;
}

/** Without a byte-order mark, UTF-16 shows by the zero half of each digit. */
function utf16Of(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) === 0) return undefined;
  if (Math.abs(zeros[0] - zeros[1]) < head.length / 10) throw new FileError(NOT_TEXT);
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Judged on the first stretch that is not ASCII. GBK text is almost never valid UTF-8. */
function isUtf8(bytes: Uint8Array): boolean {
  let from = 0;
  while (from < bytes.length && bytes[from] < 0x80) from++;
  try {
    const stretch = bytes.subarray(from, from + PIECE_BYTES);
    new TextDecoder("utf-8", { fatal: true }).decode(stretch, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** Undefined for text that is not Unicode. */
export function unicodeOf(bytes: Uint8Array): string | undefined {
  return utf16Of(bytes.subarray(0, SNIFFED_BYTES)) ?? (isUtf8(bytes) ? "utf-8" : undefined);
}

/** The text of a file, piece by piece. */
export function* decode(bytes: Uint8Array, legacy: Legacy = "gb18030"): Generator<Piece> {
  const decoder = new TextDecoder(unicodeOf(bytes) ?? legacy, { fatal: true });
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const end = Math.min(at + PIECE_BYTES, bytes.length);
    let text: string;
    try {
      // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no Š and no €.
      text = decoder.decode(bytes.subarray(at, end), { stream: true });
      if (end === bytes.length) text += decoder.decode();
    } catch (cause) {
      throw new FileError(legacy === "gb18030" ? UNKNOWN_ENCODING : BROKEN_TEXT, { cause });
    }
    yield { text, done: end / bytes.length };
  }
}
