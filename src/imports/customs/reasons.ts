/** Why a row is ignored, skipped or doubted. The ids are those of the JSON, and stay. */
import { t } from "../../core";

/** In the order of testing. */
export const SKIPS = {
  cancelled: t("Cancelled", "已撤销", "取消済み"),
  duplicate: t("Duplicate", "重复", "重複"),
  other_importer: t("Another importer", "其他进口商", "他の輸入者"),
  other_year: t("Another year", "其他年度", "他の年"),
  not_cbam: t("Not CBAM goods", "非 CBAM 商品", "CBAM の対象外"),
  exempt_origin: t("Exempt origin", "豁免的原产地", "適用除外の原産地"),
  not_released: t(
    "Not released for free circulation",
    "未放行进入自由流通",
    "自由流通のための輸入ではない",
  ),
  faulty: t("Faulty", "数据有误", "不備あり"),
};

export const DOUBTS = {
  inward_processing: t(
    "Released after inward processing: the CBAM goods that entered processing are due, not the product (Art. 6(3)).",
    "进口加工后放行：须申报的是投入加工的 CBAM 商品，而非加工成品（第 6 条第 3 款）。",
    "域内加工後の輸入：対象は加工品ではなく、加工に投入した CBAM 対象品です（第 6 条第 3 項）。",
  ),
  outward_processing: t(
    "Back from outward processing: counted in full, but only the processing abroad is due (Art. 6(4)).",
    "出口加工后复运进口：已全额计入，但只须申报境外加工的排放（第 6 条第 4 款）。",
    "域外加工後の再輸入：全量を計上しましたが、対象は域外での加工分だけです（第 6 条第 4 項）。",
  ),
  heavy: t(
    "Above 10,000 t in one line: check the unit and the decimal mark.",
    "单行超过 10,000 吨：请检查单位和小数点。",
    "1 行で 10,000 t を超えています。単位と小数点を確認してください。",
  ),
};

export const IGNORED = {
  title: t("A title", "标题", "表題"),
  header: t("A header", "表头", "見出し"),
  total: t(
    "A total or a remark: neither code nor origin",
    "合计或备注：既无编码也无原产地",
    "合計または注記：コードも原産地もない",
  ),
};

export type Skip = keyof typeof SKIPS;
export type Doubt = keyof typeof DOUBTS;
