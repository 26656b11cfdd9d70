import { memoise } from "../../core";
import { if97 } from "./tables";

// The equations of IAPWS-IF97, in its symbols. Pressures are MPa absolute, temperatures K.

/** kJ/(kg·K) */
const R = 0.461526;

const termsOf = memoise((part: string) =>
  if97
    .rows()
    .filter((row) => row.text("part") === part)
    .map((row) => {
      const [n, I, J] = ["n", "exp_i", "exp_j"].map((column) => Number(row.text(column)));
      return { n, I, J };
    }),
);

const coefficientsOf = memoise((part: string) => termsOf(part).map(({ n }) => n));

/** The derivative of Σ n x^I y^J with respect to y. */
function slope(part: string, x: number, y: number): number {
  let total = 0;
  for (const { n, I, J } of termsOf(part)) total += n * x ** I * J * y ** (J - 1);
  return total;
}

/** Region 1, in kJ/kg. */
export function liquidEnthalpy(p: number, T: number): number {
  return R * 1386 * slope("region1", 7.1 - p / 16.53, 1386 / T - 1.222);
}

/** Region 2, in kJ/kg. */
export function vapourEnthalpy(p: number, T: number): number {
  const tau = 540 / T;
  return R * 540 * (slope("region2_ideal", 1, tau) + slope("region2_residual", p, tau - 0.5));
}

export function saturationTemperature(p: number): number {
  const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = coefficientsOf("region4");
  const beta = p ** 0.25;
  const E = beta ** 2 + n3 * beta + n6;
  const F = n1 * beta ** 2 + n4 * beta + n7;
  const G = n2 * beta ** 2 + n5 * beta + n8;
  const D = (2 * G) / (-F - Math.sqrt(F ** 2 - 4 * E * G));
  return (n10 + D - Math.sqrt((n10 + D) ** 2 - 4 * (n9 + n10 * D))) / 2;
}

export function saturationPressure(T: number): number {
  const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = coefficientsOf("region4");
  const theta = T + n9 / (T - n10);
  const A = theta ** 2 + n1 * theta + n2;
  const B = n3 * theta ** 2 + n4 * theta + n5;
  const C = n6 * theta ** 2 + n7 * theta + n8;
  return ((2 * C) / (-B + Math.sqrt(B ** 2 - 4 * A * C))) ** 4;
}

/** Above this pressure lies region 3, around the critical point. */
export function region3Boundary(T: number): number {
  const [n1, n2, n3] = coefficientsOf("b23");
  return n1 + n2 * T + n3 * T ** 2;
}
