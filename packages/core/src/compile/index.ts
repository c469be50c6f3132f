import { fromSteps } from '../optic/runtime-optic.js';
import { requireOptic } from '../errors/require-optic.js';
import type { AnyOptic } from '../types/any-optic.js';
import { generate } from './generate.js';

/**
 * The same optic, with `get`, `preview`, `getAll`, `set` and `modify` as generated code. Compile once,
 * outside the hot path; an optic made from the result is an ordinary one again. Where generating code
 * is forbidden, as under a strict Content Security Policy, the result works at the usual speed.
 *
 * @example
 * import { compile } from '@optics/core/compile';
 * const depth = compile(optic<{ probe: { metres: number } }>().focus('probe.metres'));
 * depth.modify((metres) => metres + 1, { probe: { metres: 8 } }); // => { probe: { metres: 9 } }
 */
export function compile<Given extends AnyOptic>(optic: Given): Given {
  const steps = requireOptic('compile', optic);
  const compiled: Given = fromSteps(steps);
  for (const [name, value] of Object.entries(generate(steps))) {
    Object.defineProperty(compiled, name, { value });
  }
  return compiled;
}
