import { type Family, t } from "../../core";

export const ccer: Family = {
  id: "CCER",
  title: t("CM-005: waste energy recovery", "CM-005：废能回收减排", "CM-005：廃エネルギー回収"),
  notes: [],
  functions: [],
  tables: [],
};
