import { type Family, t } from "../../core";

export const ghg: Family = {
  id: "GHG",
  title: t(
    "Warming potentials, units, steam, uncertainty",
    "全球变暖潜势、单位、蒸汽、不确定度",
    "地球温暖化係数・単位・蒸気・不確かさ",
  ),
  notes: [],
  functions: [],
  tables: [],
};
