import { hourly, look } from "./support";

const START = { label: "start" };
const hoursOf = async (rows, answers = {}) => (await look(rows, { ...START, ...answers })).hours();

test("a flag covers the columns back to the one before; 工况 and 备注 cover the row", async () => {
  const header = ["工况", "SO2", "状态", "NOx", "O2", "状态", "备注"];
  const rows = hourly(
    header,
    ["正常生产", 1, "校准(C)", 2, 6, "正常(N)", ""],
    ["-", 1, "N", 2, 6, "日常维护(M)", ""],
    ["停运、解列->停炉（机）->停运", 1, "N", 2, 6, "N", ""],
    ["", 1, "N", 2, 6, "N", "故障"],
  );
  const values = { so2: 1, nox: 2, o2: 6 };
  expect(await hoursOf(rows)).toEqual([
    { ...values, so2Flag: "C" },
    { ...values, noxFlag: "M", o2Flag: "M" },
    { ...values, flag: "F" },
    { ...values, flag: "D" },
  ]);
});

test("a flag covers its header group, and 人工 against 自动 is asked about", async () => {
  const rows = [
    ["时间", "O2", "SO2", "", "", "NOx"],
    ["", "", "实测", "自动", "人工", ""],
    ["2026-01-13 0~1", 6, 1, "正常(N)", "故障", 2],
    ["2026-01-13 1~2", 6, 1, "C", "-", 2],
  ];
  expect((await look(rows)).open).toEqual(["contradiction"]);
  const values = { so2: 1, nox: 2, o2: 6 };
  expect(await hoursOf(rows, { contradiction: "manual" })).toEqual([
    { ...values, so2Flag: "D" },
    { ...values, so2Flag: "C" },
  ]);
  expect((await hoursOf(rows, { contradiction: "automatic" }))[0].flag).toBe("N");
});

test("unknown flags are asked about, and so are B and T beside a logger's own letters", async () => {
  const flagged = (...flags) => hourly(["SO2", "标记"], ...flags.map((flag) => [1, flag]));
  const open = async (...flags) => (await look(flagged(...flags), START)).open;
  expect(await open("B", "T", "烘炉", "超标(T)", "未停运")).toEqual([
    "flag:烘炉",
    "flag:超标(T)",
    "flag:未停运",
  ]);
  expect(await open("B", "T", "K")).toEqual(["flag:B", "flag:T", "flag:K"]);
  const hours = await hoursOf(flagged("烘炉", "T"), { "flag:烘炉": "F", "flag:T": "N" });
  expect(hours.map(({ flag }) => flag)).toEqual(["F", "N"]);
});

test("gaps are never 0, and doubtful ones are listed", async () => {
  const cells = ["", "--", "×", "停运", "-9999", "9999.99", "<3", "5.148_alarm_#CE4443", 0];
  const found = await look(hourly(["SO2"], ...cells.map((cell) => [cell])), START);
  expect(found).toMatchObject({ records: 9, sums: { so2: 5.148 } });
  const hours = (await found.hours()).map(({ so2, flag }) => so2 ?? flag);
  expect(hours).toEqual(["Md", "Md", "Md", "F", "Md", "Md", "Md", 5.148, 0]);
  expect(found.warnings).toEqual([
    expect.stringMatching(/^Rows 6–7: .*9999/),
    expect.stringMatching(/^Row 8: .*"<3"/),
  ]);
});

test("O2 like air without a flag is asked about", async () => {
  const rows = hourly(["SO2", "O2"], [1, 20.6], [1, 6]);
  expect((await look(rows, START)).open).toEqual(["stopped"]);
  expect((await hoursOf(rows, { stopped: "yes" })).map(({ flag }) => flag)).toEqual(["F", "N"]);
  expect((await hoursOf(rows, { stopped: "no" })).map(({ flag }) => flag)).toEqual(["N", "N"]);
});

test("flow is derived from velocity, or from a wet flow", async () => {
  const header = ["SO2", "流速", "状态", "温度", "压力(kPa)", "湿度", "状态"];
  const rows = hourly(
    header,
    [1, 10, "N", 127, -0.325, 0.4, "N"],
    [1, 10, "N", 127, -0.325, 9, "M"],
  );
  expect((await look(rows, START)).open).toEqual(["area", "barometric"]);
  const [first, second] = await hoursOf(rows, { area: "20", barometric: "100325" });
  const toDryStandard = (273 / 400) * (100_000 / 101_325) * 0.996;
  expect(first.flow).toBeCloseTo(3600 * 20 * 10 * toDryStandard, 6);
  expect([second.flow, second.flowFlag]).toEqual([undefined, "M"]);

  const wet = hourly(["SO2", "流量(m3/h)"], [1, 5000], [1, 5000]);
  const conditions = {
    barometric: "100325",
    pressure: "-325",
    temperature: "127",
    moisture: "0.4",
  };
  expect((await look(wet, { ...START, flow: "actual" })).open).toEqual(Object.keys(conditions));
  expect((await hoursOf(wet, { flow: "actual", ...conditions }))[0].flow).toBeCloseTo(
    5000 * toDryStandard,
    6,
  );
});

test("yes and no are answered by their word, and by column only where two columns share it", async () => {
  const flagOf = async (header, answers) => {
    const line = [1, ...header.map(() => "否")];
    return (await hoursOf(hourly(["SO2", ...header], line, line), answers))[0].flag;
  };
  const unasked = hourly(["SO2", "是否停运", "状态"], [1, "否", "否"], [1, "否", "否"]);
  expect((await look(unasked, START)).open).toEqual(["flag:否"]);
  expect(await flagOf(["是否停运"], {})).toBe("N");
  expect(await flagOf(["是否停运"], { "flag:否": "M" })).toBe("M");
  expect(await flagOf(["是否停运", "是否有效"], { "flag:D:否": "N" })).toBe("N");
  expect(await flagOf(["是否停运", "是否有效"], { "flag:C:否": "M", "flag:D:否": "N" })).toBe("M");
});

test("a figure with the letter of a state is a gap, and one with other words is asked about", async () => {
  const open = async (cell) => (await look(hourly(["SO2"], [1], [2], [3], [cell]), START)).open;
  expect(await open("12.3(C)")).toEqual([]);
  expect(await open("12.3(estimated)")).toEqual(["ignore:B"]);
});
