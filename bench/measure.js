const ROUNDS = Number(process.env.ROUNDS ?? 41);
const SLICE_MS = 25;

// Reused, since allocating and collecting buffers costs every contender the same and varies widely between rounds.
const bytes = Buffer.allocUnsafe(64 * 2 ** 20);

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Microseconds for one call, from data to UTF-8 bytes: a string that nobody reads is never flattened. */
function time(work, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) bytes.write(work(call));
  return ((performance.now() - start) * 1000) / calls;
}

/**
 * Times each piece of work in turn, round after round, starting with another each round.
 * A ratio is the median of the ratios within the rounds, so a slow spell of the machine affects both sides.
 */
export function race(contenders, rounds = ROUNDS) {
  const entries = Object.entries(contenders).map(([name, work]) => {
    let calls = 0;
    for (const end = performance.now() + 400; performance.now() < end; calls++) time(work, 1);
    return { name, work, calls: Math.ceil((calls * SLICE_MS) / 400), times: [] };
  });
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const entry = entries[(round + turn) % entries.length];
      entry.times.push(time(entry.work, entry.calls));
    }
  }
  const times = Object.fromEntries(entries.map(({ name, times }) => [name, times]));
  return {
    time: (name) => median(times[name]),
    ratio: (name, other) => median(times[name].map((value, round) => value / times[other][round])),
  };
}

/** Prints a figure beside its target. */
export function report(what, figure, { atLeast, atMost, unit = "x" } = {}) {
  const met = figure >= (atLeast ?? -Infinity) && figure <= (atMost ?? Infinity);
  const target = atLeast === undefined ? atMost !== undefined && `at most ${atMost}` : `at least ${atLeast}`;
  console.log(
    `  ${what.padEnd(56)}${figure.toFixed(2).padStart(9)} ${unit.padEnd(4)}${target ? `${target}: ${met ? "met" : "MISSED"}` : ""}`,
  );
}
