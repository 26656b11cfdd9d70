import { toWorkbookError } from "./troubles";

/** The most that Office allows. */
const SLICE_BYTES = 4_194_304;

function asked<T>(ask: (answer: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    ask(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded
        ? resolve(value)
        : reject(toWorkbookError(error)),
    ),
  );
}

/** The open workbook as an .xlsx file, which Excel on the web does not give. */
export async function workbookFile(): Promise<Uint8Array | undefined> {
  if (Office.context.platform === Office.PlatformType.OfficeOnline) return undefined;
  const file = await asked<Office.File>((answer) =>
    Office.context.document.getFileAsync(
      Office.FileType.Compressed,
      { sliceSize: SLICE_BYTES },
      answer,
    ),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let at = 0, offset = 0; at < file.sliceCount; at++) {
      const slice = await asked<Office.Slice>((answer) => file.getSliceAsync(at, answer));
      bytes.set(slice.data, offset);
      offset += slice.size;
    }
    return bytes;
  } finally {
    // Office keeps at most two files open.
    file.closeAsync();
  }
}

export function toBase64(bytes: Uint8Array): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([bytes.slice()]));
  });
}
