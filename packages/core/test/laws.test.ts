import { deepFreeze, forAll } from '@optics/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  descendants,
  err,
  fallibleIso,
  fromPath,
  iso,
  keys,
  ok,
  optic,
  partsOf,
  setter,
} from '../src/index.js';
import { anyData, containerOf, portrait } from './support/data.js';
import { PATHS } from './support/paths.js';
import { kindOf, scenarios } from './support/scenarios.js';

const expectAlike = (actual, expected) => expect(portrait(actual)).toEqual(portrait(expected));

// New objects, so that members of a Set never merge.
const first = (value) => ({ first: value });
const second = (value) => [value];

describe.each(PATHS)('%s', (_, prepare) => {
  const ofKind = (...kinds) =>
    scenarios({ lawful: true, prepare }).filter(({ steps }) => kinds.includes(kindOf(steps)));
  const anyKind = ofKind('Lens', 'Prism', 'Traversal');

  describe('Lens', () => {
    test('get(set(a, s)) = a', () => {
      forAll(fc.tuple(ofKind('Lens'), anyData), ([{ subject, source }, value]) => {
        expect(subject.get(subject.set(value, source))).toBe(value);
      });
    });

    test('set(get(s), s) = s', () => {
      forAll(ofKind('Lens'), ({ subject, source }) => {
        expect(subject.set(subject.get(source), source)).toBe(source);
      });
    });

    test('set(b, set(a, s)) = set(b, s)', () => {
      forAll(ofKind('Lens'), ({ subject, source }) => {
        expectAlike(subject.set('b', subject.set('a', source)), subject.set('b', source));
      });
    });

    test('hold through reshape', () => {
      forAll(ofKind('Lens'), ({ subject, source }) => {
        const pair = deepFreeze({ left: source, right: source });
        const side = (name) => optic().prop(name).compose(subject);
        const both = prepare(optic().reshape({ x: side('left'), y: side('right') }));
        expect(both.set({ ...both.get(pair) }, pair)).toBe(pair);
        expect(both.get(both.set({ x: 'x', y: 'y' }, pair))).toEqual({ x: 'x', y: 'y' });
      });
    });
  });

  describe('partsOf', () => {
    test('is a lens on what its traversal reads', () => {
      forAll(anyKind, ({ subject, source }) => {
        const parts = prepare(partsOf(subject));
        const foci = parts.get(source);
        const [a, b] = [foci.map(first), foci.map(second)];
        expectAlike(foci, subject.getAll(source));
        expect(parts.set(foci, source)).toBe(source);
        expectAlike(parts.get(parts.set(a, source)), a);
        expectAlike(parts.set(b, parts.set(a, source)), parts.set(b, source));
      });
    });
  });

  describe('keys', () => {
    const names = prepare(keys());
    const keyed = anyData
      .map(({ a }) => a)
      .filter((a) => ['record', 'map'].includes(containerOf(a)));
    const [prefixed, doubled] = [(key) => `my ${key}`, (key) => key + key];

    test('is a traversal for functions that keep keys apart', () => {
      forAll(keyed, (source) => {
        expect(names.modify((key) => key, source)).toBe(source);
        expect(names.getAll(names.modify(prefixed, source))).toEqual(
          names.getAll(source).map(prefixed),
        );
        expectAlike(
          names.modify(doubled, names.modify(prefixed, source)),
          names.modify((key) => doubled(prefixed(key)), source),
        );
      });
    });
  });

  describe('Prism', () => {
    test('a present focus obeys the lens laws, and an absent one takes no write', () => {
      forAll(ofKind('Prism'), ({ subject, source }) => {
        const read = subject.tryGet(source);
        if (!read.ok) return expect(subject.set('a', source)).toBe(source);
        expect(subject.set(read.value, source)).toBe(source);
        expect(subject.tryGet(subject.set('a', source))).toEqual(ok('a'));
        expectAlike(subject.set('b', subject.set('a', source)), subject.set('b', source));
      });
    });
  });

  describe('Traversal', () => {
    test('modify(identity, s) = s', () => {
      forAll(anyKind, ({ subject, source }) => {
        expect(subject.modify((value) => value, source)).toBe(source);
      });
    });

    test('modify(g, modify(f, s)) = modify(g after f, s)', () => {
      forAll(anyKind, ({ subject, source }) => {
        expectAlike(
          subject.modify(second, subject.modify(first, source)),
          subject.modify((value) => second(first(value)), source),
        );
      });
    });

    test('getAll(modify(f, s)) = getAll(s).map(f)', () => {
      forAll(anyKind, ({ subject, source }) => {
        expectAlike(
          subject.getAll(subject.modify(first, source)),
          subject.getAll(source).map(first),
        );
      });
    });

    test('hold for the leaves of descendants', () => {
      const children = optic()
        .narrow((value) => ['array', 'record', 'map'].includes(containerOf(value)))
        .each();
      const numbers = prepare(descendants(children).narrow((value) => typeof value === 'number'));
      const next = (n) => n + 1;
      forAll(anyData, (source) => {
        expect(descendants(children).modify((value) => value, source)).toBe(source);
        expect(numbers.getAll(numbers.modify(next, source))).toEqual(
          numbers.getAll(source).map(next),
        );
      });
    });
  });

  describe('Getter, PartialGetter and Fold', () => {
    test('to(f) reads f of each focus', () => {
      forAll(anyKind, ({ subject, source, steps }) => {
        const derived = prepare(subject.to(first));
        const expected = subject.getAll(source).map(first);
        expectAlike(derived.getAll(source), expected);
        expectAlike(derived.preview(source), expected[0]);
        if (kindOf(steps) === 'Lens') expectAlike(derived.get(source), expected[0]);
        if (kindOf(steps) === 'Prism') expect(derived.tryGet(source).ok).toBe(expected.length > 0);
      });
    });
  });

  describe('Setter', () => {
    test('set(b, set(a, s)) = set(b, s)', () => {
      forAll(anyKind, ({ subject, source }) => {
        const boxing = prepare(subject.compose(setter(first)));
        expectAlike(boxing.set('b', boxing.set('a', source)), boxing.set('b', source));
        expectAlike(
          boxing.set('b', source),
          subject.modify(() => first('b'), source),
        );
      });
    });
  });

  describe('Iso and FallibleIso', () => {
    const shift = iso(
      (n) => n + 3,
      (n) => n - 3,
    );
    const flip = iso(
      (n) => 1 - n,
      (n) => 1 - n,
    );
    const halve = fallibleIso(
      (n) => (n % 2 ? err('odd') : ok(n / 2)),
      (n) => ok(n * 2),
    );
    const triple = fallibleIso(
      (n) => ok(n * 3),
      (n) => (n % 3 ? err('no third') : ok(n / 3)),
    );
    const chains = (...links) =>
      fc.tuple(
        fc
          .array(fc.constantFrom(...links))
          .map((all) => prepare(all.reduce((a, b) => a.compose(b), optic()))),
        fc.integer({ min: -999, max: 999 }),
      );

    test('get and reverseGet undo each other', () => {
      forAll(chains(shift, flip), ([subject, n]) => {
        expect(subject.reverseGet(subject.get(n))).toBe(n);
        expect(subject.get(subject.reverseGet(n))).toBe(n);
        expect(subject.set(n, 0)).toBe(subject.reverseGet(n));
      });
    });

    test('whatever succeeds one way succeeds back', () => {
      forAll(chains(shift, flip, halve, triple), ([subject, n]) => {
        const there = subject.tryGet(n);
        if (there.ok) expect(subject.tryReverseGet(there.value)).toEqual(ok(n));
        const back = subject.tryReverseGet(n);
        if (back.ok) expect(subject.tryGet(back.value)).toEqual(ok(n));
      });
    });
  });
});

describe('steps that bend a law keep it under a condition', () => {
  const maybe = fc.constantFrom(null, undefined, 0, 'p');

  test('orElse: set(get(s), s) = s only if a value is stored; get(set(a, s)) = a unless a is nullish', () => {
    const subject = optic().prop('v').orElse('spare');
    forAll(fc.tuple(maybe, maybe), ([v, value]) => {
      const source = deepFreeze({ v });
      expect(subject.set(subject.get(source), source) === source).toBe(v != null);
      expect(subject.get(subject.set(value, source)) === value).toBe(value != null);
    });
  });

  test('atOrElse: get(set(a, s)) = a only in range', () => {
    forAll(fc.tuple(fc.array(fc.nat()), fc.nat(9)), ([list, index]) => {
      const subject = optic().atOrElse(index, -1);
      expect(subject.get(subject.set('a', deepFreeze(list))) === 'a').toBe(index < list.length);
    });
  });

  test('prop and fromPath: set(get(s), s) = s only if the key exists', () => {
    forAll(fc.constantFrom({}, { v: undefined }, { v: 1 }), (source) => {
      for (const subject of [optic().prop('v'), fromPath(['v'])]) {
        expect(subject.set(subject.get(source), source) === source).toBe('v' in source);
      }
    });
  });

  test('a test: the written value is read back only if it still passes', () => {
    const even = optic().when((n) => n % 2 === 0);
    forAll(fc.nat(), (n) => {
      expect(even.preview(even.set(n, 2)) === n).toBe(n % 2 === 0);
    });
  });
});
