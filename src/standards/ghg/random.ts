const GOLDEN_RATIO = 0x9e3779b9;

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** MurmurHash3's finaliser: one to one, so neighbouring seeds give unrelated, non-zero states. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * The xoshiro128** generator of Blackman and Vigna. Filed workbooks depend on its exact
 * stream, so it is written out here where no update of a package can change it.
 */
export class Random {
  private readonly state: Int32Array;
  private spareNormal = NaN;

  constructor(seed: number) {
    this.state = Int32Array.from([1, 2, 3, 4], (at) => scramble((seed + at * GOLDEN_RATIO) | 0));
  }

  /** Uniform between 0 and 1, never either. */
  uniform(): number {
    const { state } = this;
    const word = Math.imul(rotate(Math.imul(state[1], 5), 7), 9) >>> 0;
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return (word + 0.5) / 2 ** 32;
  }

  /** Standard normal, by Marsaglia's polar method, which gives two at a time. */
  normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const radius = x * x + y * y;
      if (radius >= 1) continue;
      const scale = Math.sqrt((-2 * Math.log(radius)) / radius);
      this.spareNormal = y * scale;
      return x * scale;
    }
  }
}
