/** What every sector's bridge to the CBAM report does: the period, the enterprise and the record. */
import { daysInMonth } from "../../../../core/time";
import type { Inputs } from "../../../../sheets/template";
import type { ReportInputs } from "../../../cbam/templates/report/inputs";
import type { Bridge } from "../../../cbam/templates/report/bridge";
import type { Sector } from "../../tables";
import type { Stream } from "./fuel";
import { Source, both } from "./source";

const DIFFERENCES: Bridge["differences"] = [
  [["Carbon to CO2", "碳折算为 CO2"], "44/12", "3.664"],
  [
    ["Gas volume", "气体体积"],
    "万Nm3",
    ["1000 Nm3: amount × 10, NCV ÷ 10", "1000 Nm3：数量 × 10，发热量 ÷ 10"],
  ],
  [
    ["Oxidation", "碳氧化率"],
    ["85% to 99%; none in steel's balance", "85% 至 99%；钢铁的碳平衡不计"],
    [
      "100%, unless derived from carbon in ash (Annex II eq. 7)",
      "100%，除非由灰渣含碳量求得（附件 II 公式 7）",
    ],
  ],
  [
    ["Defaults", "缺省值"],
    ["By sector", "按行业规定"],
    [
      "China's official figures may pass as type II values (B.5.2). That is our reading: ask your verifier.",
      "中国官方数据或可作为 II 类标准值（B.5.2）。这是本产品的理解，请与核查机构确认。",
    ],
  ],
  [
    ["Electricity", "电力"],
    ["Not counted", "不计入"],
    ["Counted for cement and sinter, not for steel or aluminium", "水泥和烧结矿计入，钢和铝不计入"],
  ],
  [
    ["Carbon price", "碳价"],
    [
      "Allowances are free; a shortfall is at most 3% of the emissions",
      "配额免费发放，缺口至多为排放量的 3%",
    ],
    [
      "Only a price actually paid, net of free allowances, reduces certificates",
      "只有扣除免费配额后实际支付的碳价才能抵减证书",
    ],
  ],
];

/** Empty for a report without a year or a month. */
function period({ inputs: { year }, months }: Source): ReportInputs {
  if (typeof year !== "number" || months.length === 0) return {};
  const [first, last] = [months[0], months[months.length - 1]].map((id) => Number(id.slice(1)));
  const day = (month: number, date: number): string =>
    [year, month, date].map((part) => String(part).padStart(2, "0")).join("-");
  return { start: day(first, 1), end: day(last, daysInMonth(year, last)) };
}

export function defineBridge(
  sector: Exclude<Sector, "power">,
  own: Pick<Bridge, "needs" | "differences"> & {
    /** The sector's measurements. A figure that is unfinished there stays blank, never 0. */
    carry: (source: Source) => ReportInputs;
  },
): Bridge {
  const table = `from_${sector}`;
  const spare = Object.values(own.needs).filter(({ stream }) => stream).length + 2;
  return {
    ...{ from: `cets-${sector}`, table, needs: own.needs },
    differences: [...DIFFERENCES, ...own.differences],
    start(inputs, places) {
      const source = new Source(inputs, places);
      const { streams = [], ...carried } = own.carry(source);
      source.leaveTheRest();
      // A stream without an amount keeps the report incomplete until the user has seen to it.
      const strays = source.strays().map((sheet): Stream => ({
        name: both([`Lines outside the table in ${sheet}, not carried`, "表外的行未带入"], " "),
      }));
      const { entity, creditCode, address, industry } = inputs;
      const identity = {
        operator: entity,
        localName: entity,
        operatorNumber: creditCode,
        street: address,
        activity: industry,
      };
      return {
        ...{ ...identity, country: "China", ...period(source), ...carried },
        streams: [...streams, ...strays, ...Array<Stream>(spare).fill({})],
        [table]: source.record,
      } as Inputs;
    },
  };
}
