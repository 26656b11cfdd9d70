import {
  type FormSheet,
  amount,
  choice,
  date,
  guarded,
  ifReady,
  prose,
  required,
  result,
  share,
  text,
  words,
} from "../../../../sheets/form";
import { FIRST_YEAR, PER_TONNE, routes } from "../../definitive/tables";
import { countryNames } from "../../definitive/templates/shared";
import { goods } from "../../tables";
import { A_PROCESS, NO_PROCESS, type Part, TONNES, YEAR, YES_NO } from "./shared";

export const versions: Part = {
  table: "versions",
  title: ["Versions", "版本"],
  source: ["1", "A.2, A.3(6)"],
  always: true,
  note: [
    "Review the plan every year. Under the 2023 act, records are kept for 4 years.",
    "每年复审本计划。按 2023 年条例，记录须保存 4 年。",
  ],
  columns: {
    version: required(text(["Version", "版本号"], 9)),
    date: required(date(["Date", "日期"], 12)),
    change: required(text(["Change", "变更内容"], 36)),
    reason: required(text(["Reason", "变更原因"], 30)),
    review: date(["Date of the yearly review", "年度复审日期"], 14),
  },
};

export function installationSheet(): FormSheet {
  return {
    name: "Installation",
    title: ["Installation", "设施"],
    step: ["Name and describe it, and give the period.", "填写设施名称、描述和报告期。"],
    blocks: [
      { heading: ["Identity", "基本信息"] },
      {
        fields: {
          installation: required(prose(["Name of the installation", "设施名称"], 2)),
          operator: required(prose(["Operator", "运营者"], 2)),
          address: required(prose(["Address", "地址"], 2)),
          country: required(choice(["Country", "国家（地区）"], countryNames())),
          identifier: text(["Installation identifier, if any", "设施识别号（如有）"]),
          unlocode: text(["UNLOCODE", "联合国口岸及相关地点代码"]),
          coordinates: text(["Coordinates of the main emission source", "主要排放源的坐标"]),
          contact: prose(["Contact: name, email, telephone", "联系人：姓名、邮箱、电话"], 2),
        },
      },
      { heading: ["Description", "设施描述"] },
      {
        fields: {
          description: required(prose(["Activities, plant and goods", "生产活动、装置和商品"], 5)),
        },
      },
      { heading: ["Reporting period", "报告期"] },
      {
        fields: {
          start: { ...required(date(["Start", "开始日期"])), nextYear: "advance" },
          end: {
            ...required(date(["End", "结束日期"])),
            nextYear: "advance",
            doubts: [
              ["(COUNT([start],[end])=2)*([end]<=[start])", ["check the period", "请检查报告期"]],
            ],
            note: ["A calendar year by default", "默认为一个日历年"],
          },
          rulesYear: {
            label: ["Year whose rules apply", "适用规则的年度"],
            format: "0",
            formula: 'IF(ISNUMBER([start]),YEAR([start]),"")',
            note: ["Sets benchmarks and the cost test", "决定基准值和成本判定标准"],
          },
        },
      },
      { heading: ["Diagram with the boundaries", "标明边界的流程图"] },
      {
        fields: {
          diagram: required(
            prose(
              [
                "Show the processes, streams, instruments and flows between them. Name the drawing here; you can paste it over this box.",
                "标出各生产过程、源流、计量器具及相互间的流向。请在此注明图号，也可将图粘贴在此框上。",
              ],
              14,
            ),
          ),
          boundaries: {
            ...required(
              choice(["It shows no gap and no double count", "图中无遗漏、无重复计算"], YES_NO),
            ),
            doubts: [['[boundaries]="no"', ["mend the boundaries", "请修正边界"]]],
          },
        },
      },
    ],
  };
}

export function processes(): Part {
  const applies = `AND(N(${YEAR})>=${FIRST_YEAR},[@unit]<>"kWh")`;
  const benchmark = `IF(${applies},CBAM.BENCHMARK([@code],"A",${YEAR},[@route],"Value"),"")`;
  const byContent = 'OR([@unit]="t clinker",[@unit]="kg N")';
  const categories = goods.rows().map(({ label }) => label.en);
  const letters = routes.rows().map(({ label }) => label.en);
  return {
    table: "processes",
    title: ["Processes and goods", "生产过程与商品"],
    source: ["3 to 6", "A.4, F.3.2"],
    always: true,
    note: [
      "A row for each CN code. The benchmark is that of the process alone (column A), shown for periods from 2026; some need the benchmark route. For clinker itself the content is 100%.",
      "每个 CN 编码一行。基准值为该过程本身的基准值（A 列），仅在报告期为 2026 年及以后时显示，部分商品需选择基准值路线。熟料本身的含量填 100%。",
    ],
    columns: guarded(ifReady, {
      name: required(text(["Process", "生产过程"], 18)),
      category: required(choice(["Goods category", "商品类别"], categories, 15)),
      technology: required(text(["Production route", "生产路线"], 18)),
      code: required(text(["CN code", "CN 编码"], 14)),
      unit: words(["Functional unit", "功能单位"], 'CBAM.GOOD([@code],"Functional unit")', 11),
      content: share(["Clinker or nitrogen content", "熟料或氮含量"], 10),
      other: text(["Non-CBAM goods", "非 CBAM 商品"], 14),
      otherQuantity: { ...amount(["Their quantity", "其产量"], "t/year"), ...TONNES, width: 10 },
      route: choice(["Benchmark route", "基准值路线"], letters, 15),
      benchmark: result(["Benchmark", "基准值"], PER_TONNE, benchmark, "0.000", 12),
      procedure: required(text(["Procedure for checking CN codes", "CN 编码的核对程序"], 26)),
    }),
    doubts: [[`AND(${byContent},[@content]="")`, ["content missing", "缺少含量"]]],
  };
}

export function precursors(): Part {
  const origins = [...countryNames(), "Unknown origin"];
  return {
    table: "precursors",
    title: ["Precursors", "前体"],
    source: ["14", "E"],
    note: [
      "A row for each precursor and supplying installation. From 2026 an actual value counts only once verified.",
      "每种前体、每个供应设施一行。2026 年起，实际值须经核查方可使用。",
    ],
    columns: {
      name: required(text(["Precursor", "前体"], 22)),
      process: required(choice(["Process that uses it", "使用该前体的过程"], A_PROCESS, 20)),
      supplier: required(text(["Supplier", "供应商"], 24)),
      country: required(choice(["Country", "国家（地区）"], origins, 16)),
      route: text(["Production route", "生产路线"], 22),
      period: required(text(["Reporting period", "报告期"], 14)),
      basis: required(
        choice(["Actual or default value", "实际值或默认值"], ["actual", "default"], 12),
      ),
    },
    faults: [NO_PROCESS],
  };
}
