import { example } from "../../src/standards/hj/templates/emission-reports/example";
import { INCOMPLETE, WARNING, expectLayout, findTemplate, openForm } from "../support/forms";

const ID = "hj-emission-reports";
/** 2024-02-28 as a serial. */
const START = 45_350;

const total = (values) => values.reduce((a, b) => a + b, 0);
const read = (form, ...names) => Promise.all(names.map(form.get));

/** Two days, the second a leap day, of 1 kg/h of SO2. `changes` are by hour. */
function openTwoDays(changes = {}, inputs = {}) {
  const hours = Array.from({ length: 48 }, (_, at) => ({
    time: START + at / 24,
    so2: 20,
    flow: 50_000,
    o2: 9,
    ...changes[at],
  }));
  return openForm(ID, {
    sizes: { hours: 50 },
    inputs: { referenceO2: 6, so2Limit: 25, hours, ...inputs },
  });
}

test("the example shows its shutdown, calibration and exceedance", async () => {
  const form = await openForm(ID, { example: true });
  const { hours } = example({ say: String });
  const valid = hours.filter(({ flag, so2Flag }) => flag === "N" && !so2Flag);
  const tonnes = total(valid.map(({ so2, flow }) => so2 * flow)) / 1e9;
  const day = valid.filter(({ time }) => time.startsWith("2026-03-18"));
  const corrected = day.map(({ so2, o2 }) => (so2 * 15) / (21 - o2));
  expect(
    await read(
      form,
      "monthly.so2Amount:total",
      "annual.so2Amount:total",
      "daily.so2Corrected:mean",
      "daily.so2Corrected:max",
    ),
  ).toEqual([
    expect.closeTo(tonnes, 9),
    expect.closeTo(tonnes, 9),
    Number((total(corrected) / 22).toFixed(1)),
    Number(Math.max(...corrected).toFixed(1)),
  ]);
  expect(
    await read(
      form,
      "monthly.so2Amount:invalid",
      "monthly.so2Amount:capture",
      "annual.so2Amount:invalid",
    ),
  ).toEqual([2, 672 / 674, 8760 - 744 + 2]);
  expect(
    await read(form, "daily.so2:10", "daily.remark:10", "daily.remark:16", "monthly.remark:18"),
  ).toEqual(["×", "C 校准", "⚠ SO2超标", "⚠ SO2超标3h"]);
  expect(
    await read(
      form,
      "monthly.so2:11",
      "monthly.so2Amount:11",
      "monthly.remark:11",
      "monthly.so2:10",
    ),
  ).toEqual(["—", 0, "F 停运", "×"]);
  const drawn = await form.column("points.so2");
  expect([drawn.every(Number.isFinite), drawn.filter((value) => value > 35).length]).toEqual([
    true,
    3,
  ]);
  expect(await form.get("monthly_warnings")).toBe("");
});

test("flags, gaps and exported corrections decide what an hour counts for", async () => {
  const form = await openTwoDays({
    0: { so2Flag: "故障", so2: 0 },
    1: { o2Flag: "c", so2Corrected: 99 },
    2: { so2Corrected: 25.04, flag: "超标" },
    3: { so2: -1 },
    4: { flow: "-" },
    5: { flag: "D", so2Flag: "F", o2: 20.9 },
    6: { so2: "12.25" },
  });
  const rows = await form.rows("daily.so2..so2Amount");
  expect(rows.slice(0, 8)).toEqual([
    ["×", "×", "×"],
    [20, "×", 1],
    [20, 25, 1],
    [-1, 0, 0],
    [20, 25, "×"],
    ["—", "—", "—"],
    [12.2, 15.3, expect.closeTo(0.6125, 9)],
    [20, 25, 1],
  ]);
  // The last hour is on the limit, and the other above it before rounding.
  expect(await read(form, "daily.remark:3", "daily.remark:8")).toEqual(["⚠ SO2超标", "N"]);
  expect(await read(form, "daily.pm:1", "daily.pmAmount:total", "daily.so2Amount:invalid")).toEqual(
    ["/", "/", 2],
  );
  expect(await form.get("daily.so2Amount:total")).toBeCloseTo(0.0196125, 12);

  await form.set({ referenceO2: "工业燃煤锅炉", day: 29 });
  expect(await read(form, "referenceUsed", "daily.so2Corrected:mean", "monthly.so2:mean")).toEqual([
    9,
    20,
    "×",
  ]);
  await form.addRow("hours", { time: START - 1, so2: 100, flow: 100_000, o2: 9 });
  expect(await read(form, "monthly.so2Amount:27", "monthly.remark:27", "endCheck")).toEqual([
    0.01,
    WARNING,
    "✓",
  ]);
});

test("rows that cannot be used are named, and leave no total that looks whole", async () => {
  const form = await openTwoDays({ 3: { so2Flag: "烘炉" } });
  const sum = "monthly.so2Amount:total";
  const row = form.places.area("hours.time:4").row + 1;
  expect(await read(form, sum, "valueCheck", "channels.first:so2")).toEqual([
    INCOMPLETE,
    WARNING,
    row,
  ]);
  await form.set({ "hours.so2Flag:4": null, "hours.so2:4": 9999.99 });
  expect(await read(form, sum, "valueCheck")).toEqual([INCOMPLETE, WARNING]);
  await form.set({ "hours.so2:4": 21, "hours.time:4": null });
  expect(await read(form, sum, "timeCheck", "daily_warnings")).toEqual([
    INCOMPLETE,
    WARNING,
    WARNING,
  ]);
  await form.set({ "hours.time:4": START });
  expect(await read(form, sum, "repeatCheck")).toEqual([INCOMPLETE, WARNING]);
  await form.set({ "hours.time:4": START + 3 / 24, "hours.time:total": START + 9 });
  expect(await read(form, sum, "endCheck")).toEqual([INCOMPLETE, WARNING]);
  expect(await form.errors()).toEqual([]);
});

test("hours of another year, and hours that cannot be judged, are warned of", async () => {
  const importNotes = [{ where: "7", what: "=1+1" }];
  const form = await openTwoDays(
    { 47: { time: START + 400 } },
    { referenceO2: undefined, so2Limit: undefined, importNotes },
  );
  expect(await form.get("importNotes.what:1")).toBe("=1+1");
  expect(await read(form, "yearCheck", "correctionCheck", "limitCheck")).toEqual([
    expect.stringMatching(/^⚠ 1 /),
    WARNING,
    WARNING,
  ]);
  expect(await read(form, "annual.so2Amount:total", "daily.so2Corrected:1")).toEqual([
    expect.closeTo(0.047, 12),
    "/",
  ]);
  await form.set({ year: 2025, referenceO2: "不折算" });
  expect(
    await read(form, "annual.so2Amount:total", "daily.so2Corrected:1", "correctionCheck"),
  ).toEqual([0.001, 20, "✓"]);
  await form.set({ day: 31 });
  expect(await read(form, "daily_date", "daily.so2:1")).toEqual([WARNING, ""]);
  expect(await form.errors()).toEqual([]);
});

test("it has the three reports, with their columns, head and foot", () => {
  const common =
    "排放源名称 排放源编号 监测日期 颗粒物 SO2 NOx 标干流量 O2 温度 湿度 负荷 备注 平均值 最大值 最小值 样本数 无效小时 捕集率 上报单位（盖章） 负责人 报告人 报告日期".split(
      " ",
    );
  const book = findTemplate(ID).build();
  expectLayout(book, {
    小时数据: ["整行标记", "实测", "折算", "标记"],
    日报表: [...common, "小时平均值日报表", "00~01", "23~24", "折算", "kg/h", "日排放总量"],
    月报表: [...common, "日平均值月报表", "31日", "折算", "t/d", "×10⁴ m³/d", "月排放总量"],
    年报表: [...common, "月平均值年报表", "12月", "t/月", "×10⁴ m³/月", "年排放总量"],
  });
  expect(book.sheets.map(({ name }) => name)).not.toContain("导入说明");
  expect(book.sheets.find(({ name }) => name === "浓度图").charts).toHaveLength(3);
});
