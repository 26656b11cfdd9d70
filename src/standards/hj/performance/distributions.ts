/** The three distributions behind table 2, for whole degrees of freedom. */

/** Where a rising function reaches `target`, by bisection. */
function solve(rising: (x: number) => number, target: number, low: number, high: number): number {
  let [from, to] = [low, high];
  while (to - from > 1e-13 * to) {
    const middle = (from + to) / 2;
    if (rising(middle) < target) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}

/** P(|T| ≤ t), by the finite series in cos²θ that whole degrees of freedom allow. */
function studentWithin(t: number, freedom: number): number {
  const angle = Math.atan(t / Math.sqrt(freedom));
  const cos = Math.cos(angle);
  const isOdd = freedom % 2 === 1;
  let term = isOdd ? cos : 1;
  let series = 0;
  for (let power = freedom % 2; power <= freedom - 2; power += 2) {
    series += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  const share = Math.sin(angle) * series;
  return isOdd ? (2 / Math.PI) * (angle + share) : share;
}

/** The distribution function of χ², by the power series of the incomplete gamma function. */
function chiSquared(freedom: number): (x: number) => number {
  const shape = freedom / 2;
  // ln Γ(shape + 1), multiplied down to Γ(1) = 1 or Γ(½) = √π.
  let logGamma = freedom % 2 === 1 ? Math.log(Math.PI) / 2 : 0;
  for (let factor = shape; factor > 0; factor--) logGamma += Math.log(factor);
  return (x) => {
    let series = 0;
    for (let k = 1, term = 1; term > 1e-17 * series; k++) {
      series += term;
      term *= x / 2 / (shape + k);
    }
    return series * Math.exp(shape * Math.log(x / 2) - x / 2 - logGamma);
  };
}

/** The 0.975 quantile of Student's t. */
export function studentFactor(freedom: number): number {
  return solve((t) => studentWithin(t, freedom), 0.95, 1, 13);
}

/** √(f / χ²), with χ² the lower 0.05 quantile. */
export function spreadFactor(freedom: number): number {
  return Math.sqrt(freedom / solve(chiSquared(freedom), 0.05, 0, freedom));
}

/** The u for which Φ(1/√n + u) − Φ(1/√n − u) is 0.75. */
export function coverageFactor(pairs: number): number {
  const shift = 1 / Math.sqrt(pairs);
  // For z ≥ 0, Φ(z) − ½ is half the χ² distribution function with one degree of freedom at z².
  const squared = chiSquared(1);
  const covered = (u: number): number =>
    (squared((u + shift) ** 2) + squared((u - shift) ** 2)) / 2;
  return solve(covered, 0.75, 1, 2);
}
