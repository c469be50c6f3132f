// The body of the function `(source, callback)` for each step. A template handles plain objects and
// arrays, and hands anything else over to the engine, as does a step that has no template.
import type { Step } from '../model/step.js';
import { isOrdinaryKey } from '../model/values.js';
import {
  changeFocus,
  forEachElement,
  isObject,
  isSame,
  replaceElement,
  requirePlainArray,
  requirePlainObject,
  type Names,
} from './snippets.js';

export interface Template {
  /** Gives what the next step gives, and something falsy where there is no focus. */
  readonly reading: (names: Names) => string;
  /** Gives what an `Update` does. */
  readonly writing: (names: Names) => string;
}

/** An expression that tests `focus`. */
type Test = (names: Names) => string;

const HANDED_OVER: Template = {
  reading: ({ handOver }) => `return ${handOver};`,
  writing: ({ handOver }) => `return ${handOver};`,
};

/** A named key of an object. */
function field(options: { removesUndefined: boolean; mayBeWide: boolean }): Template {
  const load = (names: Names): string => `
    ${requirePlainObject(names)}
    const focus = source[${names.first}];
    if (focus === undefined) return ${names.handOver};`;
  const removeUndefined = ({ first }: Names): string =>
    `if (value === undefined) return putEntry(source, ${first}, REMOVE);`;
  const copyFields = 'const copy = { ...source };';
  const copyRecord = `
    const keys = keysOf(source);
    const copy = keys.length > MAX_SPREAD_KEYS ? withPrototypeOf(source, copyWideRecord(source, keys)) : { ...source };`;
  return {
    reading: (names) => `${load(names)} return ${names.next('focus')};`,
    writing: (names) => `
      ${load(names)}
      ${changeFocus(names)}
      ${options.removesUndefined ? removeUndefined(names) : ''}
      ${options.mayBeWide ? copyRecord : copyFields}
      copy[${names.first}] = value;
      return copy;`,
  };
}

function element(countsFrom: 'start' | 'end'): Template {
  const load = (names: Names): string => `
    ${requirePlainArray(names)}
    const index = ${countsFrom === 'end' ? `source.length + ${names.first}` : names.first};
    const focus = source[index];
    if (focus === undefined) return ${names.handOver};`;
  return {
    reading: (names) => `${load(names)} return ${names.next('focus')};`,
    writing: (names) => `${load(names)} ${replaceElement(names)}`,
  };
}

function firstElement(test: Test): Template {
  const search = (names: Names, whenFound: string): string => `
    ${requirePlainArray(names)}
    ${forEachElement(`if (${test(names)}) { ${whenFound} }`)}`;
  return {
    reading: (names) => search(names, `return ${names.next('focus')};`),
    writing: (names) => `${search(names, replaceElement(names))} return NONE;`,
  };
}

function everyElement(test: Test): Template {
  const changeElement = (names: Names): string => `
    if (!(${test(names)})) continue;
    const value = ${names.next('focus', 'index')};
    if (value === NONE) continue;
    reached = true;
    if (${isSame('focus', 'value')}) continue;
    copy ??= copyPlainArray(source);
    copy[index] = value;`;
  return {
    reading: (names) => `
      ${requirePlainArray(names)}
      ${forEachElement(`if (${test(names)} && ${names.next('focus', 'index')}) return true;`)}`,
    writing: (names) => `
      ${requirePlainArray(names)}
      let copy;
      let reached = false;
      ${forEachElement(changeElement(names))}
      return copy ?? (reached ? source : NONE);`,
  };
}

function passing(test: Test): Template {
  const goOn = (names: Names, otherwise: string): string => `
    const focus = source;
    return ${test(names)} ? ${names.next('focus')} : ${otherwise};`;
  return { reading: (names) => goOn(names, 'undefined'), writing: (names) => goOn(names, 'NONE') };
}

const withFallback = ({ first, next }: Names): string => `return ${next(`source ?? ${first}`)};`;

const passesUsersTest: Test = ({ first }) => `${first}(focus)`;
const passesUsersElementTest: Test = ({ first }) => `${first}(focus, index)`;
const hasValue: Test = ({ first, second }) =>
  `(${isObject('focus')} || typeof focus === 'function') && is(focus[${first}], ${second})`;

/** A name that every object inherits needs the engine's test for an own key. */
const isOrdinaryName = (key: unknown): boolean =>
  (typeof key === 'string' || typeof key === 'symbol') && isOrdinaryKey(key);

function byKey(stepName: string, key: unknown): Template {
  if (isOrdinaryName(key)) {
    return field({ removesUndefined: stepName === 'entry', mayBeWide: stepName !== 'prop' });
  }
  if (typeof key !== 'number' || !Number.isInteger(key) || stepName === 'entry') return HANDED_OVER;
  if (key >= 0) return element('start');
  return stepName === 'at' || stepName === 'atOrElse' ? element('end') : HANDED_OVER;
}

export function templateFor({ name, args }: Step): Template {
  const [key] = args;
  switch (name) {
    case 'prop':
    case 'key':
    case 'at':
    case 'entry':
    case 'atOrElse':
      return byKey(name, key);
    case 'each':
      return everyElement(() => 'true');
    case 'filter':
      return everyElement(passesUsersElementTest);
    case 'find':
      return firstElement(passesUsersElementTest);
    case 'findBy':
      return isOrdinaryName(key) ? firstElement(hasValue) : HANDED_OVER;
    case 'defined':
      return passing(() => 'focus !== undefined && focus !== null');
    case 'when':
      return passing(passesUsersTest);
    case 'narrow':
      if (args.length === 1) return passing(passesUsersTest);
      return isOrdinaryName(key) ? passing(hasValue) : HANDED_OVER;
    case 'orElse':
      return { reading: withFallback, writing: withFallback };
    default:
      return HANDED_OVER;
  }
}
