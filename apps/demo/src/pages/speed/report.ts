/** What the worker says as it goes. */
export interface Report {
  /** From 0 to 1. */
  readonly progress: number;
  /** Nanoseconds by contender, for each workload that is done. */
  readonly results: readonly {
    readonly title: string;
    readonly times: readonly {
      readonly name: string;
      readonly text: string;
      readonly nanoseconds: number;
      readonly ours: boolean;
    }[];
  }[];
}
