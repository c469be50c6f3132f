const refuseChange = (): never => {
  throw new TypeError('a frozen collection was changed');
};

/** Freezes a value and all that it holds. Maps and Sets, which freezing leaves open, throw too. */
export function deepFreeze<T>(root: T): T {
  const waiting: unknown[] = [root];
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (typeof value !== 'object' || value === null || Object.isFrozen(value)) continue;
    for (const key of Reflect.ownKeys(value)) waiting.push(Reflect.get(value, key));
    if (value instanceof Map || value instanceof Set) {
      waiting.push(...(value as Set<unknown>).values());
      for (const method of ['set', 'add', 'delete', 'clear']) {
        if (method in value) Object.defineProperty(value, method, { value: refuseChange });
      }
    }
    Object.freeze(value);
  }
  return root;
}
