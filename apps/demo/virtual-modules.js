import { readApi } from '@optics/api';
import { standaloneDeclarations } from '@optics/api/standalone';

/** What the playground's code may import. Its worker has the same list, in `modules.ts`. */
const IMPORTABLE = ['core', 'core/store', 'core/pointfree', 'core/patch', 'core/merge', 'adt'];

const withoutSignatures = (key, value) => (key === 'signature' ? undefined : value);

const MODULES = {
  'virtual:api': () => JSON.stringify(readApi(), withoutSignatures),
  'virtual:declarations': () =>
    JSON.stringify(standaloneDeclarations(IMPORTABLE, ['ES2023', 'WebWorker'])),
};

/** Serves what is read from the packages' sources: the reference, and the playground's types. */
export const virtualModules = () => ({
  name: 'optics-virtual-modules',
  resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : undefined),
  load(id) {
    const read = id.startsWith('\0virtual:') && MODULES[id.slice(1)];
    return read ? `export default ${read()};` : undefined;
  },
});
