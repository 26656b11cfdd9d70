import type { FormSheet } from "../../../../sheets/form";
import { conditions } from "../../tables";
import { CONFIRMATION, SOURCE, confirmation } from "../shared";
import { siteHead } from "./head";
import { overall } from "./judging";

/** The table gives its requirements in English. These are our own renderings, by row. */
const IN_CHINESE: Readonly<Record<string, string>> = {
  pm_lab_range: "颗粒物监测单元的检测量程不超过 200 mg/m3",
  repairs: "实验室检测期间，每套系统维修不超过 2 次",
  auto_calibration: "零点和量程自动校准的间隔不少于 24 h",
  zero_gas:
    "污染物不超过 0.1 μmol/mol（一般用纯度不低于 99.999% 的氮气）；测量 CO2 时，CO2 不超过 400 μmol/mol",
  dilution: "气体稀释装置的精密度在 1.0% 以内",
  pm_span: "相当于满量程的 50%～100%",
  response_time: "上升至标准气体浓度的 90%（仪表还须测下降至 10%）；每天 1 次，共 3 天",
  linearity: "标准气体为满量程的 20%、40%、60%、80%（各 ±5%），各读数 3 次",
  drift: "实验室 24 h 和 168 h 漂移各测 7 次；每次期间不得校准或维护；每次均须合格",
  temperature_effect:
    "各温度点控制在 ±1 ℃ 以内并保持至少 30 min；气态污染物的变温速率不超过 1 ℃/min",
  flow_voltage: "比正常设定值高 10% 和低 10%；取 3 次的平均值",
  interference: "零气及表 1 的每种气体各读数 3 次",
  vibration:
    "振幅 0.15 mm，10-55-10 Hz 扫频，每分钟 1 个倍频程，3 个方向各 10 min；恢复 2 h；取 3 次读数的平均值",
  converter: "NO2 为满量程的 20%～80%；取 3 次读数的平均值",
  parallelism: "3 台仪器；标准气体为满量程的 20%～30%、40%～60%、80%～90%",
  field_schedule: "正常运行 168 h 后初检，运行 90 天后复检；检测期间不得进行计划外维护",
  field_restart: "污染源停运或断电后继续检测；系统故障后重新开始",
  field_extension: "90 天运行期延长至数据传输率达到 90%",
  indication_error: "标准气体为满量程的 20%～30%、50%～60%、80%～100%，各读数 3 次",
  accuracy: "漂移和示值误差合格后进行；生产负荷高于 50%；每天至少 9 个数据对",
  accuracy_pair: "两种方法取同一 5～15 min 的平均值（所见文本中下限不清）",
  retention: "分钟数据保存 12 个月，小时数据 36 个月，日、月数据 60 个月",
  reference_range: "浓度不低于所用量程的 20%；超出量程的测次无效",
  reference_detection: "检出限低于满量程的 2%",
  reference_dryer: "脱水率不低于 90%；出口露点不高于 4 ℃；被测气体损失不超过 5%",
  reference_sampling: "流量稳定在 ±10% 以内；采样时间不少于响应时间的 2 倍；至少每分钟记录一次",
  reference_drift: "漂移超限的测次无效；下次测定前重新校准",
  heated_line:
    "沿线温度与设定值相差不超过 10%；设定为 120～220 ℃ 时外表面不高于 55 ℃；在不低于 0.6 MPa 下不漏气",
  cooler: "出口露点稳定在 ±2 ℃ 以内；SO2 丢失率在湿度 15% 下检测",
};

const [MET, NOT_MET, NOT_APPLICABLE] = ["符合", "不符合", "不适用"];

export function conditionsSheet(): FormSheet {
  const due = `ROWS([conditions.met])-SUMPRODUCT(--([conditions.met]="${NOT_APPLICABLE}"))`;
  const verdict = overall("[conditions.met]", `MAX(1,${due})`, {
    pass: `"${MET}"`,
    fail: `"${NOT_MET}"`,
  });
  return {
    name: "检测条件",
    title: ["检测条件核查", "Check of the test conditions"],
    blocks: [
      siteHead("conditions"),
      {
        table: "conditions",
        columns: {
          name: { label: ["项目", "Item"], width: 14 },
          requirement: { label: ["要求", "Requirement"], width: 50 },
          source: { label: SOURCE, width: 16 },
          check: { label: CONFIRMATION, width: 22 },
          actual: { label: ["实际情况", "As found"], input: "text", width: 20 },
          met: { label: ["是否符合", "Met?"], input: [MET, NOT_MET, NOT_APPLICABLE], width: 11 },
        },
        rows: conditions.rows().map((row) => ({
          key: row.id,
          cells: {
            name: row.text("name_zh"),
            requirement: [IN_CHINESE[row.id], row.text("requirement")],
            source: row.text("source"),
            check: confirmation(row),
          },
        })),
      },
      {
        fields: { conditionsVerdict: { label: ["结论", "Conclusion"], formula: verdict } },
        across: 3,
      },
    ],
  };
}
