import fc from "fast-check";
import {
  Fault,
  dateParts,
  daysInMonth,
  parseTime,
  showTime,
  startOfDay,
  time,
} from "../../src/core";

function read(cell) {
  const moment = parseTime(cell);
  return moment && [showTime(moment.seconds), moment.form];
}

test.each([
  ["2026-03-01 13:05:09", "2026-03-01 13:05:09"],
  ["2026-03-01T13:05:09.999", "2026-03-01 13:05:09"],
  ["2026/3/1 3:5", "2026-03-01 03:05:00"],
  ["2026.03.01 13", "2026-03-01 13:00:00"],
  [" 2026-03-01  13:05 ", "2026-03-01 13:05:00"],
  ["２０２６－０３－０１　１３：０５", "2026-03-01 13:05:00"],
  ["2026年3月1日13时5分9秒", "2026-03-01 13:05:09"],
  ["2026年3月1日 13時", "2026-03-01 13:00:00"],
  ["2018年 08月 07日", "2018-08-07 00:00:00"],
  ["2026年3月", "2026-03-01 00:00:00"],
  ["2026-03", "2026-03-01 00:00:00"],
  ["2024-02-29", "2024-02-29 00:00:00"],
  ["1900-01-01", "1900-01-01 00:00:00"],
  ["2199-12-31 23:59:59", "2199-12-31 23:59:59"],
  [3654, "1910-01-01 00:00:00"],
  [109574, "2199-12-31 00:00:00"],
  [46082.5416666, "2026-03-01 13:00:00"],
  ["46082.5", "2026-03-01 12:00:00"],
])("%j is %s", (cell, expected) => {
  expect(read(cell)).toEqual([expected, "point"]);
});

test.each([
  ["202603", "2026-03-01 00:00:00"],
  ["20260302", "2026-03-02 00:00:00"],
  ["2026030213", "2026-03-02 13:00:00"],
  ["202603021305", "2026-03-02 13:05:00"],
  ["20260302130509", "2026-03-02 13:05:09"],
])("the digits %s are %s, as text or as a number", (digits, expected) => {
  expect(read(digits)).toEqual([expected, "point"]);
  expect(read(Number(digits))).toEqual([expected, "point"]);
});

test.each(["18~19", "18:00~19:00", "18:00:00 ～ 19:00:00", "18时~19时"])(
  "%s is a span",
  (hours) => {
    expect(read(`2026-09-22 ${hours}`)).toEqual(["2026-09-22 18:00:00", "span"]);
  },
);

test.each(["2026-03-31 24:00", "2026-03-31 24", "2026年3月31日24时", "2026033124", 2026033124])(
  "%j is the midnight that ends its date, which the time kind refuses",
  (cell) => {
    expect(read(cell)).toEqual(["2026-04-01 00:00:00", "midnight"]);
    expect(() => time.read(cell)).toThrow(Fault);
  },
);

test.each([
  ...["2026-02-29", "2100-02-29", "2026-04-31", "2026-13", "2026-00-01", "2026-03-00"],
  ...["2026-03-01 24:01", "2026-03-01 25", "2026-03-01 13:60", "2026-03-01 13:00:60"],
  ...["1899-12-31", "2200-01-01", "26-03-01", "03/01/2026", "100301", "2026", "00~01", "13:00"],
  ...["2026-03-01 13:", "2026-03-01 130", "2026-03-01 24~01", "2026-03-01T13:00:00Z"],
  ...["2026031", "2026030113000000", "20260301 13", "", true, null],
  ...[3653.9, 2026, 0, -46082, 109575, 2026031, 20260301.5, 2026030113000000, NaN, Infinity],
])("%p is no time", (cell) => {
  expect(parseTime(cell)).toBeUndefined();
});

test("every way of writing a time gives the same second", () => {
  const seconds = fc.integer({ min: startOfDay(1910, 1, 1), max: startOfDay(2199, 12, 31) });
  const property = fc.property(seconds, (expected) => {
    const { year, month, day, hour, minute, second } = dateParts(expected);
    const digits = showTime(expected).replace(/\D/g, "");
    const forms = [
      showTime(expected),
      `${year}/${month}/${day} ${hour}:${minute}:${second}`,
      `${year}年${month}月${day}日${hour}时${minute}分${second}秒`,
      digits,
      Number(digits),
      expected / 86400,
    ];
    expect(forms.map(time.read)).toEqual(forms.map(() => expected));
  });
  fc.assert(property, { seed: 76 });
});

test.each([1900, 2000, 2024, 2026])("the months of %i have the calendar's lengths", (year) => {
  for (let month = 1; month <= 12; month++) {
    expect(daysInMonth(year, month)).toBe(new Date(Date.UTC(year, month, 0)).getUTCDate());
  }
});
