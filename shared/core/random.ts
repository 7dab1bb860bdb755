/** xoshiro128** (Blackman and Vigna 2021). The stream depends on its keys alone: seed, case and index. */
export class Random {
  private readonly state = new Uint32Array(4);

  constructor(...keys: (number | string)[]) {
    const text = JSON.stringify(keys);
    for (let word = 0; word < 4; word++) {
      let hash = avalanche(0x9e3779b9 * (word + 1));
      for (let i = 0; i < text.length; i++) hash = avalanche(hash + text.charCodeAt(i));
      this.state[word] = hash;
    }
  }

  /** Uniform on the open interval (low, high). */
  uniform(low = 0, high = 1): number {
    return low + ((high - low) * (this.nextWord() + 0.5)) / 2 ** 32;
  }

  /** One of 0 to count − 1. */
  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  normal(mean = 0, sd = 1): number {
    return mean + sd * Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  private nextWord(): number {
    const s = this.state;
    const word = Math.imul(rotateLeft(Math.imul(s[1], 5), 7), 9);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotateLeft(s[3], 11);
    return word >>> 0;
  }
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function avalanche(value: number): number {
  let word = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}
