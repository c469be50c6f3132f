/** With more than 15 digits, a number could differ from its text. */
const INDEX = /^(0|[1-9]\d{0,14})$/;

/** Makes `'0'` and `0` one key. Any other key stays as it is. */
export const digitsToIndex = <Key>(key: Key): Key | number =>
  typeof key === 'string' && INDEX.test(key) ? Number(key) : key;
