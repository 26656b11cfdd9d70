import { t } from "../core/text";

/** What a workbook can hold and the sheet model cannot. The ids are stored with unsaved work. */
export const LOSSES = {
  formatting: t(
    "Some formatting: typefaces, underlining, partial borders, indents",
    "部分格式：字体、下划线、局部边框、缩进",
    "一部の書式（フォント、下線、部分的な罫線、インデント）",
  ),
  hidden: t(
    "The hiding of sheets, rows and columns",
    "工作表、行和列的隐藏状态",
    "シート、行、列の非表示設定",
  ),
  validations: t("Some data validation", "部分数据验证", "一部の入力規則"),
  conditionalFormats: t("Some conditional formats", "部分条件格式", "一部の条件付き書式"),
  names: t(
    "Names that stand for a formula or belong to one sheet",
    "代表公式或仅属于某一工作表的名称",
    "数式を表す名前、またはシート専用の名前",
  ),
  charts: t("Some charts, or their design", "部分图表或其样式", "一部のグラフ、またはそのデザイン"),
  pictures: t("Pictures, shapes and controls", "图片、形状和控件", "画像、図形、コントロール"),
  comments: t("Comments and notes", "批注和备注", "コメントとメモ"),
  links: t("Hyperlinks", "超链接", "ハイパーリンク"),
  tables: t(
    "Tables, filters and pivot tables",
    "表格、筛选和数据透视表",
    "テーブル、フィルター、ピボットテーブル",
  ),
  otherWorkbooks: t("Links to other workbooks", "指向其他工作簿的链接", "他のブックへのリンク"),
  protection: t("Protection of sheets and cells", "工作表和单元格的保护", "シートとセルの保護"),
  printing: t("Print areas and page breaks", "打印区域和分页符", "印刷範囲と改ページ"),
  macros: t("Macros", "宏", "マクロ"),
  dates1904: t(
    "The 1904 date system: dates are converted to the usual one",
    "1904 日期系统：日期将转换为常规日期系统",
    "1904 年日付システム（日付は通常のシステムに変換されます）",
  ),
};

export type Loss = keyof typeof LOSSES;
