/** The laboratory tests of one analyser: a grid of readings for each function, in its shape. */
import type { Block, Column, FormSheet, Label } from "../../../../sheets/form";
import { interferenceGases } from "../../tables";
import { GASES, PM, siteHead } from "./head";
import { type Finding, conclusions, fromAll, judged, limitsOf } from "./judging";

type Words = Finding["label"];

interface LabTest {
  /** Its id, and its test in the table of limits unless `test` says otherwise. */
  table: string;
  test?: string;
  heading: Words;
  rows: readonly Label[];
  /** In formulas they are a, b, c and so on. */
  columns: readonly Label[];
  /** They are worked out once the whole grid is filled. */
  results: readonly { label: Words; call: string }[];
}

const LETTERS = "abcdef";
const SCALE = "[labScale]";
const THREE = ["1", "2", "3"];

function numbered(count: number): string[] {
  return Array.from({ length: count }, (_, at) => String(at + 1));
}

function single(test: Omit<LabTest, "results">, call: string): LabTest {
  return { ...test, results: [{ label: test.heading, call }] };
}

function drift(table: string, heading: Words): LabTest {
  const result = (label: Words, before: string, after: string): LabTest["results"][number] => ({
    label,
    call: `HJ.DRIFT([${table}.${before}],[${table}.${after}],${SCALE})`,
  });
  return {
    table,
    heading,
    rows: numbered(7),
    columns: [
      ["零点起始", "Zero, start"],
      ["零点最终", "Zero, end"],
      ["量程起始", "Span, start"],
      ["量程最终", "Span, end"],
    ],
    results: [
      result(["零点漂移", "Zero drift"], "a", "b"),
      result(["量程漂移", "Span drift"], "c", "d"),
    ],
  };
}

/** Each of `changes` is a row of three readings, compared with the row that `baseline` names. */
function influence(
  table: string,
  heading: Words,
  rows: readonly Words[],
  changes: readonly (readonly [baseline: number, changed: number])[],
): LabTest {
  const row = (number: number): string => `[${table}.a..c:${number}]`;
  const results = changes.map(([baseline, changed]) => ({
    label: rows[changed - 1],
    call: `HJ.INFLUENCE(${row(baseline)},${row(changed)},${SCALE})`,
  }));
  return { table, heading, rows, columns: THREE, results };
}

function setting(table: string, heading: Words): LabTest {
  return influence(
    table,
    heading,
    [
      ["正常", "Normal"],
      ["+10%", "+10%"],
      ["−10%", "−10%"],
    ],
    [
      [1, 2],
      [1, 3],
    ],
  );
}

function interference(): LabTest {
  const gases = interferenceGases
    .rows()
    .map((row) => `${row.id} ${row.text("concentration")} ${row.text("unit")}`);
  // The zero gas may stand among the gases: it differs from itself by nothing.
  const call = `HJ.INTERFERENCE([interference.a..c:1],[interference.a..c],${SCALE})`;
  return {
    table: "interference",
    heading: ["干扰成分的影响", "Interference"],
    rows: [["零气", "Zero gas"], ...gases],
    columns: THREE,
    results: [
      { label: ["正干扰之和", "Positive sum"], call: `INDEX(${call},1,2)` },
      { label: ["负干扰之和", "Negative sum"], call: `INDEX(${call},2,2)` },
    ],
  };
}

function labTests(): LabTest[] {
  const certified: Label = ["标称值", "Certified"];
  const readings: Label[] = [["读数", "Readings"]];
  return [
    {
      table: "analyser_response",
      heading: ["仪表响应时间（s）", "Analyser response time"],
      rows: THREE.map((day) => `第${day}天 Day ${day}`),
      columns: [
        ["上升", "Rise"],
        ["下降", "Fall"],
      ],
      results: [
        { label: ["上升时间", "Rise time"], call: "HJ.RESPONSE_TIME([analyser_response.a])" },
        { label: ["下降时间", "Fall time"], call: "HJ.RESPONSE_TIME([analyser_response.b])" },
      ],
    },
    single(
      {
        table: "repeatability",
        heading: ["重复性", "Repeatability"],
        rows: readings,
        columns: numbered(6),
      },
      "HJ.REPEATABILITY([repeatability.a..f])",
    ),
    single(
      {
        table: "linearity",
        heading: ["线性误差", "Linearity"],
        rows: ["20%", "40%", "60%", "80%"],
        columns: [certified, ...THREE],
      },
      `HJ.LINEARITY([linearity.a],[linearity.b..d],${SCALE})`,
    ),
    drift("lab_drift_24h", ["24 h 漂移", "24 h drift"]),
    drift("lab_drift_week", ["一周漂移", "One-week drift"]),
    single(
      {
        table: "temperature_effect",
        heading: ["环境温度变化的影响", "Ambient temperature"],
        rows: [
          [25, 20],
          [35, 50],
          [25, 20],
          [15, -20],
          [25, 20],
        ].map(([gas, pm]) => `${gas} ℃ (PM ${pm} ℃)`),
        columns: [
          ["量程读数", "Span"],
          ["零点读数", "Zero"],
        ],
      },
      `HJ.TEMP_EFFECT([temperature_effect.a],[temperature_effect.b],${SCALE})`,
    ),
    setting("flow_effect", ["进样流量变化的影响", "Sample flow"]),
    setting("voltage_effect", ["供电电压变化的影响", "Supply voltage"]),
    influence(
      "vibration_effect",
      ["振动的影响", "Vibration"],
      [
        ["振动前零点", "Zero before"],
        ["振动后零点", "Zero after"],
        ["振动前量程", "Span before"],
        ["振动后量程", "Span after"],
      ],
      [
        [1, 2],
        [3, 4],
      ],
    ),
    interference(),
    single(
      {
        table: "converter_efficiency",
        heading: ["二氧化氮转换效率", "NO2 converter"],
        rows: ["NO2"],
        columns: [certified, ...THREE],
      },
      "HJ.CONVERTER_EFFICIENCY([converter_efficiency.b..d],[converter_efficiency.a])",
    ),
    single(
      {
        table: "ozone",
        test: "converter_efficiency",
        heading: ["转换效率（臭氧法）", "Converter, by ozone"],
        rows: THREE,
        columns: [
          ["启动前 NO", "NO before"],
          ["启动前 NOx", "NOx before"],
          ["启动后 NO", "NO after"],
          ["启动后 NOx", "NOx after"],
        ],
      },
      "HJ.CONVERTER_OZONE([ozone.a],[ozone.b],[ozone.c],[ozone.d])",
    ),
    single(
      {
        table: "parallelism",
        heading: ["平行性", "Parallelism"],
        rows: ["20–30%", "40–60%", "80–90%"],
        columns: THREE.map((number) => [`仪器 ${number}`, `Analyser ${number}`] as const),
      },
      "HJ.PARALLELISM([parallelism.a..c])",
    ),
    single(
      {
        table: "detection_limit",
        heading: ["检出限（颗粒物）", "Detection limit (PM)"],
        rows: numbered(5),
        columns: numbered(5),
      },
      "HJ.DETECTION_LIMIT([detection_limit.a..e])",
    ),
  ];
}

function blocksOf({ table, test = table, heading, rows, columns, results }: LabTest): Block[] {
  const inputs = columns.map((label, at): [string, Column] => [
    LETTERS[at],
    { label, input: "number", width: 16 },
  ]);
  const cells = `[${table}.a..${LETTERS[columns.length - 1]}]`;
  const findings = results.map(({ label, call }, at) =>
    judged(
      `${table}_${at + 1}`,
      label,
      fromAll(cells, rows.length * columns.length, call),
      limitsOf(test),
      `[labSubject],${SCALE}`,
    ),
  );
  return [
    { heading },
    {
      table,
      columns: { item: { label: ["项目", "Item"], width: 20 }, ...Object.fromEntries(inputs) },
      rows: rows.map((item) => ({ cells: { item } })),
    },
    ...conclusions(findings),
  ];
}

export function laboratorySheet(): FormSheet {
  const text = (label: Label): { label: Label; input: "text" } => ({ label, input: "text" });
  const analyser = {
    labMaker: text(["CEMS生产厂", "CEMS maker"]),
    labModel: text(["CEMS型号、编号", "Model and no."]),
    labPrinciple: text(["CEMS原理", "Principle"]),
    labSubject: {
      label: ["污染物名称", "Measurand"],
      input: [...GASES, PM].map(({ name }) => name[0]),
    },
    labScale: { label: ["量程", "Full scale"], input: "number", min: 0 },
    labUnit: text(["计量单位", "Unit"]),
  } as const;
  return {
    name: "实验室检测",
    title: ["实验室检测原始记录", "Laboratory tests"],
    blocks: [siteHead("lab"), { fields: analyser, across: 3 }, ...labTests().flatMap(blocksOf)],
  };
}
