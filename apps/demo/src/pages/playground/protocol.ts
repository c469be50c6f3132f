// What the page and its worker say to each other. The data stays in the worker: the page gets only
// the rows that it shows, however large the data is.
import type { Marker } from '../../ui/editor.js';

/** What a write did with a node. */
type Fate = 'copied' | 'shared' | 'new';

export interface Row {
  readonly id: number;
  readonly depth: number;
  readonly key: string;
  readonly text: string;
  /** A `gap` stands for siblings that are not shown yet. */
  readonly type: 'open' | 'closed' | 'gap' | 'string' | 'scalar';
  readonly focus?: 'here' | 'below' | undefined;
  readonly fate?: Fate | undefined;
}

export type TreeName = 'data' | 'result';

export interface Tree {
  readonly rows: readonly Row[];
  readonly summary: string;
}

export interface Outcome {
  readonly data?: Tree | undefined;
  readonly result?: Tree | undefined;
  readonly codeProblem?: Marker;
  readonly dataProblem?: Marker | undefined;
  readonly dataWarning?: string | undefined;
}

/** The worker answers each request once, in order. */
export interface Service {
  load(text: string): Outcome;
  run(code: string): Promise<Outcome>;
  toggle(tree: TreeName, id: number): Outcome;
}

export type Request = {
  [Name in keyof Service]: [name: Name, ...args: Parameters<Service[Name]>];
}[keyof Service];
