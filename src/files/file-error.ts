import { type Text, t } from "../core/text";

/** Why a user's file cannot be read, in one sentence or two. */
export class FileError extends Error {
  constructor(
    readonly text: Text,
    options?: ErrorOptions,
  ) {
    super(text.en, options);
  }
}

const DAMAGED = t(
  "The file is damaged or cut short. Save or download it again.",
  "文件已损坏或不完整，请重新保存或下载。",
  "ファイルが壊れているか、途中で切れています。保存またはダウンロードし直してください。",
);

/** Our message for whatever a library threw while reading a file. */
export function asFileError(thrown: unknown): FileError {
  return thrown instanceof FileError ? thrown : new FileError(DAMAGED, { cause: thrown });
}
