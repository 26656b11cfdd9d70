import { t } from "../../../core";
import {
  type Field,
  type FormSheet,
  type Label,
  date,
  defineTemplate,
  ifFilled,
  ifNumbers,
  prose,
  required,
  result,
  size,
  text,
  whole,
} from "../../../sheets/form";
import { COPY_SEEN, STATUS } from "../notes";
import { METHODOLOGY } from "../tables";
import { calculationSheet } from "./calculation";
import { example } from "./example";
import { fixedSheet } from "./fixed";
import { dataSheet, monitoredSheet } from "./monitored";

const total = (label: Label, formula: string): Field => result(label, "tCO2e", formula, "#,##0");
const REDUCTIONS = "[summary.total:reductions]";
const ACHIEVED = `IF([months!lines]=0,"",${ifNumbers(REDUCTIONS, REDUCTIONS)})`;
const DAYS = "IF(AND(COUNT([start],[end])=2,[end]>=[start]),[end]-[start]+1,[!incomplete])";

const cover: FormSheet = {
  name: "封面",
  step: ["填写项目名称和监测期。", "Name the project and give the period."],
  title: [
    "中国温室气体自愿减排项目监测报告",
    "Monitoring report of a Chinese voluntary emission reduction project",
  ],
  blocks: [
    {
      fields: {
        name: { ...required(text(["项目活动名称", "Title of the project activity"])), lines: 2 },
        category: text(["项目类别", "Project category"]),
        number: text(["项目活动备案编号", "Registration number"]),
        registered: { ...date(["项目活动的备案日期", "Date of registration"]), nextYear: "keep" },
        version: text(["监测报告的版本号", "Version of this report"]),
        completed: date(["监测报告的完成日期", "Date completed"]),
        owner: text(["项目业主", "Project owner"]),
        type: text(["项目类型", "Project type"]),
        methodology: { ...text(["选择的方法学", "Methodology"]), initial: METHODOLOGY },
      },
    },
    { heading: ["监测期的顺序号及本监测期覆盖日期", "Number and dates of this monitoring period"] },
    {
      fields: {
        sequence: { ...whole(["顺序号", "Number"], 1), nextYear: "advance" },
        start: required(date(["起始日期（含）", "First day"])),
        end: {
          ...required(date(["结束日期（含）", "Last day"])),
          doubts: [['AND([end]<>"",[end]<[start])', ["早于起始日期", "before the first day"]]],
        },
        days: result(["天数", "Days"], "", ifFilled(["[start]", "[end]"], DAYS), "0"),
        expected: total(
          [
            "项目设计文件中预估的本监测期内温室气体减排量或人为净碳汇量",
            "Reductions or net removals estimated for this period in the design document",
          ],
          "[comparison.total:expected]",
        ),
        achieved: {
          ...total(
            [
              "本监测期内实际的温室气体减排量或人为净碳汇量",
              "Reductions or net removals achieved in this period",
            ],
            ACHIEVED,
          ),
          headline: true,
        },
      },
    },
  ],
};

const description: FormSheet = {
  name: "A-C 项目描述",
  title: ["项目描述", "The project"],
  step: ["描述项目及其监测系统。", "Describe the project and its monitoring."],
  blocks: [
    {
      fields: {
        description: prose(["A部分 项目活动描述", "Part A. The project activity"], 12),
        implementation: prose(["B部分 项目活动的实施", "Part B. Its implementation"], 12),
        monitoring: prose(["C部分 对监测系统的描述", "Part C. The monitoring system"], 12),
      },
    },
  ],
};

export const monitoringReport = defineTemplate({
  id: "ccer-monitoring-report",
  title: t(
    "CM-005 monitoring plan and report",
    "CM-005 监测计划与监测报告",
    "CM-005 モニタリング計画・報告書",
  ),
  summary: t(
    "A waste energy project's parameters, monthly data and yearly reductions. Not for registering a new CCER project.",
    "废能回收项目的参数、月度数据和逐年减排量。不能用于登记新的 CCER 项目。",
    "廃エネルギー回収事業のパラメータ、月次データ、年別の削減量。CCER の新規登録には使えません。",
  ),
  language: "zh",
  probe: ["CCER.GRID_CM(1,0.5,[!blank])", 0.75],
  guide: {
    advice: [
      [STATUS.zh, STATUS.en],
      [
        "本表只含一种被替代的电源、热源和一种辅助燃料。",
        "There is room for one source of power, one of heat and one auxiliary fuel.",
      ],
    ],
    edition: [
      `方法学 ${METHODOLOGY}；监测报告表格（F-CCER-MR）第1.0版。`,
      `Methodology ${METHODOLOGY}; monitoring report form F-CCER-MR, version 1.0.`,
    ],
    unconfirmed: [
      [COPY_SEEN.zh, COPY_SEEN.en],
      [
        "封面用语核对自已提交的报告；A 至 E 部分凭记忆，“监测数据”表为自行设计。",
        'The cover\'s labels were read in filed reports. Parts A to E are recalled, and "监测数据" is our own.',
      ],
    ],
    example: [
      "项目及其数据均为虚构；OM 和 BM 取自华东电网 2019 年度因子。",
      "The project and its figures are made up. OM and BM are East China's of 2019.",
    ],
  },
  sizes: {
    months: size(t("Months monitored", "监测期的月数", "モニタリング期間の月数"), 12, 120),
  },
  results: () => [
    {
      fields: {
        achievedResult: total(["实际减排量", "Reductions achieved"], "[achieved]"),
        expectedResult: total(["预估减排量", "Reductions estimated"], "[expected]"),
      },
    },
  ],
  sheets({ sizes }) {
    // The period may begin in any month, and so reach into one more calendar year.
    const years = Math.ceil(sizes.months / 12) + 1;
    const data = dataSheet(sizes.months, years);
    return [cover, description, fixedSheet(years), monitoredSheet, data, calculationSheet(years)];
  },
  example,
});
