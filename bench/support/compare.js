export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs each contender once a round, and gives its samples by name. A different one starts each round, so that
 * whatever else the machine is doing falls on all alike. Warm-up rounds are thrown away.
 */
export async function interleave(contenders, { rounds = 7, warmUp = 1 } = {}) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round += 1) {
    for (const turn of names.keys()) {
      const name = names[(round + turn) % names.length];
      const sample = await contenders[name]();
      if (round >= warmUp) samples[name].push(sample);
    }
  }
  return samples;
}

/** How many times better `ours` is than `baseline`, for costs: the median of the rounds' own ratios. */
export const ratioOf = (baseline, ours) => median(baseline.map((cost, round) => cost / ours[round]));
