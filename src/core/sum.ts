/** A running sum that keeps the digits plain addition loses (Neumaier). */
export class Sum {
  private high = 0;
  private low = 0;

  add(value: number): void {
    const next = this.high + value;
    this.low +=
      Math.abs(this.high) >= Math.abs(value) ? this.high - next + value : value - next + this.high;
    this.high = next;
  }

  get total(): number {
    return this.high + this.low;
  }
}

export function sum(values: ArrayLike<number>): number {
  const running = new Sum();
  for (let index = 0; index < values.length; index++) running.add(values[index]);
  return running.total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** The sample standard deviation, n − 1. */
export function standardDeviation(values: ArrayLike<number>): number {
  const centre = mean(values);
  const squares = new Sum();
  for (let index = 0; index < values.length; index++) squares.add((values[index] - centre) ** 2);
  return Math.sqrt(squares.total / (values.length - 1));
}
