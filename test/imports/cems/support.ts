import * as cems from "../../../src/imports/cems";

export const utf8 = (text) => new TextEncoder().encode(text);
export const csv = (rows, separator = ",") =>
  rows.map((row) => row.join(separator)).join("\n") + "\n";

/** `file` is bytes, text or rows. */
export async function look(file, answers = {}) {
  const bytes = Array.isArray(file)
    ? utf8(csv(file))
    : typeof file === "string"
      ? utf8(file)
      : file;
  const found = await cems.review(await cems.readExport(await cems.tablesIn(bytes)), answers);
  const open = found.questions.filter(cems.isOpen).map(({ id }) => id);
  const inputs = () =>
    cems.reportInputs(found, found.series, { fileName: "x.csv", language: "en" });
  return {
    ...cems.describe(found, [], "en"),
    open,
    obstacle: found.obstacle?.en,
    inputs,
    /** Without their times. */
    hours: async () => (await inputs()).hours.map((hour) => ({ ...hour, time: undefined })),
  };
}

/** Hourly rows from 2026-01-13 00:00 under a time column. */
export function hourly(header, ...rows) {
  return [["监测时间", ...header], ...rows.map((row, hour) => [`2026-01-13 ${hour}:00`, ...row])];
}
