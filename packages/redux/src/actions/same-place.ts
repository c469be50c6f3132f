import type { Target } from './format.js';

/** The steps of a saved optic whose first argument is a key. */
export const KEYED_STEPS: ReadonlySet<string> = new Set(['prop', 'key', 'at', 'atOrElse', 'entry']);

/** The steps that stay at the place where they are. */
const STAYING_STEPS: ReadonlySet<string> = new Set(['orElse', 'defined', 'narrow']);

/**
 * A text that is the same for all spellings of a place. That of a place inside it begins with it.
 * The target may come from any action, so it is not trusted.
 */
export function placeIdOf({ path, optic }: Partial<Record<keyof Target, unknown>>): string {
  const steps = optic === undefined ? [] : (optic as { steps?: unknown } | null)?.steps;
  if (!Array.isArray(path) || !Array.isArray(steps) || !steps.every(Array.isArray)) return 'none';
  const parts = steps
    .filter(([name]) => !STAYING_STEPS.has(name as string))
    .map((step): unknown => (KEYED_STEPS.has(step[0] as string) ? step[1] : step));
  return [...(path as unknown[]), ...parts]
    .map((part) => `${JSON.stringify(typeof part === 'number' ? String(part) : part)}/`)
    .join('');
}
