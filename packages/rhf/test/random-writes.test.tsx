// Random writes through random lenses on a real form, against core's optics on plain data.
import { optic } from '@optics/core';
import { forAll } from '@optics/testing';
import { act, cleanup, screen } from '@testing-library/react';
import fc from 'fast-check';
import { useController, useFieldArray as useOriginalFieldArray } from 'react-hook-form';
import { expect, test } from 'vitest';
import { useFieldArray, useLens, useLensValue } from '../src/index.js';
import { mountForm, Text, type } from './support.js';

const $ = optic();
const word = fc.constantFrom('ash', 'elm', 'oak', 'yew');
const plain = (arbitrary) => arbitrary.map((value) => JSON.parse(JSON.stringify(value)));
const listOf = (row) => fc.array(row, { maxLength: 3 });

const mark = fc.record({ text: word });
const stop = fc.record({ id: fc.nat(99), name: word, marks: listOf(mark) });
const mate = fc.record({ name: word, rank: word });
const hosts = fc.dictionary(fc.constantFrom('a.com', 'b[0]', 'c'), word);
const home = fc.record(
  { town: word, pin: fc.record({ x: word }), zip: word },
  { requiredKeys: ['town', 'pin'] },
);
const trip = fc.record({ stops: listOf(stop), note: word }, { requiredKeys: ['stops'] });
const yard = fc.option(fc.record({ crew: listOf(mate), boss: word }), { freq: 4 });
const whole = fc.record(
  { title: word, hosts, home, trip, yard, notes: listOf(mark), spare: word },
  { requiredKeys: ['title', 'hosts', 'home', 'trip', 'yard', 'notes'] },
);

const labelled = (lens) =>
  lens.focus('trip.stops').reflect((row) => [
    {
      label: row.focus('name'),
      signs: row.focus('marks').reflect((sign) => [{ says: sign.focus('text') }]),
    },
  ]);
const toLabelled = ({ name, marks }) => ({
  label: name,
  signs: marks.map(({ text }) => ({ says: text })),
});

function Controlled({ lens }) {
  const { field } = useController(lens.interop());
  const shown = typeof field.value === 'object' ? JSON.stringify(field.value) : field.value;
  return <input aria-label={field.name} value={shown} onChange={field.onChange} />;
}

/** Prints a field of each row as `fields` has it. */
const Rows = ({ name, fields, shown }) => (
  <output aria-label={name}>{fields.map((field) => field[shown]).join()}</output>
);

function Signs({ lens }) {
  const { fields } = useFieldArray(lens.interop());
  return (
    <>
      <Rows name={lens.interop().name} fields={fields} shown="says" />
      {lens.map(fields, (sign, key) => (
        <Controlled key={key} lens={sign.focus('says')} />
      ))}
    </>
  );
}

/** Ours on a reshaped list, React Hook Form's own hook, and a list with no hook. */
function useBody(lens) {
  const stops = useFieldArray(labelled(lens).interop());
  const crew = useOriginalFieldArray(lens.focus('yard.crew').interop());
  const notes = useLensValue(lens.focus('notes'));
  const view = (
    <>
      {['title', 'home.town', 'home.zip', 'yard.boss'].map((name) => (
        <Text key={name} lens={lens.focus(name)} />
      ))}
      <Controlled lens={lens.focus('home.pin')} />
      <Rows name="trip.stops" fields={stops.fields} shown="label" />
      {labelled(lens).map(stops.fields, (row, key) => (
        <p key={key}>
          <Text lens={row.focus('label')} />
          <Signs lens={row.focus('signs')} />
        </p>
      ))}
      <Rows name="yard.crew" fields={crew.fields} shown="rank" />
      {lens.focus('yard.crew').map(crew.fields, (row, key) => (
        <Text key={key} lens={row.focus('name')} />
      ))}
      {notes.map((_, index) => (
        <Text key={index} lens={lens.focus(`notes.${index}.text`)} />
      ))}
    </>
  );
  return { stops, crew, view };
}

function expectedOnScreen({ title, home, trip, yard, notes }) {
  const crew = yard?.crew ?? [];
  const rowsOf = (list, rows, key) => rows.map((row, n) => [`${list}.${n}.${key}`, row[key]]);
  const joined = (rows, key) => rows.map((row) => row[key]).join();
  return Object.fromEntries([
    ['title', title],
    ['home.town', home.town],
    ['home.zip', home.zip ?? ''],
    ['home.pin', JSON.stringify(home.pin)],
    ['yard.boss', yard?.boss ?? ''],
    ['trip.stops', joined(trip.stops, 'name')],
    ...rowsOf('trip.stops', trip.stops, 'name'),
    ...trip.stops.flatMap(({ marks }, n) => [
      [`trip.stops.${n}.marks`, joined(marks, 'text')],
      ...rowsOf(`trip.stops.${n}.marks`, marks, 'text'),
    ]),
    ['yard.crew', joined(crew, 'rank')],
    ...rowsOf('yard.crew', crew, 'name'),
    ...rowsOf('notes', notes, 'text'),
  ]);
}

const onScreen = () =>
  Object.fromEntries(
    screen.getAllByLabelText(/./).map((element) => [element.ariaLabel, element.value]),
  );

// A step is a name, what it does to the form, and what it does to plain data.
const step = (name, onForm, onData) => ({ onForm, onData, toString: () => name });

const PLACES = {
  '': whole,
  title: word,
  hosts,
  home,
  'home.pin.x': word,
  trip,
  'trip.stops': listOf(stop),
  yard,
  notes: listOf(mark),
};
const at = (path) => (path ? $.focus(path) : $);

/** One change of the place at `path`, through its own lens, through the root, or through a reshape. */
const changing = (path, name, change) =>
  fc.constantFrom(
    step(
      `${name} at '${path}'`,
      ({ lens }) => lens.focus(path).update(change),
      at(path).modify(change),
    ),
    step(
      `${name} at '${path}' from the root`,
      ({ lens }) => lens.update(at(path).modify(change)),
      at(path).modify(change),
    ),
    step(
      `${name} at '${path}' from a reshape`,
      ({ lens }) =>
        lens
          .reflect((form) => ({ deep: { part: form.focus(path) } }))
          .update($.focus('deep.part').modify(change)),
      at(path).modify(change),
    ),
  );

const sets = Object.entries(PLACES).map(([path, values]) =>
  plain(values).chain((value) => changing(path, `set ${JSON.stringify(value)}`, () => value)),
);

const REORDERINGS = {
  reverse: (rows) => rows.toReversed(),
  rotate: (rows) => [...rows.slice(1), ...rows.slice(0, 1)],
  'drop the first': (rows) => rows.slice(1),
  'repeat the last': (rows) => [...rows, ...rows.slice(-1)],
};
const reorderings = Object.entries(REORDERINGS).flatMap(([name, reorder]) => [
  changing('trip.stops', name, reorder),
  changing('trip.stops', `${name}, as copies`, (rows) => structuredClone(reorder(rows))),
  changing('trip.stops', `${name} in the first row`, $.at(0).prop('marks').modify(reorder)),
  changing('yard', name, $.defined().prop('crew').modify(reorder)),
  changing('notes', name, reorder),
  fc.constant(
    step(
      `${name}, reshaped`,
      ({ lens }) => labelled(lens).update(reorder),
      at('trip.stops').modify(reorder),
    ),
  ),
]);

const row = (index) => at('trip.stops').at(index);
const edits = fc
  .tuple(fc.nat(2), word)
  .chain(([index, text]) =>
    fc.oneof(
      changing('trip.stops', `name ${index} ${text}`, $.at(index).prop('name').set(text)),
      changing('yard', `rank ${index} ${text}`, $.focus('?.crew').at(index).prop('rank').set(text)),
      fc.constant(
        step(
          `label ${index} ${text}`,
          ({ lens }) => labelled(lens).update($.at(index).prop('label').set(text)),
          row(index).prop('name').set(text),
        ),
      ),
      fc.constant(step(`type ${text}`, () => type('home.town', text), at('home.town').set(text))),
    ),
  );

const methods = fc.tuple(fc.nat(9), fc.nat(9), plain(stop)).chain(([first, second, stored]) => {
  const added = { name: stored.name, marks: stored.marks };
  const given = toLabelled(added);
  /** Indexes wrap around, and an empty list is left alone. */
  const method = (name, onForm, onRows) =>
    step(
      `${name} ${first} ${second} ${JSON.stringify(added)}`,
      ({ stops }) => {
        const { length } = stops.fields;
        if (length > 0) onForm(stops, first % length, second % length);
      },
      at('trip.stops').modify((rows) =>
        rows.length > 0 ? onRows(rows, first % rows.length, second % rows.length) : rows,
      ),
    );
  return fc.constantFrom(
    step(
      'append',
      ({ stops }) => stops.append(given),
      at('trip.stops').modify((rows) => [...rows, added]),
    ),
    method(
      'prepend',
      (it) => it.prepend(given),
      (rows) => [added, ...rows],
    ),
    method(
      'insert',
      (it, a) => it.insert(a, given),
      (rows, a) => rows.toSpliced(a, 0, added),
    ),
    method(
      'remove',
      (it, a) => it.remove(a),
      (rows, a) => rows.toSpliced(a, 1),
    ),
    method(
      'swap',
      (it, a, b) => it.swap(a, b),
      (rows, a, b) => rows.with(a, rows[b]).with(b, rows[a]),
    ),
    method(
      'move',
      (it, a, b) => it.move(a, b),
      (rows, a, b) => rows.toSpliced(a, 1).toSpliced(b, 0, rows[a]),
    ),
    method(
      'update',
      (it, a) => it.update(a, given),
      (rows, a) => rows.with(a, { ...rows[a], ...added }),
    ),
    method(
      'update with a copy of another row',
      (it, a, b) => it.update(a, { ...it.fields[b], label: added.name }),
      (rows, a, b) => rows.with(a, { ...rows[b], name: added.name }),
    ),
    method(
      'replace',
      (it) => it.replace(it.fields.toReversed()),
      (rows) => rows.toReversed(),
    ),
    method(
      'move to the end by hand',
      (it, a) => [it.remove(a), it.append({ ...it.fields[a] })],
      (rows, a) => [...rows.toSpliced(a, 1), rows[a]],
    ),
  );
});

const steps = fc.array(fc.oneof(fc.oneof(...sets), fc.oneof(...reorderings), edits, methods), {
  minLength: 1,
  maxLength: 8,
});

/** React Hook Form fills in what is missing under an input when that mounts, so the start lacks nothing. */
const start = plain(
  whole.map((values) => ({
    ...values,
    home: { zip: 'fir', ...values.home },
    yard: values.yard ?? { crew: [], boss: 'fir' },
  })),
);

test('the values, the fields and the inputs all follow', () => {
  forAll(
    fc.tuple(start, steps),
    ([first, all]) => {
      cleanup();
      const form = mountForm(useLens, first, useBody, { schema: null });
      let expected = first;
      for (const { onForm, onData } of all) {
        act(() => void onForm(form.now()));
        expected = onData(expected);
        expect(form.now().form.getValues()).toStrictEqual(expected);
        expect(onScreen()).toEqual(expectedOnScreen(expected));
      }
    },
    150,
  );
}, 300_000);
