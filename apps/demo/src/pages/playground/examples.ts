export const SAMPLE_DATA = `{
  "name": "Hillside greenhouse",
  "climate": { "celsius": 21, "vents": { "open": false } },
  "alarm": null,
  "beds": [
    {
      "id": "north",
      "plants": [
        { "kind": "basil", "cm": 12 },
        { "kind": "fennel", "cm": 48 }
      ]
    },
    {
      "id": "south",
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

interface Example {
  readonly title: string;
  readonly code: string;
}

export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    title: 'A first lens',
    code: `// A lens names exactly one place.
const open = optic().focus('climate.vents.open');

// Only the path to it is copied. Try open.get(data).
open.set(true, data);`,
  },
  {
    title: 'Maybe absent',
    code: `// A prism's focus may be absent, and it says why.
const phone = optic().focus('alarm?.phone');

// A write would change nothing: phone.set('112', data).
phone.tryGet(data);`,
  },
  {
    title: 'Build parents',
    code: `// orElse stands in for null, and a write stores it.
const limit = optic()
  .prop('alarm')
  .orElse({ above: 30, siren: true })
  .prop('above');

limit.set(35, data);`,
  },
  {
    title: 'Find by id',
    code: `const lastInSouth = optic()
  .prop('beds')
  .findBy('id', 'south')
  .focus('plants[-1].cm');

lastInSouth.modify((cm) => cm + 4, data);`,
  },
  {
    title: 'Many at once',
    code: `// A traversal has any number of foci.
const heights = optic().focus('beds[*].plants[*].cm');

heights.getAll(data);`,
  },
  {
    title: 'Remove',
    code: `const tall = optic()
  .focus('beds[*].plants')
  .filter((plant) => plant.cm > 50);

// The north bed has none, so it is shared.
tall.remove(data);`,
  },
  {
    title: 'Convert',
    code: `// An iso works in both directions.
const fahrenheit = iso(
  (c) => c * 1.8 + 32,
  (f) => (f - 32) / 1.8,
);

optic().focus('climate.celsius').compose(fahrenheit).set(77, data);`,
  },
  {
    title: 'Reshape',
    code: `// Two places, seen as one object.
const controls = optic().reshape({
  heat: optic().focus('climate.celsius'),
  airing: optic().focus('climate.vents.open'),
});

controls.set({ heat: 18, airing: true }, data);`,
  },
  {
    title: 'Recursive',
    code: `// A job, its parts, their parts, and so on.
const jobs = descendants(optic().focus('parts[*]'));
const hours = optic().prop('job').compose(jobs).prop('hours');

hours.when((n) => n === 1).set(0.5, data);`,
  },
  {
    title: 'Any JSON',
    code: `// This one works on your own data too.
const children = optic()
  .when((value) => typeof value === 'object' && value !== null)
  .each();
const strings = descendants(children)
  .when((value) => typeof value === 'string');

strings.modify((text) => text.toUpperCase(), data);`,
  },
];
