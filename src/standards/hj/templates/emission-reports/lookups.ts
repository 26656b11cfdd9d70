import type { FixedRow, FormSheet } from "../../../../sheets/form";
import { flags, referenceO2 } from "../../tables";
import { CONFIRMATION, SOURCE, confirmation, nameOf } from "../shared";

const GAP_SIGNS = ["-", "--", "—", "/"];

/** Every name of every flag, with the class that the hours are screened by. */
function flagRows(): FixedRow[] {
  const named = flags.rows().flatMap((row) =>
    [row.id, ...row.names].map((name, at) => ({
      name,
      class: row.text("class").replace("valid", "N"),
      ...(at === 0 && {
        meaning: nameOf(row),
        source: row.text("source"),
        check: confirmation(row),
      }),
    })),
  );
  const meaning = ["无标记或无数值", "No flag, or no value"] as const;
  const signs = [
    ...GAP_SIGNS.map((name, at) => ({ name, class: "N", ...(at === 0 && { meaning }) })),
    { name: "×", class: "Md" },
  ];
  return [...named, ...signs].map((cells) => ({ cells }));
}

const PROVENANCE = {
  source: { label: SOURCE, width: 26 },
  check: { label: CONFIRMATION, width: 32 },
};

export function lookupSheet(): FormSheet {
  return {
    name: "对照表",
    title: ["基准氧含量与数据状态标记", "Reference O2 and status flags"],
    blocks: [
      {
        table: "references",
        columns: {
          name: { label: ["污染源类型", "Kind of source"], width: 28 },
          o2: { label: ["基准氧含量", "Reference O2"], unit: "%", width: 14 },
          english: { label: ["英文名称", "In English"], width: 28 },
          ...PROVENANCE,
        },
        rows: referenceO2.rows().map((row) => ({
          cells: {
            name: row.label.zh,
            o2: row.figure("reference_o2_percent"),
            english: row.label.en,
            source: row.text("source"),
            check: confirmation(row),
          },
        })),
      },
      {
        table: "flagNames",
        columns: {
          name: { label: ["标记或其名称", "Flag, or a name for it"] },
          class: { label: ["类别（N 为有效）", "Class (N is valid)"], width: 14 },
          meaning: { label: ["含义", "Meaning"] },
          ...PROVENANCE,
        },
        rows: flagRows(),
      },
    ],
  };
}
