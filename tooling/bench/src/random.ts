const MODULUS = 2_147_483_647;

/** The Park-Miller generator: the same positive integers for the same seed. */
export function randomSequence(seed: number): () => number {
  return () => (seed = (seed * 48_271) % MODULUS);
}

/** Seeded integers from 0 up to a limit, which may be beyond 32 bits. */
export function randomIntegers(seed: number): (limit: number) => number {
  const next = randomSequence(seed);
  return (limit) => Math.floor((next() / MODULUS) * limit);
}
