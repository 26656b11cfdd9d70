import { INCOMPLETE, WARNING, expectLayout, findTemplate, openForm } from "../support/forms";

const ID = "hj-test-records";
const [PASS, FAIL] = ["合格", "不合格"];

async function finding(form, id) {
  return Promise.all([id, `${id}Limit`, `${id}Verdict`].map(form.get));
}

async function accuracy(form, id) {
  return [await form.get(`${id}AccuracyCriterion`), ...(await finding(form, `${id}Accuracy`))];
}

/** Only the sheets that the inputs need. */
const NONE = { driftRuns: 0, pairs: 0, calibration: 0, runs: 0, indication: 0, laboratory: 0 };

test("the example reproduces Annex C, and draws its line with both intervals", async () => {
  const form = await openForm(ID, { example: true, sizes: NONE });
  expect(await form.get("equation")).toBe("y = 0.643x − 2.40");
  expect(await finding(form, "correlation")).toEqual([expect.closeTo(0.981, 3), 0.85, PASS]);
  expect(await finding(form, "ciRatio")).toEqual([expect.closeTo(1.64 / 39.75, 3), 0.1, PASS]);
  expect(await finding(form, "tiRatio")).toEqual([expect.closeTo(7.07 / 39.75, 3), 0.25, PASS]);
  const [, last] = await form.rows("ends");
  expect(last).toEqual([
    126.04,
    ...[0, 1.64, -1.64, 7.07, -7.07].map((gap) => expect.closeTo(78.6 + gap, 1)),
  ]);
  const [chart] = form.book.sheets.find(({ name }) => name === "颗粒物校准").charts;
  expect([chart.type, chart.series.length, chart.series[0].y.height]).toEqual(["scatter", 6, 36]);

  await form.set({ emissionLimit: 100, "calibration.weight:1": 12, "calibration.volume:1": 800 });
  expect(await form.get("tiRatio")).toBeCloseTo(0.0707, 4);
  expect(await form.get("calibration.dry:1")).toBe(15);
  await form.set({ "calibration.reference:2": 400, "calibration.cems:2": 20 });
  expect(await Promise.all(["pairs", "calibrationVerdict", "conclusion"].map(form.get))).toEqual([
    36,
    FAIL,
    FAIL,
  ]);
});

test("the field tests follow their readings, their tier and their unit", async () => {
  const form = await openForm(ID, { example: true, sizes: NONE });
  expect(await finding(form, "so2Drift_zero")).toEqual([
    expect.closeTo(-1.4 / 200, 9),
    0.025,
    PASS,
  ]);
  expect(await finding(form, "so2Indication")).toEqual([expect.closeTo(2.4 / 200, 9), 0.025, PASS]);
  expect(await finding(form, "so2Response")).toEqual([94, 200, PASS]);
  expect(await accuracy(form, "so2")).toEqual(["相对误差 ± %", expect.closeTo(4.5, 9), 30, PASS]);
  const firstDay = (12.6 / 12 + 13.3 / 12.5 + 12.9 / 13 + 13.6 / 12.2 + 13.2 / 12.7) / 5;
  expect(await form.get("runs.dayMean:2")).toBeCloseTo(firstDay, 9);
  expect(await form.get("conclusion")).toBe(PASS);
  expect(await form.todo()).toEqual([]);

  await form.set({ "instruments.unit:so2": "μmol/mol", "runs.date:20": 46_130 });
  expect(await finding(form, "so2Indication")).toEqual([expect.closeTo(0.9 / 50, 9), 0.05, PASS]);
  expect(await accuracy(form, "so2")).toEqual(["绝对误差 ± μmol/mol", 3, 20, PASS]);
  expect(await form.get("runsCheck")).toEqual(WARNING);

  const run = { zeroBefore: 0, zeroAfter: 5, spanBefore: 180, spanAfter: 174 };
  await form.set(
    Object.fromEntries(Object.entries(run).map(([id, value]) => [`so2Drift.${id}:2`, value])),
  );
  expect(await finding(form, "so2Drift_zero")).toEqual([0.025, 0.025, PASS]);
  expect(await finding(form, "so2Drift_span")).toEqual([-0.03, 0.025, FAIL]);
  expect(await form.get("conclusion")).toBe(FAIL);
});

test("a half-filled record passes nothing", async () => {
  const form = await openForm(ID, { example: true, sizes: NONE });
  await form.set({ "summary.leftOut:o2Accuracy": null });
  expect(await form.get("conclusion")).toEqual(INCOMPLETE);
  await form.set({
    "so2Pairs.cems:3": null,
    "so2Gases.third:2": null,
    "instruments.scale:pm": null,
    "linearity.c:4": null,
    "referenceDrift.after:so2_span": null,
    "conditions.met:repairs": "符合",
  });
  const verdicts = [
    "so2Accuracy",
    "so2Indication",
    "pmDrift_zero",
    "linearity_1",
    "referenceDrift",
    "conditions",
  ];
  expect(await Promise.all(verdicts.map((id) => form.get(`${id}Verdict`)))).toEqual(
    verdicts.map(() => INCOMPLETE),
  );
  expect(await form.errors()).toEqual([]);
  expect(await form.todo()).toContainEqual(expect.stringMatching(/缺少量程.*'漂移 颗粒物'/));
});

test("a reading in doubt passes nothing, and a second gas takes the first's full scale", async () => {
  const run = { zeroBefore: 0, zeroAfter: 1, spanBefore: 18, spanAfter: 19 };
  const inputs = {
    instruments: [{ key: "so2", scale: 2000 }],
    so2Drift: [run],
    o2Pairs: Array(9).fill({ reference: 0.08, cems: 0.081 }),
    pmPairs: Array(4).fill({ reference: 20, cems: 21 }),
    referenceDrift: [
      { key: "so2_zero", scale: 200, before: 0, after: 1 },
      { key: "so2_span", before: 100, after: 104 },
    ],
  };
  const form = await openForm(ID, { inputs, sizes: NONE });
  const verdicts = ["so2Drift_span", "o2Accuracy", "pmAccuracy", "referenceDrift"];
  const read = () => Promise.all(verdicts.map((id) => form.get(`${id}Verdict`)));
  expect(await read()).toEqual([INCOMPLETE, INCOMPLETE, INCOMPLETE, PASS]);
  expect(await form.get("referenceDrift.drift:so2_span")).toBe(0.02);
  expect((await form.todo()).join()).toMatch(/远低于量程.*请核对参比方法测量值.*行数不足/s);
  await form.set({ "instruments.scale:so2": 50, standard: "HJ 75-2017" });
  expect(await read()).toEqual([PASS, INCOMPLETE, PASS, PASS]);
});

test("each laboratory block gives its own function its readings", async () => {
  const grid = (...rows) =>
    rows.map((row) => Object.fromEntries(row.map((value, at) => ["abcdef"[at], value])));
  const thrice = (...values) => grid(...values.map((value) => [value, value, value]));
  const times = (count, row) => grid(...Array(count).fill(row));
  const inputs = {
    labSubject: "NOx",
    labScale: 100,
    analyser_response: grid([50, 130], [60, 120], [70, 140]),
    lab_drift_24h: times(7, [0, 1, 80, 77]),
    lab_drift_week: times(7, [0, 1, 80, 77]),
    temperature_effect: grid([80, 0], [85, 1], [80, 0], [79, 0], [80, 0]),
    flow_effect: thrice(80, 81, 77),
    voltage_effect: thrice(80, 82, 79),
    vibration_effect: thrice(0, 1, 80, 78),
    interference: thrice(1, 3, 2, 1.2, -2, 1),
    converter_efficiency: grid([50, 47, 47, 47]),
    ozone: times(3, [80, 81, 30, 79]),
    parallelism: grid([24, 25, 26], [50, 50, 50], [85, 85, 85]),
    detection_limit: grid([1, 1, 1, 1, 6], ...Array(4).fill([1, 1, 1, 1, 1])),
    moisturePairs: Array(5).fill({ reference: 0.3, cems: 0.4 }),
  };
  const form = await openForm(ID, { inputs, sizes: NONE });
  for (const [id, value, verdict] of [
    ["analyser_response_1", 60, PASS],
    ["analyser_response_2", 130, FAIL],
    ["lab_drift_24h_1", 0.01, PASS],
    ["lab_drift_24h_2", -0.03, FAIL],
    ["lab_drift_week_2", -0.03, PASS],
    ["temperature_effect_1", 0.04, PASS],
    ["flow_effect_2", -0.03, FAIL],
    ["voltage_effect_1", 0.02, PASS],
    ["vibration_effect_2", -0.02, PASS],
    ["interference_1", 0.03, PASS],
    ["interference_2", -0.03, PASS],
    ["converter_efficiency_1", 0.94, FAIL],
    ["ozone_1", 0.96, PASS],
    ["parallelism_1", 0.04, PASS],
    ["detection_limit_1", 3, WARNING],
  ]) {
    expect([id, await form.get(id), await form.get(`${id}Verdict`)]).toEqual([
      id,
      expect.closeTo(value, 9),
      verdict,
    ]);
  }
  expect(await accuracy(form, "moisture")).toEqual(["绝对误差 ± %", 0.1, 1.5, PASS]);
});

test("it has every record, with its head and columns", () => {
  const head =
    "测试人员 测试地点 测试位置 CEMS生产厂 CEMS型号、编号 CEMS原理 量程 计量单位 污染物名称 评价依据 结果评定";
  const compared = `${head} 参比仪器生产厂 参比仪器型号、编号 参比仪器原理`;
  const each = (kind, subjects, words) => subjects.map((subject) => [`${kind} ${subject}`, words]);
  const gases = ["SO2", "NOx", "O2"];
  const drift = `${head} 日期 时间 Z0 Zi 零点读数变化 校准零点否 S0 Si 量程读数变化 校准量程否 变化最大值 零点漂移 量程漂移`;
  const layout = [
    ["验收汇总", "项目 参比方法均值 CEMS均值 比对结果 限值 结果评定 结论"],
    ...each("漂移", gases, drift),
    ["漂移 颗粒物", `${drift} 清洁镜头否`],
    ...each(
      "示值误差",
      gases,
      `${head} 80–100% 标称值 实测值 平均值 管路传输时间 仪表响应时间 T1+T2 响应时间平均值`,
    ),
    ...each(
      "准确度",
      gases,
      `${compared} 参比方法测量值 CEMS测量值 数据对差 保证值 采样前 采样后 绝对误差 相对误差 标准偏差 置信系数 相对准确度`,
    ),
    [
      "颗粒物校准",
      `${compared} 序号 滤筒/滤膜编号 颗粒物重 标况体积 标干浓度 工况浓度 CEMS测定值 一元线性方程 相关系数 置信区间半宽 允许区间半宽 未经确认`,
    ],
    ["速度场系数", `${compared} 日期 手工 场系数 平均值 速度场系数均值 标准偏差 相对标准偏差`],
    ...each(
      "准确度",
      ["颗粒物", "流速", "温度", "湿度"],
      `${compared} 日期 时间 手工 平均值 绝对误差 相对误差`,
    ),
    ["参比仪器漂移", "零气 标准气体 采样前 采样后 漂移"],
    ["检测条件", "维修次数 样气冷凝除湿设备 实际情况 是否符合"],
    ["实验室检测", `${head} 重复性 线性误差 一周漂移 干扰成分的影响 平行性 检出限`],
  ];
  const book = findTemplate(ID).build();
  expectLayout(book, Object.fromEntries(layout.map(([name, words]) => [name, words.split(" ")])));
  const conditions = book.sheets.find(({ name }) => name === "检测条件").rows.flat();
  expect(conditions.filter((cell) => typeof cell === "string" && cell.startsWith("\n"))).toEqual(
    [],
  );
});

test("a record cites the limits of its own subject, and no other's", () => {
  const { sheets } = findTemplate(ID).build();
  const clausesOn = (start) => {
    const { rows } = sheets.find(({ name }) => name.startsWith(`准确度 ${start}`));
    return [
      ...new Set(
        rows
          .flat()
          .join()
          .match(/6\.2\.\d/g),
      ),
    ];
  };
  expect(["SO2", "颗粒物", "流速"].map(clausesOn)).toEqual([["6.2.1"], ["6.2.2"], ["6.2.3"]]);
});
