/** The sheet that says where each filled SEE came from, with its workbook's warnings. */
import { type Language, type Text, sentences, t } from "../../core";
import { WARNING_LOOK } from "../../sheets/form/look";
import { freeSheetName } from "../../sheets/free-names";
import { FIRST_LISTED_ROW, type ListingColumn, listingSheet } from "../../sheets/listing";
import type { Book, Content } from "../../sheets/model";
import { TOPICS } from "../commission/findings";
import type { Lot } from "./lines";
import type { Pick, Review } from "./review";

const NAME = t("Supplier figures", "供应商数据", "供給者の値");
const KINDS = {
  filled: t("Filled in", "已填入", "入力済み"),
  warning: t("⚠ Warning", "⚠ 警告", "⚠ 警告"),
  unused: t("Product not used", "未采用的产品", "未使用の製品"),
  unfilled: t("Lines not filled", "未填入的行", "未入力の明細"),
};
export const NOT_VERIFIED = t(
  "Nothing is marked as verified, and these workbooks hold no SEFA. A line is compared with its default once you type its SEFA; its cost changes once it is verified.",
  "所填数值均未标为已核查，且这些工作簿不含 SEFA。填写 SEFA 后该行才会与默认值对比；经核查后费用才会改变。",
  "検証済みにはしません。これらのブックに SEFA はありません。SEFA を入力するとデフォルト値と比較され、検証後に費用が変わります。",
);

const SEE = { width: 11, style: { numberFormat: "0.00000" } };
const COLUMNS = {
  kind: { title: t("What", "类别", "区分"), width: 19 },
  supplier: { title: t("Supplier or installation", "供应商或设施", "供給者または施設"), width: 24 },
  code: { title: t("CN code", "CN 编码", "CN コード"), width: 14 },
  see: { title: t("SEE filled in", "填入的 SEE", "入力した SEE"), ...SEE },
  remarks: { title: t("Remarks", "说明", "備考"), width: 58 },
  source: { title: t("Product", "产品", "製品"), width: 34 },
  cell: { title: t("File and cell", "文件及单元格", "ファイルとセル"), width: 34 },
  direct: { title: t("Direct", "直接", "直接"), ...SEE },
  indirect: { title: t("Indirect, as counted", "计入的间接部分", "間接（算入分）"), ...SEE },
  origin: { title: t("Origin", "原产地", "原産地"), width: 14 },
  count: { title: t("Lines", "行数", "明細数"), width: 8, style: { numberFormat: "#,##0" } },
  rows: { title: t("Their rows then", "当时所在的行", "当時の行"), width: 24 },
} satisfies Record<string, Omit<ListingColumn, "title"> & { title: Text }>;

type Line = Partial<Record<keyof typeof COLUMNS, Content | Text>> & { isDoubted?: boolean };

const MOST_ROWS_NAMED = 8;
/** The heaviest lots. The Imports sheet shows the rest, as lines without an SEE. */
const MOST_UNFILLED = 500;

function ofLot({ supplier, code, origin, rows }: Lot): Line {
  const named = rows.slice(0, MOST_ROWS_NAMED).map((row) => row + 1);
  const more = rows.length > named.length ? ", …" : "";
  return { supplier, code, origin, count: rows.length, rows: named.join(", ") + more };
}

function filled({ lot, offer, doubts }: Pick): Line {
  const { supplier, product, cell, see, direct, indirect } = offer;
  return {
    ...{ kind: KINDS.filled, ...ofLot(lot), see, direct, indirect },
    ...{ source: `${supplier.installation}: ${product}`, cell: `${supplier.file}, ${cell}` },
    ...{ remarks: sentences(...doubts), isDoubted: doubts.length > 0 },
  };
}

function linesOf({ picks, unused, unfilled }: Review): Line[] {
  const warnings = [...new Set(picks.map(({ offer }) => offer.supplier))].flatMap(
    ({ check, installation, file }) =>
      check.warnings.map(({ topic, cell, text }): Line => {
        const { en, zh, ja } = TOPICS[topic];
        const remarks = t(`${en}. ${text.en}`, `${zh}。${text.zh}`, `${ja}。${text.ja}`);
        const place = { supplier: installation, cell: `${file}, ${cell}` };
        return { kind: KINDS.warning, remarks, ...place, isDoubted: true };
      }),
  );
  const products = unused.map(({ supplier, product, code, reason }): Line => {
    const place = { supplier: supplier.installation, source: product, cell: supplier.file };
    return { kind: KINDS.unused, code, remarks: reason, ...place };
  });
  const lots = unfilled
    .slice(0, MOST_UNFILLED)
    .map(({ lot, reason }): Line => ({ kind: KINDS.unfilled, ...ofLot(lot), remarks: reason }));
  const rest = unfilled.slice(MOST_UNFILLED).flatMap(({ lot }) => lot.rows).length;
  const others = t("All other such lines.", "其余所有此类行。", "その他の同様の明細すべて。");
  if (rest > 0) lots.push({ kind: KINDS.unfilled, count: rest, remarks: others });
  return [...picks.map(filled), ...warnings, ...products, ...lots];
}

/** `sheet` is the one that was filled. */
export function recordBook(
  review: Review,
  { sheet, language, taken }: { sheet: string; language: Language; taken: readonly string[] },
): Book {
  const [lines, ids] = [linesOf(review), Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]];
  const content = (cell: Content | Text = null): Content =>
    cell && typeof cell === "object" && "en" in cell
      ? cell[language] || null
      : cell === ""
        ? null
        : cell;
  const listing = listingSheet({
    name: freeSheetName(NAME[language], taken),
    title: t(
      `Actual SEE filled into "${sheet}" from suppliers' workbooks, in t CO2e/t`,
      `由供应商工作簿填入“${sheet}”的实际 SEE（t CO2e/t）`,
      `供給者のブックから「${sheet}」に入力した実績 SEE（t CO2e/t）`,
    )[language],
    note: NOT_VERIFIED[language],
    columns: Object.values(COLUMNS).map((column) => ({ ...column, title: column.title[language] })),
    rows: lines.map((line) => ids.map((id) => content(line[id]))),
  });
  const shaded = lines.flatMap(({ isDoubted }, at) => {
    const area = {
      row: FIRST_LISTED_ROW + at,
      column: ids.indexOf("remarks"),
      height: 1,
      width: 1,
    };
    return isDoubted ? { area, style: WARNING_LOOK } : [];
  });
  return { sheets: [{ ...listing, styles: [...(listing.styles ?? []), ...shaded] }] };
}
