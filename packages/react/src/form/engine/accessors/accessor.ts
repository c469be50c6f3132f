// The three ways in which a field can reach its value.
import { getByKeys, locateKeys, setByKeys } from '@optics/core/keys';
import { fail, own } from '@optics/internal';
import { keepWhileAlike } from '../../../keep-while-alike.js';
import type { Way } from '../../../way.js';
import { defaultAt, type Model } from '../model.js';
import { batch } from '../notes/notifier.js';
import { dropText, write, type WriteOptions } from '../operations/write.js';
import type { Keys } from '../values/paths.js';
import { nowhereIn, placeAt, type Place } from '../values/place.js';

/** The way from a field to its value. It is followed anew on each use, since rows move. */
export interface Access {
  readonly model: Model;
  /** The place that holds its notes. */
  readonly place: () => Place;
  /** The place that hears of every change that can concern it. */
  readonly watched: () => Place;
  /** The keys of its place. Their spelling says whether a missing parent becomes a list or a record. */
  readonly spelling?: () => Keys;
  /** The other fields that it is made of. */
  readonly members?: readonly Access[];
  readonly read: () => unknown;
  readonly readDefault: () => unknown;
  readonly write: (value: unknown, options?: WriteOptions) => void;
  readonly partAt: (key: unknown) => Access;
  /** The field in the same position of another form. */
  readonly inForm: (other: Model) => Access;
}

/** By keys from a place: from the root, or from a row, which it then follows. */
export function stored(model: Model, from: Place, keys: Keys = []): Access {
  const place = (): Place => placeAt(from, keys);
  const spelling = (): Keys => [...from.trail, ...keys];
  return {
    model,
    place,
    watched: place,
    spelling,
    read: () => place().fullValue,
    readDefault: () => defaultAt(model, place()),
    write: (value, options) => write(model, place(), value, spelling(), options),
    partAt: (key) => stored(model, from, [...keys, key]),
    inForm: (other) => stored(other, other.root, spelling()),
  };
}

type Parts = readonly (readonly [name: string, part: Access])[];

/** Other fields as one object. Its own notes are under `slot` in its base's place. */
export function reshaped(base: Access, parts: Parts, slot: symbol): Access {
  const keep = keepWhileAlike();
  const gather = (valueOf: (part: Access) => unknown): unknown =>
    Object.fromEntries(parts.map(([name, part]) => [name, valueOf(part)]));
  const read = (): unknown => keep(gather((part) => part.read()));
  return {
    model: base.model,
    place: () => base.place().child(slot),
    watched: base.watched,
    members: parts.map(([, part]) => part),
    read,
    readDefault: () => gather((part) => part.readDefault()),
    write(value, options) {
      const before = read();
      // Its parts are one step to undo.
      const group = options?.group ?? {};
      batch(() => {
        for (const [name, part] of parts) {
          if (own(value, name) !== own(before, name))
            part.write(own(value, name), { ...options, group });
        }
      });
    },
    partAt(key) {
      return new Map(parts).get(String(key)) ?? fail('focus', 'a part of the shape', key);
    },
    inForm: (other) =>
      reshaped(
        base.inForm(other),
        parts.map(([name, part]) => [name, part.inForm(other)]),
        slot,
      ),
  };
}

/**
 * Through an optic with no fixed path, and then by keys. Its notes are those of the place that its
 * value comes from.
 */
export function derived(base: Access, way: Way, keys: Keys = []): Access {
  const nowhere = nowhereIn(base.model.root);
  const keep = keepWhileAlike();
  let last: { readonly fromWhole: unknown; readonly result: unknown } | undefined;
  const partOf = (whole: unknown): unknown =>
    whole === undefined ? undefined : getByKeys(keys, way.preview(whole));
  const place = (): Place => {
    const whole = base.read();
    const found = whole === undefined ? undefined : locateKeys(way, whole, keys);
    return found?.reduce<Access>((above, key) => above.partAt(key), base).place() ?? nowhere;
  };
  return {
    model: base.model,
    place,
    watched: base.watched,
    read() {
      const whole = base.read();
      if (!last || last.fromWhole !== whole)
        last = { fromWhole: whole, result: keep(partOf(whole)) };
      return last.result;
    },
    readDefault: () => partOf(base.readDefault()),
    write: (value, options) =>
      batch(() => {
        dropText(place());
        const whole = base.read();
        base.write(way.set(setByKeys(keys, value, way.preview(whole)), whole), options);
      }),
    partAt: (key) => derived(base, way, [...keys, key]),
    inForm: (other) => derived(base.inForm(other), way, keys),
  };
}
