import { onTestFinished } from 'vitest';

const COUNTED = [
  [Map.prototype, ['get', 'set', 'has']],
  [WeakMap.prototype, ['get', 'set', 'has']],
  [Set.prototype, ['add', 'has']],
  [Object, ['is', 'hasOwn']],
  // Spreading and `for…of`, element by element.
  ...[[], new Set(), new Map()].map((it) => [
    Object.getPrototypeOf(it[Symbol.iterator]()),
    ['next'],
  ]),
];

/**
 * Counts calls of the built-ins that any walk over rows, places or tasks has to make, until the
 * function that it gives is called.
 */
export function startCounting() {
  let work = 0;
  const originals = COUNTED.flatMap(([owner, names]) =>
    names.map((name) => ({ owner, name, original: owner[name] })),
  );
  originals.forEach(({ owner, name, original }) => {
    owner[name] = function () {
      work++;
      // eslint-disable-next-line prefer-rest-params -- a spread would call what is being counted
      return Reflect.apply(original, this, arguments);
    };
  });
  const stop = () => {
    originals.forEach(({ owner, name, original }) => (owner[name] = original));
    return work;
  };
  onTestFinished(stop);
  return stop;
}

export async function workOf(run) {
  const stop = startCounting();
  await run();
  return stop();
}
