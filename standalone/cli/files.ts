import {
  access,
  chmod,
  constants,
  readFile,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { type Text, t, translate } from "../../src/core/text";
import { checkSize } from "../../src/files/open-package";
import type { NamedFile } from "../../src/imports/sources";
import { type Flag, InputError } from "./command";

export const OUTPUT_FLAG = {
  value: "file.xlsx",
  short: "o",
  help: t("The workbook to write.", "要写入的工作簿。", "書き出すブック。"),
} as const satisfies Flag;

const MOST_LINKS = 40;

const IN_USE = t(
  "Access is denied, or another program has it open.",
  "无权访问，或文件正被其他程序使用。",
  "アクセスできないか、他のプログラムが使用中です。",
);
const CAUSES: Readonly<Record<string, Text>> = {
  ENOENT: t(
    "There is no such file or folder.",
    "没有此文件或文件夹。",
    "そのファイルまたはフォルダーはありません。",
  ),
  EISDIR: t(
    "It is a folder, not a file.",
    "这是文件夹，不是文件。",
    "ファイルではなくフォルダーです。",
  ),
  ENOSPC: t("The disk is full.", "磁盘已满。", "ディスクがいっぱいです。"),
  EACCES: IN_USE,
  EPERM: IN_USE,
  EBUSY: IN_USE,
};
const IS_INPUT = t(
  "That is the input file, which is never changed. Choose another name.",
  "这是输入文件，不会被改写。请另选文件名。",
  "入力ファイルは変更しません。別の名前を指定してください。",
);

function about(path: string, cause: Text): InputError {
  return new InputError(translate((language) => `${path}: ${cause[language]}`));
}

function explained(path: string, thrown: unknown): unknown {
  const cause = CAUSES[(thrown as NodeJS.ErrnoException).code ?? ""];
  return cause ? about(path, cause) : thrown;
}

/** A file past the size limit is refused before it is read. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    const found = await stat(path);
    if (found.isFile()) checkSize(found.size);
    const bytes = await readFile(path);
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  } catch (thrown) {
    throw explained(path, thrown);
  }
}

/** Each is named without its folder, unless two would then have one name. */
export function namedFiles(paths: readonly string[]): NamedFile[] {
  const areApart = new Set(paths.map((path) => basename(path))).size === paths.length;
  return paths.map((path) => ({
    name: areApart ? basename(path) : path,
    bytes: () => readInput(path),
  }));
}

/** Where a path leads through any symbolic links, also if no file is there yet. */
async function destination(path: string): Promise<string> {
  let at = resolve(path);
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder = await realpath(dirname(at)).catch(() => dirname(at));
    const target = await readlink(at).catch(() => undefined);
    if (target === undefined) return join(folder, basename(at));
    at = resolve(folder, target);
  }
  throw about(path, CAUSES.ENOENT);
}

/** By identity, since a link or another spelling names the same file. */
export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all(
    [a, b].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (first || second) return first?.dev === second?.dev && first?.ino === second?.ino;
  const [one, other] = await Promise.all([a, b].map(destination));
  // Windows and macOS do not tell upper from lower case.
  return process.platform === "linux" ? one === other : one.toLowerCase() === other.toLowerCase();
}

/**
 * Writes whole or not at all, and never over one of `inputs`. A file that is there keeps its
 * permissions, and a link to it stays a link.
 */
export async function writeOutput(
  path: string,
  bytes: Uint8Array,
  ...inputs: string[]
): Promise<void> {
  for (const input of inputs) if (await isSameFile(path, input)) throw about(path, IS_INPUT);
  const [target, old] = [await destination(path), await stat(path).catch(() => undefined)];
  const draft = `${target}.${process.pid}.part`;
  try {
    // A pipe or a device cannot be replaced.
    if (old && !old.isFile()) return await writeFile(path, bytes);
    if (old) await access(target, constants.W_OK);
    await writeFile(draft, bytes, { mode: old?.mode });
    if (old) await chmod(draft, old.mode);
    await rename(draft, target);
  } catch (thrown) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw explained(path, thrown);
  }
}
