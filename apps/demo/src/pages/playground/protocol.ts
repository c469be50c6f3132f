// What the page and its worker say to each other. The data stays in the worker: the page gets only
// the rows that it shows, however large the data is.
import type { Result } from '@optics/core';
import type { Marker } from '../../ui/editor.js';
import type { Key, NodePath } from './data/path-to.js';

/** What a write did with a node. */
type Fate = 'copied' | 'shared' | 'new';

export interface Row {
  readonly id: number;
  readonly depth: number;
  /** The key as it is shown, and as it is in the parent. */
  readonly key: string;
  readonly step?: Key | undefined;
  readonly text: string;
  /** A `gap` stands for siblings that are not shown yet. */
  readonly type: 'open' | 'closed' | 'gap' | 'string' | 'scalar';
  readonly focus?: 'here' | 'below' | undefined;
  readonly fate?: Fate | undefined;
}

export type TreeName = 'data' | 'result';

/** What the visitor has done to a node and below it. A node that is listed here is never in a gap. */
export interface Folds {
  open?: boolean;
  readonly below: Map<Key, Folds>;
}

export type FoldsByTree = Readonly<Record<TreeName, Folds>>;

export interface Tree {
  readonly rows: readonly Row[];
  readonly summary: string;
}

export interface Outcome {
  readonly data?: Tree | undefined;
  readonly result?: Tree | undefined;
  readonly codeProblem?: Marker;
  readonly dataProblem?: Marker | undefined;
  /** How the data was read, if it was not plain JSON. */
  readonly dataWarning?: string | undefined;
  /** Given when they have changed, for the page to pass on to the next worker. */
  readonly folds?: FoldsByTree;
}

/** The result itself, or the JSON Patch that turns the data into it. */
export type ResultForm = 'value' | 'patch';

/** The worker answers each request once, in order. */
export interface Service {
  load(text: string, folds?: FoldsByTree): Outcome;
  run(code: string): Promise<Outcome>;
  toggle(tree: TreeName, id: number): Outcome;
  /** Keeps the rows that the data's tree shows now, whatever the next run focuses on. */
  holdOpen(): Outcome;
  pathTo(keys: readonly Key[]): NodePath;
  /** The last result as JSON, cut off after `limit` characters. */
  print(form: ResultForm, limit: number): Result<string, string>;
}

export type Answer<Name extends keyof Service> = Awaited<ReturnType<Service[Name]>>;

export type Request = {
  [Name in keyof Service]: [name: Name, ...args: Parameters<Service[Name]>];
}[keyof Service];
