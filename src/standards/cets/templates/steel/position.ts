/** The allowance is of the whole enterprise, but its intensity that of ironmaking and sintering. */
import { type FormSheet, warning } from "../../../../sheets/form";
import { IS_ORDINARY, figure, intensityPosition } from "../shared";
import { PROCESSES } from "./processes";

const NO_RULE = warning([
  "没有炼铁工序：分配方案未作规定",
  "no ironmaking: the plans give no rule",
]);

export function steelPosition(): FormSheet {
  const { ironmaking, sintering } = PROCESSES;
  const main = "[summary.year:main]";
  const of = (column: string, ...types: string[]): string => {
    const sums = types.map((type) => `SUMIF([processes.type],"${type}",[processes.${column}])`);
    const isWhole = "COUNT([processes.output],[processes.co2])=2*ROWS([processes.co2])";
    return `IF(${main}="","",IF(AND(${isWhole},[processes!unfinished]=0),${sums.join("+")},[!incomplete]))`;
  };
  const holder = {
    key: "works",
    label: ["钢铁企业", "The enterprise"] as const,
    cells: {
      output: of("output", ironmaking),
      emissions: "[summary.year:co2]",
      remark: `IF(AND([@output]=0,${IS_ORDINARY}),${NO_RULE},"")`,
      ironCo2: of("co2", ironmaking, sintering),
      intensity: 'IF(N([@output])>0,ROUND([@ironCo2]/[@output],4),IF([@output]=0,"",[@output]))',
    },
  };
  return intensityPosition("steel", [holder], {
    columns: {
      output: figure("炼铁工序产量", "Iron made", "t", "#,##0.00"),
      ironCo2: figure("炼铁和烧结工序排放量", "Ironmaking and sintering", "tCO2", "#,##0.00"),
      remark: { label: ["备注", "Remark"], words: true, listed: true, width: 24 },
    },
  });
}
