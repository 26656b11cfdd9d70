import {
  type Block,
  type Column,
  type Finding,
  type FormSheet,
  type Label,
  choice,
  countFor,
  firstWarning,
  guarded,
  hint,
  ifReady,
  lookUp,
  note,
  numbered,
  orMark,
  required,
  text,
  unlessAlert,
  words,
  working,
} from "../../../../sheets/form";
import { FIRST_YEAR } from "../../definitive/tables";
import {
  type Sizes,
  LABELS,
  NOT_GIVEN,
  PROCESS,
  SHARE,
  STATUS,
  badId,
  digitsOf,
  figure,
  ifId,
  ofProcess,
  specific,
  verdict,
} from "./columns";
import { parameterBlocks } from "./parameters";

export const PRODUCT_LABELS = {
  category: ["Type of aggregated good or precursor", "综合商品或前体类别"],
  cn: ["CN Codes", "CN 编码"],
  cnName: ["CN Name", "CN 名称"],
  name: ["Product name", "产品名称"],
} as const satisfies Record<string, Label>;

/** Our thresholds: an SEE under a fifth of its default value, or over three times it, is doubted. */
const [LEAST_RATIO, MOST_RATIO] = [0.2, 3];

/** What the CN code of a row says about its good. `countedWithout` is for a row that has none. */
export function goodColumns(countedWithout = '""'): Record<"sector" | "counted" | "unit", Column> {
  const good = (item: string): string => `CBAM.GOOD([@cn],"${item}")`;
  const counted = `IF([@cn]="",${countedWithout},IF(${good("Indirect counted")},"yes","no"))`;
  return {
    sector: words(["Sector", "行业"], `IF([@cn]="","",${good("Sector")})`, 12),
    counted: words(LABELS.counted, ifId(counted), 12),
    unit: words(LABELS.functionalUnit, `IF([@cn]="","",${good("Functional unit")})`, 12),
  };
}

/** Sets each product beside its default value and its process's good. */
export function comparisonBlocks(rows: number): Block[] {
  const origin =
    'IF([country]="","OTHER",IF(IFNA(CBAM.IN_SCOPE("7318",[country]),"")="yes",[country],"OTHER"))';
  // These two have a default value only as white or grey.
  const code = 'IF(OR([@cn]="25231000",[@cn]="25239000"),[@cn]&"90",[@cn])';
  const base = `IFNA(CBAM.DEFAULT_VALUE([@code],[defaultOrigin],${FIRST_YEAR},"Base"),${NOT_GIVEN})`;
  const ratio = orMark("([@products.direct]+N([@products.indirect]))/[@base]", '""');
  const good = goodColumns();
  const differs = Object.keys(good).map((id) => `[@${id}]<>${ofProcess(id, "[@products.owner]")}`);
  const isLow = `AND([@ratio]<>"",[@ratio]<${LEAST_RATIO})`;
  const doubt = firstWarning([
    ["ISERROR([@base])", ["Give the full CN code", "请填写完整的 CN 编码"]],
    ['[@differs]="yes"', ["Not its process's good", "与所属工序不符"]],
    [isLow, ["SEE far below its default value", "SEE 远低于默认值"]],
    [`N([@ratio])>${MOST_RATIO}`, ["SEE far above its default value", "SEE 远高于默认值"]],
  ]);
  const columns = {
    id: words(LABELS.product, "[@allocation.id]", 9),
    cn: words(LABELS.cn, digitsOf("[@allocation.cn]"), 12),
    code: words(["Code looked up", "查询的编码"], code, 12),
    base: specific(["Default value, without mark-up", "默认值（不含上浮）"], ifId(base)),
    ratio: figure(["SEE over default value", "SEE 与默认值之比"], ifId(ratio), "", "0%"),
    ...good,
    differs: words(
      ["Differs", "是否不符"],
      ifId(orMark(`IF(OR(${differs}),"yes","no")`, '""')),
      12,
    ),
    doubt: verdict(doubt, ["Doubt", "疑问"]),
  };
  const defaultOrigin = words(["Origin of the default values", "默认值的原产地"], origin);
  return [
    { heading: ["Working: SEE against default values", "计算过程：与默认值的比较"], working: true },
    { fields: { defaultOrigin }, working: true },
    { table: "compared", rows, columns, working: true },
  ];
}

function productTable({ products, compositions }: Sizes): Block {
  const ofChain = (column: string): string => lookUp("[@owner]", "chain.id", column);
  const scaled = (id: string, mark?: string): string => orMark(`${ofChain(id)}*[@relative]`, mark);
  const headline = (
    id: "direct" | "indirect" | "total" | "sefa",
    formula = scaled(id),
  ): Column => ({
    ...specific(LABELS[id], unlessAlert(formula)),
    headline: true,
  });
  const named = (column: string): string => lookUp('[@composition]&""', "compositions.id", column);
  const relative = compositions
    ? `IF([@composition]="",1,IF(${named("owner")}=[@owner],${named("relative")},[!incomplete]))`
    : "1";
  const share = `IF([@direct]=0,0,${orMark(`${ofChain("defaultPart")}*[@relative]/[@direct]`)})`;
  const unnamed = `OR(ISTEXT([@relative]),AND([@composition]="",${countFor("[@owner]", "compositions.owner")}))`;
  const findings: Finding[] = [
    [`${lookUp("[@owner]", "processes.id", "check")}<>"✓"`, ["See its process", "见其工序"]],
    ["COUNT([@total..sefa])<2", ["SEFA is incomplete", "SEFA 不完整"]],
  ];
  if (compositions) findings.unshift([unnamed, ["Name its composition", "请注明成分"]]);
  const doubt = `IF([@compared.doubt]<>"",[@compared.doubt],${firstWarning(findings, '"✓"')})`;
  const check = firstWarning([["ISERROR([@cnName])", ["Not a CBAM code", "非 CBAM 编码"]]], doubt);
  const composition = choice(["Composition", "成分"], { from: "compositions.id" }, 13);
  return {
    table: "products",
    label: ["Products", "产品"],
    required: true,
    rows: numbered("N", products),
    columns: guarded(ifReady, {
      id: text(LABELS.id, 7),
      process: PROCESS.pick,
      cn: required(text(PRODUCT_LABELS.cn, 12)),
      name: text(PRODUCT_LABELS.name, 22),
      ...(compositions > 0 && { composition }),
      direct: headline("direct"),
      indirect: headline("indirect"),
      total: headline("total", orMark("[@direct]+[@indirect]")),
      sefa: headline("sefa", "[@allocation.sefa]"),
      status: STATUS,
      check: verdict(check),
      owner: PROCESS.owner,
      allIndirect: specific(LABELS.allIndirect, scaled("allIndirect", NOT_GIVEN)),
      ...working({
        defaultShare: figure(LABELS.defaultShare, share, "", SHARE),
        source: words(LABELS.source, ofProcess("source"), 12),
        electricity: specific(LABELS.electricity, scaled("electricity", NOT_GIVEN), "MWh/t"),
        category: words(PRODUCT_LABELS.category, ofProcess("category"), 20),
        cnName: words(PRODUCT_LABELS.cnName, 'CBAM.GOOD([@cn],"Name")', 22),
        relative: specific(["Content, relative to its process", "相对含量"], relative, ""),
      }),
    }),
    faults: [badId("products"), PROCESS.fault],
  };
}

export function productSheet(sizes: Sizes): FormSheet {
  return {
    name: "Summary_Products",
    title: ["Summary of the products", "产品汇总"],
    step: [
      "List the goods by CN code, with their sector parameters. Then hand Summary_Communication to the importer.",
      "按 CN 编码列出商品及其行业参数，然后把 Summary_Communication 交给进口商。",
    ],
    blocks: [
      note([
        'A row for each CN code or product. SEE (indirect) follows the rules from 2026: only the electricity of cement, fertilisers and sinter counts. "All electricity" is the figure of the transitional period, for comparison. Nothing is rounded here.',
        "每个 CN 编码或产品一行。间接排放按 2026 年起的规则计算：仅计入水泥、化肥和烧结矿的用电。“含全部用电”为过渡期的口径，供比较。本表数值未经修约。",
      ]),
      productTable(sizes),
      hint(["A_InstData lists the parameters of each good.", "各类商品的参数见 A_InstData。"]),
      ...parameterBlocks(sizes.products),
    ],
  };
}
