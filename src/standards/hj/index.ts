import { type Family, t } from "../../core";

export const hj: Family = {
  id: "HJ",
  title: t(
    "HJ 76: continuous monitoring of flue gas",
    "HJ 76：烟气排放连续监测",
    "HJ 76：排ガスの連続監視",
  ),
  notes: [],
  functions: [],
  tables: [],
};
