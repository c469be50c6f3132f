export const SAMPLE_DATA = `{
  "name": "Hillside greenhouse",
  "climate": { "celsius": 21, "vents": { "open": false } },
  "alarm": null,
  "beds": [
    {
      "id": "north",
      "lamp": { "watts": 40, "on": true },
      "plants": [
        { "kind": "basil", "cm": 12 },
        { "kind": "fennel", "cm": 48 }
      ]
    },
    {
      "id": "south",
      "lamp": null,
      "plants": [
        { "kind": "okra", "cm": 65 },
        { "kind": "sorrel", "cm": 9 }
      ]
    }
  ],
  "job": {
    "title": "Repot",
    "hours": 1,
    "parts": [
      { "title": "Mix soil", "hours": 2, "parts": [{ "title": "Sieve", "hours": 1, "parts": [] }] },
      { "title": "Wash pots", "hours": 3, "parts": [] }
    ]
  }
}
`;

export interface Example {
  readonly title: string;
  readonly code: string;
}

export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    title: 'A first lens',
    code: `// A lens names exactly one place.
const open = optic<Data>().focus('climate.vents.open');

// Only the path to it is copied. Try open.get(data).
open.set(true, data);`,
  },
  {
    title: 'Maybe absent',
    code: `// A prism's focus may be absent, and it says why.
const watts = optic<Data>().focus('beds[1].lamp?.watts');

// A write would change nothing: watts.set(60, data).
watts.tryGet(data);`,
  },
  {
    title: 'Build parents',
    code: `// orElse stands in for null, and a write stores it.
const lit = optic<Data>()
  .focus('beds[*].lamp')
  .orElse({ watts: 25, on: false })
  .prop('on');

lit.set(true, data);`,
  },
  {
    title: 'Find by id',
    code: `const lastInSouth = optic<Data>()
  .prop('beds')
  .findBy('id', 'south')
  .focus('plants[-1].cm');

lastInSouth.modify((cm) => cm + 4, data);`,
  },
  {
    title: 'Many at once',
    code: `// A traversal has any number of foci.
const heights = optic<Data>().focus('beds[*].plants[*].cm');

heights.getAll(data);`,
  },
  {
    title: 'Remove',
    code: `const tall = optic<Data>()
  .focus('beds[*].plants')
  .filter((plant) => plant.cm > 50);

// The north bed has none, so it is shared.
tall.remove(data);`,
  },
  {
    title: 'Convert',
    code: `// An iso works in both directions.
const fahrenheit = iso(
  (c: number) => c * 1.8 + 32,
  (f) => (f - 32) / 1.8,
);

optic<Data>().focus('climate.celsius').compose(fahrenheit).set(77, data);`,
  },
  {
    title: 'Reshape',
    code: `// Two places, seen as one object.
const controls = optic<Data>().reshape({
  heat: optic<Data>().focus('climate.celsius'),
  airing: optic<Data>().focus('climate.vents.open'),
});

controls.set({ heat: 18, airing: true }, data);`,
  },
  {
    title: 'Recursive',
    code: `// A job, its parts, their parts, and so on.
const jobs = descendants(optic<Data['job']>().focus('parts[*]'));
const hours = optic<Data>().prop('job').compose(jobs).prop('hours');

hours.when((n) => n === 1).set(0.5, data);`,
  },
  {
    title: 'Any JSON',
    code: `// This one works on your own data too.
const children = optic<unknown>()
  .narrow((value): value is Record<string, unknown> => Object(value) === value)
  .each();
const strings = descendants(children)
  .narrow((value) => typeof value === 'string');

strings.modify((text) => text.toUpperCase(), data);`,
  },
];

export const IMPORT_EXAMPLES: readonly Example[] = [
  {
    title: 'A store',
    code: `import { lay, undoable } from '@optics/core/store';

const greenhouse = lay(data);
const history = undoable(greenhouse);

greenhouse.focus('climate.celsius').set(24);
greenhouse.focus('beds[0].plants[0]').remove();
history.undo(); // The basil is back.

greenhouse.get();`,
  },
  {
    title: 'Many edits',
    code: `import { edit } from '@optics/core/store';

// edit lends a Focus on plain data, and copies each part only once.
edit(data, (greenhouse) => {
  const heat = greenhouse.focus('climate.celsius');
  heat.update((celsius) => celsius + 7);

  // A read sees the writes before it.
  greenhouse.focus('climate.vents.open').set(heat.get() > 25);
  greenhouse.focus('beds[0].plants').update((plants) => [
    ...plants,
    { kind: 'chervil', cm: 3 },
  ]);
});`,
  },
  {
    title: 'Merge',
    code: `import { merge } from '@optics/core/merge';

const heat = optic<Data>().focus('climate.celsius');
const lamp = optic<Data>().focus('beds[0].lamp?.watts');
const name = optic<Data>().prop('name');

// Two gardeners start from the same data.
const mine = heat.set(19, lamp.set(60, data));
const theirs = heat.set(23, name.set('Fern house', data));

// Both set the heat, so mine stays. Try conflicts.
const { value, conflicts } = merge(data, mine, theirs);
value;`,
  },
  {
    title: 'Point-free',
    code: `import { all, inc, mod, set, updateAll } from '@optics/core/pointfree';

// Each write is a function that waits for its data.
const nextWeek = updateAll<Data>(
  mod('beds', all, 'plants', all, 'cm')(inc),
  set('climate.vents.open')(true),
);

nextWeek(data);`,
  },
  {
    title: 'Apply a patch',
    code: `import { applyPatch } from '@optics/core/patch';

// A patch applies whole or not at all. Try 'east' in the test.
applyPatch(
  [
    { op: 'test', path: '/beds/0/id', value: 'north' },
    { op: 'move', from: '/beds/0/plants/1', path: '/beds/1/plants/-' },
  ],
  data,
);`,
  },
  {
    title: 'A tagged union',
    code: `import { defineAdt, type ADT } from '@optics/adt';

type Chore = ADT<{ stake: { kind: string; cm: number }; water: { kind: string } }>;
const Chore = defineAdt<Chore>();

// Leave out a case, and the compiler names it.
const inWords = Chore.match({
  stake: ({ kind, cm }) => \`Tie the \${kind} to a \${cm} cm cane\`,
  water: ({ kind }) => \`Water the \${kind}\`,
});

optic<Data>().focus('beds[*].plants[*]').getAll(data)
  .map((plant) => (plant.cm > 40 ? Chore.stake(plant) : Chore.water(plant)))
  .map(inWords);`,
  },
];

export const isExample = (code: string): boolean =>
  [...EXAMPLES, ...IMPORT_EXAMPLES].some((example) => example.code === code);
