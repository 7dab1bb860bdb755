export interface Settings {
  /** How many solvers may run at once. */
  concurrency: number;
  /** The same for the queue of small jobs, where it has a number of its own. */
  smallJobConcurrency?: number;
  /** A job is spread over this many shards for each solver, as far as `shardSeconds` allows. */
  shardsPerSolver: number;
  /** The shortest shard worth a message, and the longest allowed, in estimated seconds. */
  shardSeconds: readonly [number, number];
  /** Realizations in a shard. It overrides the sizing above. */
  shardSize?: number;
  /** A job of no more work than this goes to the queue for small jobs. */
  smallJobSeconds: number;
  /** A survey whose single realization would take longer is refused. */
  longestRealizationSeconds?: number;
  /** The memory that planning may use. A survey known to need more is refused. */
  plannerBytes?: number;
  /** The same for one realization. */
  solverBytes?: number;
  /** US dollars. A dearer job waits for confirmation. */
  costCap?: number;
}

/** One full vCPU. */
export const SOLVER_MEGABYTES = 1769;

/** For planning and combining. It is the most that a new account may ask for. */
export const PLANNER_MEGABYTES = 3008;

/** What Node and the handlers take before a study starts. */
const RUNTIME_MEGABYTES = 108;

/** Lambda's longest run. */
export const TIME_LIMIT_SECONDS = 900;

export function cloudSettings(concurrency: number, costCap: number, smallJobConcurrency?: number): Settings {
  return {
    concurrency,
    smallJobConcurrency,
    costCap,
    shardsPerSolver: 2,
    // A shard still ends in time where its estimate is fifteen times too low.
    shardSeconds: [0.5, TIME_LIMIT_SECONDS / 15],
    smallJobSeconds: 600,
    longestRealizationSeconds: TIME_LIMIT_SECONDS / 2,
    plannerBytes: (PLANNER_MEGABYTES - RUNTIME_MEGABYTES) * 1e6,
    solverBytes: (SOLVER_MEGABYTES - RUNTIME_MEGABYTES) * 1e6,
  };
}

/** Short shards keep every core busy to the end, and lose little when the server is stopped. */
export function embeddedSettings(workers: number): Settings {
  return { concurrency: workers, shardsPerSolver: 24, shardSeconds: [0.1, 2], smallJobSeconds: 15 };
}
