import type { Field, FormSheet, Label } from "../../../../sheets/form";
import { FIRST_YEAR, PER_TONNE, routes } from "../../definitive/tables";
import { countryNames } from "../../definitive/templates/shared";
import { goods } from "../../tables";
import { A_PROCESS, type Part, TONNES, YES_NO, needed, optional, unknownProcess } from "./shared";

/** The year whose rules apply; empty until the period is typed. */
export const YEAR = "[rulesYear]";

export const versions: Part = {
  table: "versions",
  name: "Versions",
  zh: "版本",
  items: "1",
  clauses: "A.2, A.3(6)",
  always: true,
  notes: [
    [
      "Review the plan every year. Under the 2023 act, records are kept for 4 years.",
      "每年复审本计划。按 2023 年条例，记录须保存 4 年。",
    ],
  ],
  columns: {
    version: needed("Version", "版本号", 9),
    date: needed("Date", "日期", 12, "date"),
    change: needed("Change", "变更内容", 36),
    reason: needed("Reason", "变更原因", 30),
    review: optional("Date of the yearly review", "年度复审日期", 14, "date"),
  },
};

function text(label: Label, lines?: number): Field {
  return { label, input: "text", lines };
}

/** The fields that the overview asks for. */
export const IDENTITY = [
  "installation",
  "operator",
  "address",
  "country",
  "description",
  "start",
  "end",
  "diagram",
];

export function installationSheet(): FormSheet {
  return {
    name: "Installation",
    title: ["Installation", "设施"],
    blocks: [
      { heading: ["Identity", "基本信息"] },
      {
        fields: {
          installation: text(["Name of the installation", "设施名称"], 2),
          operator: text(["Operator", "运营者"], 2),
          address: text(["Address", "地址"], 2),
          country: { label: ["Country", "国家（地区）"], input: countryNames() },
          identifier: text(["Installation identifier, if any", "设施识别号（如有）"]),
          unlocode: text(["UNLOCODE", "联合国口岸及相关地点代码"]),
          coordinates: text(["Coordinates of the main emission source", "主要排放源的坐标"]),
          contact: text(["Contact: name, email, telephone", "联系人：姓名、邮箱、电话"], 2),
        },
      },
      { heading: ["Description", "设施描述"] },
      { fields: { description: text(["Activities, plant and goods", "生产活动、装置和商品"], 5) } },
      { heading: ["Reporting period", "报告期"] },
      {
        fields: {
          start: { label: ["Start", "开始日期"], input: "date" },
          end: {
            label: ["End", "结束日期"],
            input: "date",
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
          diagram: text(
            [
              "Show the processes, streams, instruments and flows between them. Name the drawing here; you can paste it over this box.",
              "标出各生产过程、源流、计量器具及相互间的流向。请在此注明图号，也可将图粘贴在此框上。",
            ],
            14,
          ),
          boundaries: {
            label: ["It shows no gap and no double count", "图中无遗漏、无重复计算"],
            input: YES_NO,
          },
        },
      },
    ],
  };
}

export function processes(): Part {
  const ofCode = (formula: string): string => `IF([processes.code]="","",${formula})`;
  const benchmark = `CBAM.BENCHMARK([processes.code],"A",${YEAR},[processes.route],"Value")`;
  const byMass = 'IFERROR(CBAM.GOOD([processes.code],"Sector")<>"electricity",TRUE)';
  const byContent = '([processes.unit]="t clinker")+([processes.unit]="kg N")';
  const letters = routes.rows().map(({ label }) => label.en);
  return {
    table: "processes",
    name: "Processes and goods",
    zh: "生产过程与商品",
    items: "3 to 6",
    clauses: "A.4, F.3.2",
    always: true,
    notes: [
      [
        "A row for each CN code. The benchmark is that of the process alone (column A), shown for periods from 2026; some need the benchmark route. For clinker itself the content is 100%.",
        "每个 CN 编码一行。基准值为该过程本身的基准值（A 列），仅在报告期为 2026 年及以后时显示，部分商品需选择基准值路线。熟料本身的含量填 100%。",
      ],
    ],
    columns: {
      name: needed("Process", "生产过程", 18),
      category: needed(
        "Goods category",
        "商品类别",
        16,
        goods.rows().map(({ label }) => label.en),
      ),
      technology: needed("Production route", "生产路线", 22),
      code: needed("CN code", "CN 编码", 14),
      unit: {
        label: ["Functional unit", "功能单位"],
        words: true,
        width: 11,
        spill: ofCode('CBAM.GOOD([processes.code],"Functional unit")'),
      },
      content: optional("Clinker or nitrogen content", "熟料或氮含量", 10, "percent"),
      other: optional("Non-CBAM goods", "非 CBAM 商品", 14),
      otherQuantity: {
        ...optional("Their quantity", "其产量", 10, "number"),
        unit: "t/year",
        format: TONNES.format,
      },
      route: optional("Benchmark route", "基准值路线", 15, letters),
      benchmark: {
        label: ["Benchmark", "基准值"],
        unit: PER_TONNE,
        format: "0.000",
        width: 12,
        spill: ofCode(`IF((N(${YEAR})>=${FIRST_YEAR})*${byMass},${benchmark},"")`),
      },
      procedure: needed("Procedure for checking CN codes", "CN 编码的核对程序", 26),
    },
    findings: [
      ["ISERROR([processes.unit])", ["check the code", "请检查编码"]],
      ["ISERROR([processes.benchmark])", ["check code and route", "请检查编码和路线"]],
      [`(${byContent})*([processes.content]="")`, ["content missing", "缺少含量"]],
    ],
  };
}

export function precursors(): Part {
  return {
    table: "precursors",
    name: "Precursors",
    zh: "前体",
    items: "14",
    clauses: "E",
    notes: [
      [
        "A row for each precursor and supplying installation. From 2026 an actual value counts only once verified.",
        "每种前体、每个供应设施一行。2026 年起，实际值须经核查方可使用。",
      ],
    ],
    columns: {
      name: needed("Precursor", "前体", 22),
      process: needed("Process that uses it", "使用该前体的过程", 20, A_PROCESS),
      supplier: needed("Supplier", "供应商", 24),
      country: needed("Country", "国家（地区）", 16, [...countryNames(), "Unknown origin"]),
      route: optional("Production route", "生产路线", 22),
      period: needed("Reporting period", "报告期", 14),
      basis: needed("Actual or default value", "实际值或默认值", 12, ["actual", "default"]),
    },
    findings: [unknownProcess("precursors")],
  };
}
