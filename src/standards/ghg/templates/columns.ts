import type { Column } from "../../../sheets/form";

export const PERCENT = { format: "0.00%", width: 13 } as const;

export const STREAM: Column = {
  label: ["Source stream", "源流"],
  input: { from: "streams.name" },
  required: true,
  width: 20,
};

/** Our functions take an uncertainty above 100% only as text, lest 1.5 was meant as 1.5%. */
export function overHundredAsText(uncertainties: string): string {
  return `IF(${uncertainties}>1,ROUND(100*${uncertainties},2)&"%",${uncertainties})`;
}

export const CHECK: Column = { label: ["Check", "检查"], words: true, width: 30 };
