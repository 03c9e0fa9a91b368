/** One contender's result. More is better. */
export interface Score {
  name: string;
  value: number;
}

/** A peer's result, and the least ratio of ours to it that we have promised. */
export interface PeerScore extends Score {
  target?: number;
  /** The ratio that we tune toward. Falling short of it fails nothing. */
  goal?: number;
}

/** One job, done by us and by our peers in the same run. */
export interface Comparison {
  /** Short enough to label a chart's bar, such as "Records, 20 MB". */
  title: string;
  /** A rate, such as "MB/s". */
  unit: string;
  ours: Score;
  peers: PeerScore[];
}

/** A measured figure that has no peer, such as the peak heap. */
export interface Reading {
  title: string;
  /** With its unit. */
  value: string;
  /** Whether it is within the bound that the title states. */
  holds: boolean;
}

/** The benchmarks of one topic. Running them throws if the contenders' results differ. */
export interface Suite {
  /** The argument of `pnpm bench` that selects it. */
  name: string;
  title: string;
  run(): Promise<{ comparisons: Comparison[]; readings?: Reading[] }>;
}
