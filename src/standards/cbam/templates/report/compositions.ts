import { type FormSheet, ifReady } from "../../../../sheets/form";
import { ID, LABELS, grouped, numbered, pick, required, share, specific, typed } from "./columns";
import {
  PROCESS_IDS,
  type Say,
  checkColumn,
  idsOf,
  isRepeated,
  lacksNumber,
  lookUp,
  ofProcess,
  repeatedId,
  unknownId,
} from "./joins";

const PROCESS = "[compositions.process]";

function perTonne(figures: string, item: string): string {
  const call = `CBAM.SEE_PER_TONNE(${ofProcess(PROCESS, "cn")},${figures},0,[compositions.content],"${item}")`;
  return ifReady(
    "compositions",
    `IF(${isRepeated(idsOf("compositions"))},[!incomplete],IFERROR(${call},[!incomplete]))`,
  );
}

/** For each product: `plain` if it names no composition, else that composition's `column`. */
export function byComposition(plain: string, column: string): string {
  const of = (id: string): string =>
    lookUp("[products.composition]", idsOf("compositions"), `[compositions.${id}]`);
  return `IF([products.composition]="",${plain},IF(${of("process")}&""=[products.process]&"",${of(column)},[!incomplete]))`;
}

export function compositionSheet(say: Say, rows: number): FormSheet {
  const [lowest, highest, content] = ["lowest", "highest", "content"].map(
    (id) => `[compositions.${id}]`,
  );
  const ranged = `(${lowest}<>"")*(${highest}<>"")`;
  const perUnit = `IF(${ofProcess(PROCESS, "unit")}="kg N",1000,1)`;
  const relative = `${content}*${perUnit}*${ofProcess(PROCESS, "level")}/${ofProcess(PROCESS, "units")}`;
  const figure = (formula: string): string =>
    ifReady("compositions", `IFERROR(${formula},[!incomplete])`);
  return {
    name: "Compositions",
    title: ["Compositions of cement and fertilisers", "水泥和化肥的成分"],
    blocks: [
      {
        note: [
          "Where a process makes goods of different clinker or nitrogen content, give each range, no wider than 10%, and name it beside its products in Summary_Products. A product without one takes the average of its process.",
          "同一工序生产熟料或氮含量不同的商品时，请列出各含量区间（宽度不超过 10%），并在 Summary_Products 的相应产品旁注明。未注明的产品取其工序的平均值。",
        ],
      },
      {
        table: "compositions",
        rows: numbered("C", rows),
        freeze: 1,
        columns: {
          id: ID,
          process: pick(LABELS.process, "processes"),
          name: typed(LABELS.name, 26),
          ...grouped(LABELS.content, {
            lowest: share(["From", "下限"]),
            highest: share(["To", "上限"]),
            content: required(share(["Average", "平均值"])),
          }),
          relative: specific(
            ["Relative to the process's average", "与工序平均值之比"],
            figure(relative),
            "ratio",
          ),
          direct: specific(
            LABELS.direct,
            perTonne(`${ofProcess(PROCESS, "unitDirect")},0`, "Direct"),
          ),
          indirect: specific(
            LABELS.indirect,
            perTonne(`0,${ofProcess(PROCESS, "unitIndirect")}`, "Indirect"),
          ),
          total: specific(LABELS.total, figure("[compositions.direct]+[compositions.indirect]")),
          check: checkColumn(say, "compositions", [
            repeatedId("compositions"),
            unknownId(PROCESS, PROCESS_IDS),
            [
              `${ranged}*(ROUND(${highest}-${lowest},9)>10%)`,
              ["Range wider than 10%", "区间宽于 10%"],
            ],
            [
              `${ranged}*((${content}<${lowest})+(${content}>${highest}))`,
              ["Average outside the range", "平均值不在区间内"],
            ],
            lacksNumber("[compositions.total]", ["Check its process", "请核对所属工序"]),
          ]),
        },
      },
    ],
  };
}
