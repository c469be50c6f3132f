import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromPath, locate, modifyAsync } from '../src/index.js';
import { containerOf, portrait } from './support/data.js';
import { DELETE, modelGetAll, modelModify } from './support/model.js';
import { PATHS } from './support/paths.js';
import { kindOf, scenarios } from './support/scenarios.js';

const RUNS = 2000;

// After `pick` the focus must stay an object.
const endsInPick = (steps) =>
  steps.findLast(([name]) => !['when', 'narrow', 'defined', 'orElse'].includes(name))?.[0] ===
  'pick';

const CHANGES = [
  (value) => value,
  (value) => (typeof value === 'number' ? value + 1 : value),
  (value) => ({ a: value }),
  () => undefined,
  () => 1,
];
describe.each(PATHS)('%s optics agree with a naive model', (_, prepare) => {
  const anyScenario = scenarios({ lawful: false, prepare });
  const writes = fc
    .tuple(anyScenario, fc.constantFrom(...CHANGES))
    .map(([scenario, change]) => ({ ...scenario, change }))
    .filter(({ steps, change }) => !endsInPick(steps) || CHANGES.indexOf(change) < 3);

  test('the scenarios use every step, and mostly reach a focus', () => {
    const sample = fc.sample(anyScenario, { seed: 1, numRuns: RUNS });
    expect(new Set(sample.flatMap(({ steps }) => steps.map(([name]) => name))).size).toBe(13);
    const reaching = sample.filter(({ steps, source }) => modelGetAll(steps, source).length > 0);
    expect(reaching.length).toBeGreaterThan(RUNS / 2);
  });

  test('on reads', () => {
    forAll(
      anyScenario,
      ({ source, steps, subject }) => {
        const expected = modelGetAll(steps, source);
        const same = (actual, wanted) =>
          expect(portrait(actual, source)).toEqual(portrait(wanted, source));
        same(subject.getAll(source), expected);
        same(subject.preview(source), expected[0]);
        same(
          locate(subject, source).map(([, value]) => value),
          expected,
        );
        if (kindOf(steps) === 'Lens') same(subject.get(source), expected[0]);
        if (kindOf(steps) !== 'Traversal') {
          expect(subject.tryGet(source).ok).toBe(expected.length === 1);
          same(subject.tryGet(source).value, expected[0]);
        }
      },
      RUNS,
    );
  });

  test('on writes, down to which nodes are shared', () => {
    forAll(
      writes,
      ({ source, steps, subject, change }) => {
        expect(portrait(subject.modify(change, source), source)).toEqual(
          portrait(modelModify(steps, change, source), source),
        );
      },
      RUNS,
    );
  });

  test('on removal', () => {
    const removes = ({ steps }) =>
      ['prop', 'at', 'entry', 'each', 'filter', 'find', 'findBy'].includes(
        steps.findLast(([name]) => !['when', 'narrow', 'defined'].includes(name))?.[0],
      );
    forAll(
      anyScenario,
      (scenario) => {
        const { source, steps, subject } = scenario;
        if (!removes(scenario)) expect(() => subject.remove(source)).toThrow('has no remove');
        else {
          expect(portrait(subject.remove(source), source)).toEqual(
            portrait(
              modelModify(steps, () => DELETE, source),
              source,
            ),
          );
        }
      },
      RUNS,
    );
  });

  test('on async writes', async () => {
    for (const { source, steps, subject, change } of fc.sample(writes, { seed: 1, numRuns: 500 })) {
      const result = await modifyAsync(subject, async (value) => change(value), source);
      expect(portrait(result, source)).toEqual(
        portrait(modelModify(steps, change, source), source),
      );
    }
  });
});

test('the paths from locate lead to their values', () => {
  forAll(scenarios({ lawful: true }), ({ source, subject }) => {
    for (const [path, value] of locate(subject, source)) {
      const throughSet = path.some((_, end) => {
        const reachable = path.slice(0, end).every((key) => key != null);
        return !reachable || containerOf(fromPath(path.slice(0, end)).get(source)) === 'set';
      });
      if (!throughSet) expect(fromPath(path).get(source)).toBe(value);
    }
  });
});
