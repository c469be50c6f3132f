import { err, locate, ok, type AnyOptic, type Fold } from '@optics/core';
import { diff } from '@optics/core/patch';
import { pathTo } from '../data/path-to.js';
import { readData } from '../data/read-data.js';
import { shapeOf, type Shape } from '../data/shape.js';
import { containersIn, counted } from '../data/values.js';
import type { FoldsByTree, Outcome, Service, Tree, TreeName } from '../protocol.js';
import { asJson } from './as-json.js';
import { evaluate, markerFor, type Evaluation } from './evaluate.js';
import { focusLook, plainLook, writeLook } from './looks.js';
import { Outline, type Look } from './outline.js';

type Decoration = readonly [look: Look, summary: string];

function foci(optics: ReadonlySet<AnyOptic>, data: unknown): Decoration {
  if (optics.size === 0) return [plainLook(2), 'No optic ran on the data'];
  try {
    const found = [...optics].flatMap((optic) =>
      locate(optic as Fold<unknown, unknown>, data),
    );
    return [
      focusLook(found.map(([path]) => path)),
      counted(found.length, 'focus', 'foci'),
    ];
  } catch (error) {
    // A Setter has no foci to show, and very deep data has paths past the limit.
    return [plainLook(2), `Foci not shown. ${markerFor(error).message}`];
  }
}

function effect(
  { value, wrote }: Evaluation,
  data: unknown,
  originals: ReadonlySet<object>,
): Decoration {
  if (!wrote) return [plainLook(3), 'The value of the last expression'];
  const look = writeLook(value, data, originals);
  if (Object.is(value, data)) return [look, 'Nothing changed: this is the same root'];
  const all = [...containersIn(value)];
  const shared = all.filter((container) => originals.has(container)).length;
  const made = counted(all.length - shared, 'object or array', 'objects and arrays');
  return [look, `${made} made, ${shared.toLocaleString('en')} shared`];
}

export function createService(): Service {
  let data: unknown;
  let shape: Shape | undefined;
  let result: unknown;
  let originals = new Set<object>();
  let folds: FoldsByTree = {
    data: { below: new Map() },
    result: { below: new Map() },
  };
  const trees = new Map<TreeName, { outline: Outline; summary: string }>();

  const rowsOf = (name: TreeName): Tree | undefined => {
    const tree = trees.get(name);
    return tree && { rows: tree.outline.rows(), summary: tree.summary };
  };
  const show = (
    name: TreeName,
    value: unknown,
    [look, summary]: Decoration,
  ): Tree | undefined => {
    trees.set(name, {
      outline: new Outline(name, value, look, folds[name]),
      summary,
    });
    return rowsOf(name);
  };
  const showDataAlone = (): Outcome => ({
    data: show('data', data, [plainLook(2), '']),
  });

  return {
    load(text, earlierFolds = folds) {
      folds = earlierFolds;
      const reading = readData(text);
      if (!reading.ok) return { dataProblem: reading.error };
      data = reading.value.value;
      shape = undefined;
      originals = containersIn(data);
      // Frozen, so that no run can spoil the data for the next.
      for (const container of originals) Object.freeze(container);
      return {
        ...showDataAlone(),
        dataWarning: reading.value.notes.join(' ') || undefined,
      };
    },

    async run(code) {
      try {
        const evaluation = await evaluate(code, data);
        result = evaluation.value;
        return {
          result: show(
            'result',
            evaluation.value,
            effect(evaluation, data, originals),
          ),
          data: show('data', data, foci(evaluation.optics, data)),
        };
      } catch (error) {
        return { ...showDataAlone(), codeProblem: markerFor(error) };
      }
    },

    toggle(name, id) {
      trees.get(name)?.outline.toggle(id);
      return { [name]: rowsOf(name), folds };
    },

    holdOpen() {
      trees.get('data')?.outline.holdOpen();
      return { folds };
    },

    pathTo: (keys) => pathTo(keys, (shape ??= shapeOf(data))),

    print(form, limit) {
      try {
        const json = asJson(
          form === 'value' || result === undefined ? result : diff(data, result),
        );
        return json.ok ? ok(json.value.slice(0, limit)) : json;
      } catch (error) {
        return err(markerFor(error).message);
      }
    },
  };
}
