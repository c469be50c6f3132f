import { isOptic, type AnyOptic, type Fold } from '@optics/core';
import { transform } from 'sucrase';
import type { Marker } from '../../../ui/editor.js';
import { isContainer } from '../data/values.js';
import { MODULES } from './modules.js';
import { tracedCore, type Use } from './traced-core.js';

const SCRIPT_NAME = 'playground-code.js';

// V8 keeps ten frames, and the user's line may lie further than that above an optic's error.
Object.assign(Error, { stackTraceLimit: 200 });

export interface Evaluation {
  readonly value: unknown;
  /** The optics that ran on the data itself. */
  readonly optics: ReadonlySet<AnyOptic>;
  /** Whether the value is a changed copy of the data. */
  readonly wrote: boolean;
}

/** Runs TypeScript with `data` and the package in scope, and gives its last expression. */
export async function evaluate(code: string, data: unknown): Promise<Evaluation> {
  const optics = new Set<AnyOptic>();
  let last: Use | undefined;
  const core = tracedCore((use) => {
    if (Object.is(use.source, data)) optics.add(use.optic);
    last = use;
  });
  const modules = new Map(Object.entries({ '@optics/core': core, ...MODULES }));
  const require = (name: string): unknown => {
    if (modules.has(name)) return modules.get(name);
    const known = [...modules.keys()].join(', ');
    throw new Error(`The playground cannot import ${name}. It has ${known}.`);
  };

  // `void 0` keeps the added "use strict" from being the last expression.
  const script = transform(`void 0;${code}`, {
    transforms: ['typescript', 'imports'],
    disableESTransforms: true,
  }).code;
  const scope = {
    ...core,
    data,
    require,
    exports: {},
    $script: `${script}\n//# sourceURL=${SCRIPT_NAME}`,
  };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the user's code is the point
  const run = new Function(...Object.keys(scope), 'return eval($script)') as (
    ...args: unknown[]
  ) => unknown;

  let value = await run(...Object.values(scope));
  // Code that ends in a bare optic or an updater is applied to the data.
  if (isOptic(value)) value = (value as Fold<unknown, unknown>).getAll(data);
  else if (typeof value === 'function')
    value = await (value as (source: unknown) => unknown)(data);
  return {
    value,
    optics,
    wrote:
      (last?.written !== undefined && Object.is(last.written[0], value)) ||
      sharesAPart(value, data),
  };
}

/** Only core's writes are traced. One by a store or a patch is known by what it left in place. */
function sharesAPart(value: unknown, data: unknown): boolean {
  if (value === data || !isContainer(value) || !isContainer(data)) return false;
  return Object.entries(data).some(
    ([key, part]) => isContainer(part) && Reflect.get(value, key) === part,
  );
}

/** What went wrong in the user's code, with the line if the error knows it. */
export function markerFor(error: unknown): Marker {
  if (!(error instanceof Error))
    return { message: `The code threw ${String(error)}` };
  const parsedAt = (error as { loc?: { line: number } }).loc?.line;
  const line =
    parsedAt ?? Number(error.stack?.split(`${SCRIPT_NAME}:`)[1]?.split(':')[0]);
  const message = `${error.name}: ${parsedAt ? error.message.replace(/ \(\d+:\d+\)$/, '') : error.message}`;
  return line ? { message, line } : { message };
}
