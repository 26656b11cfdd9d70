import {
  type Column,
  type FormSheet,
  grouped,
  guarded,
  ifNumbers,
  ifReady,
  numbered,
  orMark,
  required,
  share,
  tableSheet,
  text,
  words,
  working,
} from "../../../../sheets/form";
import { LABELS, PROCESS, badId, ofProcess, specific } from "./columns";

export function compositionSheet(rows: number): FormSheet {
  const ofItsProcess = working({
    cn: words(LABELS.cn, ofProcess("cn"), 12),
    unitDirect: specific(LABELS.direct, ofProcess("unitDirect"), "tCO2e/unit"),
    unitIndirect: specific(LABELS.indirect, ofProcess("unitIndirect"), "tCO2e/unit"),
  });
  const perTonne = (part: "direct" | "indirect", figure: string, args: string): Column => {
    const call = `CBAM.SEE_PER_TONNE([@cn],${args},[@content],"Value")`;
    return specific(LABELS[part], ifNumbers(["[@relative]", figure], call));
  };
  const relative = orMark(`[@content]/${ofProcess("content")}`);
  const isWide = "AND(COUNT([@lowest..highest])=2,ROUND([@highest]-[@lowest],9)>10%)";
  const isOutside = "AND(COUNT([@lowest..highest])=2,MEDIAN([@lowest..content])<>[@content])";
  const isDoubted = 'SUMPRODUCT(([products.composition]=[@id])*([products.check]<>"✓"))';
  return tableSheet({
    name: "Compositions",
    title: ["Compositions of cement and fertilisers", "水泥和化肥的成分"],
    step: ["Optional: ranges of clinker or nitrogen content.", "可选填：熟料或氮含量区间。"],
    advice: [
      "Where a process makes goods of different clinker or nitrogen content, give each range, no wider than 10%, and name it beside its products in Summary_Products. A product without one takes the average of its process.",
      "同一工序生产熟料或氮含量不同的商品时，请列出各含量区间（宽度不超过 10%），并在 Summary_Products 的相应产品旁注明。未注明的产品取其工序的平均值。",
    ],
    table: "compositions",
    rows: numbered("C", rows),
    freeze: 1,
    columns: guarded(ifReady, {
      id: text(LABELS.id, 7),
      process: PROCESS.pick,
      name: text(LABELS.name, 26),
      ...grouped(LABELS.content, {
        lowest: share(["From", "下限"]),
        highest: share(["To", "上限"]),
        content: required(share(["Average", "平均值"])),
      }),
      owner: PROCESS.owner,
      ...grouped(["Its process", "所属工序"], ofItsProcess),
      relative: specific(["Relative to its process", "与工序平均值之比"], relative, ""),
      direct: perTonne("direct", "[@unitDirect]", "[@unitDirect],0,0"),
      indirect: perTonne("indirect", "[@unitIndirect]", "0,0,[@unitIndirect]"),
      total: specific(LABELS.total, orMark("[@direct]+[@indirect]")),
    }),
    faults: [badId("compositions"), PROCESS.fault],
    doubts: [
      [isWide, ["Range wider than 10%", "区间宽于 10%"]],
      [isOutside, ["Average outside the range", "平均值不在区间内"]],
      [isDoubted, ["See its product", "见其产品"]],
    ],
  });
}
