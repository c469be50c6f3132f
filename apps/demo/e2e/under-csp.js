/* global document */
import { optic } from '@optics/core';
import { compile } from '@optics/core/compile';

document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
  document.querySelector('output').textContent += `${blockedURI};`;
});

const depths = optic().focus('metres[*]');
const soundings = { metres: [3, 8] };
document.querySelector('p').textContent = JSON.stringify([
  compile(depths).modify((metres) => metres + 1, soundings),
  compile(depths).getAll(soundings),
]);
