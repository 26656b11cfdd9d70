import { t } from "../../core";

export const RECALLED = t(
  "Unconfirmed: the equation is recalled from ACM0012 and was not checked against a copy.",
  "未经确认：该公式凭对 ACM0012 的记忆，未与原文核对。",
  "未確認：この式は ACM0012 の記憶によるもので、原典と照合していません。",
);

export const EFFICIENCIES = t(
  "Efficiency (read in badly damaged passages): for an existing plant use the CDM baseline efficiency tool, as a constant or at the year's mean load; a heat source or cogeneration plant may take a conservative optimum, cogeneration also the makers' highest. A new plant takes the highest of two or more makers' figures. The default is the conservative fallback.",
  "效率（所据段落缺损严重）：现有设施按 CDM 基准线效率工具取常数或年平均负荷下的值；供热设施和热电联产也可取保守的最佳效率，热电联产还可取制造商的最高值。新建设施取两家以上制造商数据中的最高值。缺省值为保守的备选值。",
  "効率（欠損の多い箇所で確認）：既存設備は CDM のベースライン効率ツールにより、定数または年平均負荷での値とします。熱源とコージェネレーションは保守的な最適値、コージェネレーションはメーカーの最高値も使えます。新設は 2 社以上のメーカー値の最高値とします。既定値は保守的な代替値です。",
);

export const MAY_BE_NEGATIVE = t(
  "A negative result is returned as it is.",
  "结果为负时照实返回。",
  "結果が負の場合もそのまま返します。",
);
