import {
  type Column,
  type FormSheet,
  type Label,
  figureFor,
  ifReady,
} from "../../../../sheets/form";
import {
  ID,
  LABELS,
  SEE_UNIT,
  SHARE,
  numbered,
  pick,
  required,
  specific,
  typed,
  words,
} from "./columns";
import { byComposition } from "./compositions";
import {
  NOT_GIVEN,
  PROCESS_IDS,
  type Say,
  beside,
  checkColumn,
  idsOf,
  isRepeated,
  lacksNumber,
  lookUp,
  ofProcess,
  repeatedId,
  unknownId,
} from "./joins";

export const PRODUCT_LABELS = {
  category: ["Type of aggregated good or precursor", "综合商品或前体类别"],
  cn: ["CN Codes", "CN 编码"],
  cnName: ["CN Name", "CN 名称"],
  name: ["Product name", "产品名称"],
  unit: ["Unit", "单位"],
  defaultShare: ["Share of emissions by default value", "默认值所占比例"],
} as const satisfies Record<string, Label>;

const PROCESS = "[products.process]";

function ofChain(column: string): string {
  return lookUp(PROCESS, PROCESS_IDS, `[chain.${column}]`);
}

function figure(formula: string, otherwise = "[!incomplete]"): string {
  return ifReady("products", `IFERROR(${formula},${otherwise})`);
}

function scaled(label: Label, column: string, unit?: string): Column {
  return specific(
    label,
    figure(`${ofChain(column)}*${byComposition("1", "relative")}`, NOT_GIVEN),
    unit,
  );
}

function productColumns(say: Say): Record<string, Column> {
  const see = (part: "direct" | "indirect"): Column => ({
    ...specific(LABELS[part], figure(byComposition(ofProcess(PROCESS, part), part))),
    headline: true,
  });
  const direct = ofProcess(PROCESS, "direct");
  const defaultShare = `IF(${direct}=0,0,${ofChain("defaultPerTonne")}/${direct})`;
  const sefa = figureFor("[products.id]", "[allocation.id..id]", "[allocation.sefa]");
  const good = (codes: string, item: string): string => `CBAM.GOOD(${codes},"${item}")`;
  const differs = (item: string): string =>
    `(${good("[products.cn]", item)}<>${good(ofProcess(PROCESS, "cn"), item)})`;
  const hasCompositions = `ISNUMBER(XMATCH(${PROCESS}&"",[compositions.process]&""))`;
  return {
    id: ID,
    process: pick(LABELS.process, "processes"),
    category: words(PRODUCT_LABELS.category, 20, beside(PROCESS, ofProcess(PROCESS, "category"))),
    cn: required(typed(PRODUCT_LABELS.cn, 12)),
    cnName: {
      ...words(PRODUCT_LABELS.cnName, 22, beside("[products.cn]", good("[products.cn]", "Name"))),
      lines: 2,
    },
    name: typed(PRODUCT_LABELS.name, 26),
    composition: typed(["Composition", "成分"], 13, { from: "compositions.id" }),
    direct: see("direct"),
    indirect: see("indirect"),
    total: {
      ...specific(LABELS.total, figure("[products.direct]+[products.indirect]")),
      headline: true,
    },
    unit: words(PRODUCT_LABELS.unit, 8, `IF([products!started],"${SEE_UNIT}","")`),
    allIndirect: scaled(LABELS.allIndirect, "allIndirectPerTonne"),
    defaultShare: {
      ...specific(PRODUCT_LABELS.defaultShare, figure(defaultShare)),
      unit: undefined,
      format: SHARE,
    },
    source: words(LABELS.source, 11, beside(PROCESS, ofChain("source"))),
    electricity: scaled(LABELS.electricity, "electricityPerTonne", "MWh/t"),
    sefa: specific(
      LABELS.sefa,
      figure(`IF(${isRepeated(idsOf("products"))},[!incomplete],${sefa})`),
    ),
    check: checkColumn(
      say,
      "products",
      [
        repeatedId("products"),
        unknownId(PROCESS, PROCESS_IDS),
        ["[products.cnName]=[!incomplete]", ["Not a CBAM code", "不是 CBAM 商品编码"]],
        [
          ["Sector", "Indirect counted", "Functional unit"].map(differs).join("+"),
          ["Not its process's good", "与所属工序不符"],
        ],
        [`${hasCompositions}*([products.composition]="")`, ["Name its composition", "请注明成分"]],
        lacksNumber("[products.total]", ["See A_InstData", "见该表的检查"]),
        lacksNumber("[products.sefa]", ["See Free allocation", "见该表"]),
      ],
      21,
    ),
  };
}

export function productSheet(say: Say, rows: number): FormSheet {
  return {
    name: "Summary_Products",
    title: ["Summary of the products", "产品汇总"],
    blocks: [
      {
        note: [
          'A row for each CN code or product. SEE (indirect) follows the rules from 2026: only the electricity of cement, fertilisers and sinter counts. "All electricity" is the figure of the transitional period, for comparison. Nothing is rounded here.',
          "每个 CN 编码或产品一行。间接排放按 2026 年起的规则计算：仅计入水泥、化肥和烧结矿的用电。“含全部用电”为过渡期的口径，供比较。本表数值未经修约。",
        ],
      },
      { table: "products", rows: numbered("N", rows), freeze: 1, columns: productColumns(say) },
    ],
  };
}
