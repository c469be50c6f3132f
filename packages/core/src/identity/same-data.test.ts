import { expect, test } from 'vitest';
import { sameData } from './same-data.js';

/** An object that leads back to itself. It stops a walk that would never end. */
function ring(label) {
  let reads = 0;
  return {
    label,
    get next() {
      if (reads++ > 100) throw new Error('read without end');
      return this;
    },
  };
}

test('sameData compares one cyclic object with two copies of it', () => {
  const shared = ring('a');
  expect(sameData([shared, shared], [ring('a'), ring('a')])).toBe(true);
  expect(sameData([shared, shared], [ring('a'), ring('b')])).toBe(false);
});

test('a getter that gives another function tells two instances apart', () => {
  const handlers = new WeakMap();
  class Bell {
    name = 'fog';
    get onRing() {
      return handlers.get(this);
    }
  }
  const bell = (onRing) => {
    const it = new Bell();
    handlers.set(it, onRing);
    return it;
  };
  expect(sameData(bell(parseInt), bell(parseInt))).toBe(true);
  expect(sameData(bell(parseInt), bell(parseFloat))).toBe(false);
});
