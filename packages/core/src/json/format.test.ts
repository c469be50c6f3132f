import { expect, test } from 'vitest';
import { optic, opticFromJSON } from '../index.js';
import { METHOD_STEPS } from '../steps/table.js';
import { SIGNATURES } from './format.js';

const inner = optic().prop('a').toJSON();
const SAMPLES = { key: 'a', scalar: null, data: { rows: [1] }, optic: inner, optics: { x: inner } };

test.each(Object.entries(SIGNATURES))(
  '%s saves all that it can be restored with',
  (name, forms) => {
    const args = (forms.anyNumberOf ? [forms.anyNumberOf, forms.anyNumberOf] : forms).map(
      (form) => SAMPLES[form],
    );
    const saved = { type: 'optic', version: 1, steps: [[name, ...args]] };
    expect(opticFromJSON(saved).toJSON()).toEqual(saved);
  },
);

test.each(Object.keys(METHOD_STEPS).filter((name) => !(name in SIGNATURES)))(
  '%s has no signature, so it must take a function, which is never saved',
  (name) => {
    expect(() => optic()[name]('a')).toThrow('expected a function');
    expect(() => optic()[name](Boolean).toJSON()).toThrow('expected JSON');
  },
);
