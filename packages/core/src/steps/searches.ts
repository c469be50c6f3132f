// Steps that search the elements of an array, record, Map or Set.
import { updateElements, visitElements } from '../data/elements.js';
import { PRISM, SELECTS, TRAVERSAL } from '../engine/flags.js';
import { behaviour, NONE, type Behaviour, type Visit, type Visitor } from '../engine/step.js';
import { callable } from '../errors/refuse.js';
import { hasValue } from './tests.js';

const search = (flags: number, visit: Visit): Behaviour => ({
  ...behaviour(flags, NONE, (source) => {
    let found: unknown = NONE;
    visit(source, (value) => (found = value));
    return found;
  }),
  visit,
  update: (source, change) => updateElements(source, visit, change),
});

export const each = (): Behaviour => search(TRAVERSAL | SELECTS, visitElements);

export const filter = (test: Visitor): Behaviour => {
  callable(test, 'filter');
  return search(TRAVERSAL | SELECTS, (source, visitor) =>
    visitElements(source, (value, key) => test(value, key) && visitor(value, key)),
  );
};

export function find(test: Visitor): Behaviour {
  callable(test, 'find');
  return search(PRISM | SELECTS, (source, visitor) =>
    visitElements(source, (value, key) => test(value, key) && (visitor(value, key) || true)),
  );
}

export const findBy = (key: unknown, value: unknown): Behaviour => find(hasValue(key, value));
