// The three ways in which a field can reach its value.
import { fromPath, locate, type Prism } from '@optics/core';
import { fail, own } from '@optics/internal';
import { keepWhileAlike } from '../../keep-while-alike.js';
import type { Model } from './model.js';
import { NO_TEXT, Place } from './place.js';
import { writeValue, type WriteOptions } from './values.js';

/** It is followed anew on each use, since rows move. */
export interface Access {
  readonly model: Model;
  /** The place that holds its notes. */
  readonly place: () => Place;
  /** The place that hears of every change that can concern it. */
  readonly watched: () => Place;
  /** The places that it is made of. */
  readonly owns: () => Place[];
  readonly read: (values: unknown) => unknown;
  readonly write: (value: unknown, options?: WriteOptions) => void;
  /** The access to a part. */
  readonly part: (key: unknown) => Access;
}

export const direct = (model: Model, place: () => Place): Access => ({
  model,
  place,
  watched: place,
  owns: () => [place()],
  read: (values) => place().valueIn(values),
  write: (value, options) => writeValue(model, place(), value, options),
  part: (key) => direct(model, () => place().at([key])),
});

/** Other fields as one object. Its own notes are under `slot` in its base's place. */
export function reshaped(
  base: Access,
  parts: readonly (readonly [string, Access])[],
  slot: symbol,
): Access {
  const { model } = base;
  const keep = keepWhileAlike();
  const place = (): Place => base.place().at([slot]);
  const read = (values: unknown): unknown => {
    const value = Object.fromEntries(parts.map(([name, part]) => [name, part.read(values)]));
    return values === model.values ? keep(value) : value;
  };
  return {
    ...base,
    place,
    owns: () => [place(), ...parts.flatMap(([, part]) => part.owns())],
    read,
    write(value, options) {
      const before = read(model.values);
      // Its parts are one step to undo.
      const typedInto = options?.typedInto ?? {};
      model.batch(() => {
        for (const [name, part] of parts) {
          if (own(value, name) !== own(before, name))
            part.write(own(value, name), { ...options, typedInto });
        }
      });
    },
    part: (key) =>
      parts.find(([name]) => name === String(key))?.[1] ??
      fail('focus', 'a part of the shape', key),
  };
}

/** Through an optic with no fixed path. Its notes are those of the place that it comes from. */
export function derived(base: Access, way: Prism<unknown, unknown, unknown>): Access {
  const { model } = base;
  const nowhere = new Place(model.root);
  const keep = keepWhileAlike();
  let last: readonly [whole: unknown, part: unknown] | undefined;
  const partOf = (whole: unknown): unknown => {
    // `tryGet` refuses a traversal, which is no one field.
    const found = whole === undefined ? undefined : way.tryGet(whole);
    return found?.ok ? found.value : undefined;
  };
  const place = (): Place => {
    const whole = base.read(model.values);
    const keys = whole === undefined ? undefined : locate(way, whole)[0]?.[0];
    return keys?.reduce<Access>((above, key) => above.part(key), base).place() ?? nowhere;
  };
  return {
    ...base,
    place,
    owns: () => [place()],
    read(values) {
      const whole = base.read(values);
      if (values !== model.values) return partOf(whole);
      if (!last || last[0] !== whole) last = [whole, keep(partOf(whole))];
      return last[1];
    },
    write: (value, options) =>
      model.batch(() => {
        model.note(place(), NO_TEXT);
        if (base.place().attached) base.write(way.set(value, base.read(model.values)), options);
      }),
    part: (key) => derived(base, way.compose(fromPath([key]))),
  };
}
