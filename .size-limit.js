// Minified and gzipped, with everything of ours that the import pulls in.
const PEERS = ['react', 'react-dom', 'react-hook-form', 'react-redux', 'redux', 'fast-check'];

const budget = (entry, imported, limit) => {
  const [name, file = 'index'] = entry.split('/');
  return {
    name: `${entry}: ${imported}`,
    path: `packages/${name}/dist/${file}.js`,
    import: imported,
    ignore: PEERS,
    gzip: true,
    limit,
    // Peers stay imports, with no `require` shim to allow for.
    modifyEsbuildConfig: (config) => ({ ...config, format: 'esm', logLevel: 'error' }),
  };
};

export default [
  budget('core', '{ optic }', '3.5 kB'),
  // This one misses its budget of 10 kB (see docs/performance.md). The figure only stops growth.
  budget('react', '{ useFormStore, useField, useFieldList }', '12.4 kB'),
];
