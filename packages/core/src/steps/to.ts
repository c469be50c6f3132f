import { requireFunction } from '../errors/refuse.js';
import { GETTER } from '../model/kinds.js';
import { COMPUTES } from '../model/roles.js';
import { updateNothing, type Read, type SingleStep } from '../model/step.js';

/** A derived value. */
export function to(derive: Read): SingleStep {
  requireFunction('to', derive);
  return {
    name: 'to',
    args: [derive],
    kind: GETTER,
    role: COMPUTES,
    read: (source) => derive(source),
    update: updateNothing,
  };
}
