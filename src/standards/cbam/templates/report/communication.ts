import {
  type Block,
  type Column,
  type Field,
  type FormSheet,
  type Label,
  after,
  copyOf,
  grouped,
  mapEach,
  orMark,
  words,
} from "../../../../sheets/form";
import { QUALITY, TOTALS } from "./balances";
import { LABELS, SHARE, TONNES_CO2E, co2e, figure, ifId, ofProcess, verdict } from "./columns";
import { DATES, IDENTITY, PERIOD } from "./installation";
import { toldParameters } from "./parameters";
import { PRODUCT_LABELS } from "./products";

/** How many products the first sheet shows. */
const LEADING = 4;
const TOLD = /^(operator.*|name|registryId|street|city|country|unlocode|latitude|longitude)$/;

/** Fields of other sheets, repeated under the id `told_…`. All align left, next to their own label. */
function repeated(
  labels: Record<string, Label>,
  show: (cell: string, label: Label) => Field,
): Block {
  const told = (label: Label, id: string): Field => ({ ...show(`[${id}]`, label), words: true });
  return { fields: mapEach(labels, told, (id) => `told_${id}`), across: 2 };
}

function texts(fields: Record<string, Pick<Field, "label">>): Block {
  const labels = mapEach(fields, ({ label }) => label);
  return repeated(labels, (cell, label) => words(label, `${cell}&""`));
}

function rounded(id: keyof typeof LABELS, unit = "tCO2e/t", format = "0.00000"): Column {
  const cell = `[@products.${id}]`;
  return figure(LABELS[id], after(cell, `ROUND(${cell},5)`), unit, format);
}

const PER_TONNE = Object.fromEntries(
  (["direct", "indirect", "total", "sefa"] as const).map((id) => [id, rounded(id)]),
);

/** An unfinished product shows why, so that it cannot drop out unseen. */
const remark = verdict('IF([@products.check]="",[@products.status],[@products.check])');

function productTable(rows: number): Block {
  const copied = (id: keyof typeof PRODUCT_LABELS): Column =>
    words(PRODUCT_LABELS[id], `[@products.${id}]&""`, 15);
  const ofIts = (column: string): string => ofProcess(column, "[@products.owner]");
  const perUnit = (label: Label, column: string): Column =>
    figure(label, ifId(orMark(`ROUND(${ofIts(column)},5)`)), TONNES_CO2E, "0.00000");
  const columns = {
    id: words(LABELS.product, "[@allocation.id]", 9),
    process: words(LABELS.process, ifId(ofIts("name")), 14),
    category: copied("category"),
    cn: copied("cn"),
    cnName: copied("cnName"),
    name: copied("name"),
    ...grouped(LABELS.perTonne, PER_TONNE),
    remark: { ...remark, lines: 3 },
    ...grouped(LABELS.perUnit, {
      unitDirect: perUnit(LABELS.direct, "unitDirect"),
      unitIndirect: perUnit(LABELS.indirect, "unitIndirect"),
      functionalUnit: words(LABELS.functionalUnit, ifId(ofIts("unit")), 12),
    }),
    defaultShare: rounded("defaultShare", "", SHARE),
    source: words(LABELS.source, "[@products.source]", 12),
    electricity: rounded("electricity", "MWh/t"),
  };
  return { table: "told", rows, columns };
}

/** The first sheet's results. */
export function leadingBlocks(products: number): Block[] {
  const label: Label = products > LEADING ? ["The first products", "前几种产品"] : LABELS.product;
  const good = words(label, 'TRIM([@products.cn]&" "&[@products.name])', 34);
  return [
    {
      table: "leading",
      rows: Math.min(products, LEADING),
      columns: { good, ...PER_TONNE, remark },
    },
    { fields: { directResult: co2e(TOTALS.totalDirect, "[totalDirect]") } },
  ];
}

export function communicationSheet(products: number): FormSheet {
  const first = 'IF([products!lines],XLOOKUP(1,[todo.rank],[todo.message],"✓"),"")';
  const day = (cell: string, label: Label): Field => figure(label, copyOf(cell), "", "yyyy-mm-dd");
  const whole = (cell: string, label: Label): Field =>
    figure(label, after(cell, `ROUND(${cell},0)`), TONNES_CO2E, "#,##0");
  const note: Label = [
    "Actual values count only once an accredited verifier has verified them.",
    "实际值须经获认可的核查机构核查后方可采用。",
  ];
  return {
    name: "Summary_Communication",
    title: ["Summary emissions report for the importer", "提供给进口商的排放报告摘要"],
    blocks: [
      { note },
      { fields: { status: verdict(first, ["This workbook's checks", "本工作簿的检查"]) } },
      { heading: ["Installation", "设施"] },
      texts(Object.fromEntries(Object.entries(IDENTITY).filter(([id]) => TOLD.test(id)))),
      { heading: PERIOD },
      repeated(DATES, day),
      { heading: ["Emissions of the installation", "设施的排放"] },
      repeated(TOTALS, whole),
      { heading: ["Data quality and verification", "数据质量与核查"] },
      texts({ ...QUALITY, verifier: { label: ["Verifier", "核查机构"] } }),
      { heading: ["Products", "产品"] },
      productTable(products),
      ...toldParameters(products),
    ],
  };
}
