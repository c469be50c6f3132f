import { readApi } from '@optics/api';

const ID = 'virtual:api';

/** Serves the public API, read from the packages' sources, as the module `virtual:api`. */
export const apiPlugin = () => ({
  name: 'optics-api',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load(id) {
    if (id !== `\0${ID}`) return undefined;
    const json = JSON.stringify(readApi(), (key, value) =>
      key === 'signature' ? undefined : value,
    );
    return `export default ${json};`;
  },
});
