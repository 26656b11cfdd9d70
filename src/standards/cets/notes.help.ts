import { t } from "../../core";

export const SPECIAL_CASES = t(
  "This is an estimate, not an allocation. Special cases, such as a plant that is new that year, get an allowance equal to their emissions: the templates handle them, this function does not.",
  "结果是估算，不是配额核定。特殊情形（如当年新投产）的配额等于其排放量：模板会处理，本函数不处理。",
  "結果は試算であり、割当の決定ではありません。その年の新設などの特例では排出量と同量が割り当てられます。テンプレートは特例に対応しますが、この関数は対応しません。",
);
