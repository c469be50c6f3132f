// The source text for each step. It is built from this file and step numbers alone: keys, values and
// callbacks come in as the constants `k0`, `v0` and so on, so no user text can enter it.
// A fast path takes only plain objects and arrays. Everything else goes to `other`, the engine.
import { ERASES } from '../engine/flags.js';
import type { Step } from '../engine/step.js';

/** `next(x)` is the call that goes on with `x`, and `other` the call that hands this step over. */
interface Names {
  readonly key: string;
  readonly value: string;
  readonly next: (focus: string) => string;
  readonly other: string;
}

interface Template {
  readonly read: (names: Names) => string;
  readonly write: (names: Names) => string;
}

const isObject = (x: string): string => `typeof ${x} === 'object' && ${x} !== null`;

/** `Object.is`, written out because the call is not always inlined. */
const same = (a: string, b: string): string =>
  `(${a} === ${b} ? ${a} !== 0 || 1 / ${a} === 1 / ${b} : ${a} !== ${a} && ${b} !== ${b})`;

// Each loads a property first. The engine then knows the object's shape, and the test is free.
const PLAIN_OBJECT = 's[tag] === undefined && protoOf(s) === objectProto';
const PLAIN_ARRAY = 'isArray(s) && s[tag] === undefined && protoOf(s) === arrayProto';

const UNLESS_UNCHANGED = `if (${same('a', 'b')}) return s; if (b === NONE) return NONE;`;

const field = (erases: boolean): Template => {
  const load = ({ key, other }: Names): string =>
    `if (!(${isObject('s')} && ${PLAIN_OBJECT})) return ${other};
     const a = s[${key}];
     if (a === undefined) return ${other};`;
  return {
    read: (names) => `${load(names)} return ${names.next('a')};`,
    write: (names) =>
      `${load(names)}
       const b = ${names.next('a')};
       ${UNLESS_UNCHANGED}
       ${erases ? `if (b === undefined) return put(s, ${names.key}, REMOVE);` : ''}
       const copy = { ...s }; copy[${names.key}] = b; return copy;`,
  };
};

const replaceElement = ({ next }: Names): string =>
  `const b = ${next('a')}; ${UNLESS_UNCHANGED} const copy = openDraft(s, ARRAY); copy[i] = b; return copy;`;

const byIndex = (fromEnd: boolean): Template => {
  const load = ({ key, other }: Names): string =>
    `if (!(${PLAIN_ARRAY})) return ${other};
     const i = ${key}${fromEnd ? ' + s.length' : ''}, a = s[i];
     if (a === undefined) return ${other};`;
  return {
    read: (names) => `${load(names)} return ${names.next('a')};`,
    write: (names) => `${load(names)} ${replaceElement(names)}`,
  };
};

const EACH_ELEMENT =
  'for (let i = 0, n = s.length; i < n; i++) { const a = s[i]; if (a === undefined && !(i in s)) continue;';

type Test = (names: Names) => string;

const first = (test: Test): Template => {
  const search = (names: Names, found: string, none: string): string =>
    `if (!(${PLAIN_ARRAY})) return ${names.other};
     ${EACH_ELEMENT} if (${test(names)}) { ${found} } }
     return ${none};`;
  return {
    read: (names) => search(names, `return ${names.next('a')};`, 'undefined'),
    write: (names) => search(names, replaceElement(names), 'NONE'),
  };
};

const every = (test: Test): Template => ({
  read: (names) =>
    `if (!(${PLAIN_ARRAY})) return ${names.other};
     ${EACH_ELEMENT} if (${test(names)} && ${names.next('a')}) return true; }
     return false;`,
  write: (names) =>
    `if (!(${PLAIN_ARRAY})) return ${names.other};
     let copy, reached = false;
     ${EACH_ELEMENT}
       if (!(${test(names)})) continue;
       const b = ${names.next('a')};
       if (b === NONE) continue;
       reached = true;
       if (!${same('a', 'b')}) (copy ??= openDraft(s, ARRAY))[i] = b;
     }
     return copy ?? (reached ? s : NONE);`,
});

const passing = (test: Test): Template => ({
  read: (names) => `const a = s; return ${test(names)} ? ${names.next('a')} : undefined;`,
  write: (names) => `const a = s; return ${test(names)} ? ${names.next('a')} : NONE;`,
});

const withFallback = ({ key, next }: Names): string => `return ${next(`s ?? ${key}`)};`;

const HANDED_OVER: Template = {
  read: ({ other }) => `return ${other};`,
  write: ({ other }) => `return ${other};`,
};

const hasValue: Test = ({ key, value }) =>
  `(${isObject('a')} || typeof a === 'function') && is(a[${key}], ${value})`;

export function templateFor({ name, args, flags }: Step): Template {
  const [key] = args;
  // A name that every object inherits needs the engine's test for an own key.
  const isName = (typeof key === 'string' || typeof key === 'symbol') && !(key in Object.prototype);
  switch (name) {
    case 'prop':
    case 'key':
    case 'at':
    case 'entry':
    case 'atOrElse':
      if (isName) return field(Boolean(flags & ERASES));
      if (!Number.isInteger(key) || flags & ERASES) return HANDED_OVER;
      return (key as number) >= 0
        ? byIndex(false)
        : name === 'prop' || name === 'key'
          ? HANDED_OVER
          : byIndex(true);
    case 'each':
      return every(() => 'true');
    case 'filter':
      return every((names) => `${names.key}(a, i)`);
    case 'find':
      return first((names) => `${names.key}(a, i)`);
    case 'findBy':
      return isName ? first(hasValue) : HANDED_OVER;
    case 'defined':
      return passing(() => 'a !== undefined && a !== null');
    case 'when':
    case 'narrow':
      return args.length === 1
        ? passing((names) => `${names.key}(a)`)
        : isName
          ? passing(hasValue)
          : HANDED_OVER;
    case 'orElse':
      return { read: withFallback, write: withFallback };
    default:
      return HANDED_OVER;
  }
}
