import type { Column } from "../../../../sheets/form";
import { type Part, TONNES, YES_NO, needed, optional, typedTotal } from "./shared";

export const flows: Part = {
  table: "flows",
  name: "Heat, waste gas, electricity",
  zh: "热量、废气与电力",
  items: "16 to 20",
  clauses: "C, D, F",
  notes: [
    [
      "A row for each flow. Deaerators, make-up water and blow-off count in the efficiency. Each consumer in a cascade has its own row. Reheating is production of heat; an absorption chiller is a consumer.",
      "每股能流一行。除氧器、补给水和排污计入效率。梯级利用中的每个用户单列一行。再热属于产热，吸收式制冷机属于用热。",
    ],
  ],
  columns: {
    flow: needed("Flow", "能流", 12, ["heat", "waste gas", "electricity"]),
    from: needed("From", "来源", 15),
    to: needed("To", "去向", 15),
    other: optional("Other installation", "涉及的其他设施", 15),
    method: needed("Method", "确定方法", 22),
    factor: needed("Factor and its source", "因子及其来源", 24),
    chp: needed("CHP", "热电联产", 7, YES_NO),
    actual: optional("Actual electricity factor", "是否采用实际电力因子", 11, YES_NO),
    evidence: optional("Evidence for an actual electricity factor", "实际电力因子的证明", 20),
    split: needed("Rule for splitting between processes", "各过程间的分摊规则", 22),
  },
  findings: [['([flows.actual]="yes")*([flows.evidence]="")', ["evidence missing", "缺少证明"]]],
};

function tonnes(id: string, en: string, zh: string): Column {
  return {
    ...needed(en, zh, TONNES.width, "number"),
    ...TONNES,
    unit: "t CO2/year",
    total: typedTotal("transfers", id),
  };
}

export const transfers: Part = {
  table: "transfers",
  name: "CO2 transfers",
  zh: "CO2 转移",
  items: "21",
  clauses: "B.8",
  notes: [
    [
      "State both totals in the communication to importers too. Only CO2 proven to be stored geologically or bound for good in products is not emitted. Type 0 where an amount does not arise.",
      "两项合计也须在提供给进口商的通报中列明。只有经证明被地质封存或永久固定在产品中的 CO2 才不计为排放。没有的数量请填 0。",
    ],
  ],
  columns: {
    direction: needed("Direction", "方向", 12, ["received", "sent"]),
    party: needed("Other party and contact", "对方及联系方式", 26),
    purpose: needed("Purpose", "用途", 22),
    method: needed("Method", "确定方法", 22),
    custody: needed("Chain of custody", "监管链", 24),
    received: tonnes("received", "Received", "接收量"),
    notEmitted: tonnes("notEmitted", "Not emitted", "未排放量"),
  },
};
