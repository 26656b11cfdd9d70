import { plot } from "../../taskpane/ui/chart-plot";
import { histogram, linearScale } from "../../taskpane/ui/chart-scale";

const chart = (type, y, x = y.map((_, at) => at)) =>
  plot({ type, title: "", series: [{ name: "", color: "#000000", x, y }] });
const strokes = ({ paths }) => paths[0].d.match(/M/g)?.length ?? 0;

test("an axis has round ticks that cover its values", () => {
  const { ticks, place } = linearScale([-0.13, 0.29], 100, 0);
  expect(ticks).toEqual([-0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect([place(-0.2), place(0.3)]).toEqual([expect.closeTo(100), expect.closeTo(0)]);
});

test("a gap breaks a line, and is no bar or point", () => {
  expect(strokes(chart("line", [1, 2, null, 4, 5]))).toBe(2);
  for (const type of ["column", "bar", "scatter"])
    expect(strokes(chart(type, [1, null, -3]))).toBe(2);
});

test.each(["line", "column", "bar", "scatter"])(
  "a %s chart copes with none, one and a year of points",
  (type) => {
    const year = Array.from({ length: 8760 }, (_, hour) => Math.sin(hour));
    for (const y of [[], [0], [-5, -5], year]) {
      const drawn = chart(type, y);
      expect(JSON.stringify(drawn)).not.toMatch(/NaN|Infinity|null/);
      expect(drawn.labels.length).toBeLessThan(20);
      expect(drawn.height).toBeLessThan(200);
    }
  },
);

test("a histogram counts every trial once", () => {
  expect(histogram(Float64Array.of(9, 11, 19, 42), 5)).toEqual({
    x: [10, 20, 30, 40],
    y: [2, 1, 0, 1],
  });
  expect(histogram(Float64Array.of(7, 7), 5)).toEqual({ x: [7], y: [2] });
});
