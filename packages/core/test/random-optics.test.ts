import { forAll, forAllAsync, runsOf } from '@optics/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromPath, locate, modifyAsync, modifyWithPath, OpticError } from '../src/index.js';
import { containerOf, portrait } from './support/data.js';
import { DELETE, modelGetAll, modelModify, Refused } from './support/model.js';
import { PATHS } from './support/paths.js';
import { FITTING_CHANGES, kindOf, lastMoveOf, scenarios } from './support/scenarios.js';

const RUNS = 2000;

// After `pick` the focus must stay an object.
const endsInPick = (steps) => lastMoveOf(steps) === 'pick';

/** What a write gives, down to which nodes it shares with the source; or that it was refused. */
async function outcomeOf(write, source) {
  try {
    return portrait(await write(), source);
  } catch (error) {
    if (error instanceof Refused || error instanceof OpticError) return 'refused';
    throw error;
  }
}

async function expectToAgree(write, { source, steps, change }) {
  const expected = await outcomeOf(() => modelModify(steps, change, source), source);
  expect(await outcomeOf(write, source)).toEqual(expected);
}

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
    .tuple(anyScenario, fc.constantFrom(...CHANGES), fc.boolean())
    .map(([scenario, change, fits]) => ({
      ...scenario,
      change: (fits && FITTING_CHANGES[lastMoveOf(scenario.steps)]) || change,
    }))
    .filter(({ steps, change }) => !endsInPick(steps) || CHANGES.indexOf(change) < 3);

  test('the scenarios use every step, and mostly reach a focus', () => {
    const sample = fc.sample(anyScenario, { seed: 1, numRuns: RUNS });
    expect(new Set(sample.flatMap(({ steps }) => steps.map(([name]) => name))).size).toBe(16);
    const reaching = sample.filter(({ steps, source }) => modelGetAll(steps, source).length > 0);
    expect(reaching.length).toBeGreaterThan(RUNS / 2);
  });

  test('the model refuses few of the writes', async () => {
    const outcomes = await Promise.all(
      fc
        .sample(writes, { seed: 1, numRuns: RUNS })
        .map(({ steps, change, source }) => outcomeOf(() => modelModify(steps, change, source))),
    );
    const refused = outcomes.filter((outcome) => outcome === 'refused');
    expect(refused.length).toBeGreaterThan(0);
    expect(refused.length).toBeLessThan(RUNS / 10);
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

  test('on writes, down to which nodes are shared', () =>
    forAllAsync(
      writes,
      (write) => expectToAgree(() => write.subject.modify(write.change, write.source), write),
      RUNS,
    ));

  test('on writes with paths, which are those of locate', () =>
    forAllAsync(
      writes,
      async (write) => {
        const { subject, change, source } = write;
        await expectToAgree(() => modifyWithPath(subject, change, source), write);
        const seen = [];
        await outcomeOf(
          () => modifyWithPath(subject, (value, path) => (seen.push([path, value]), value), source),
          source,
        );
        expect(portrait(seen, source)).toEqual(portrait(locate(subject, source), source));
      },
      RUNS,
    ));

  test('on removal', async () => {
    const removes = ({ steps }) =>
      ['prop', 'at', 'entry', 'each', 'filter', 'find', 'findBy', 'keys', 'together'].includes(
        steps.findLast(([name]) => !['when', 'narrow', 'defined'].includes(name))?.[0],
      );
    await forAllAsync(
      anyScenario,
      async (scenario) => {
        const { source, subject } = scenario;
        if (!removes(scenario)) expect(() => subject.remove(source)).toThrow('has no remove');
        else
          await expectToAgree(() => subject.remove(source), { ...scenario, change: () => DELETE });
      },
      RUNS,
    );
  });

  test('on async writes', async () => {
    for (const write of fc.sample(writes, { seed: 1, numRuns: runsOf(500) })) {
      const { subject, change, source } = write;
      await expectToAgree(
        () => modifyAsync(subject, async (value) => change(value), source),
        write,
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
