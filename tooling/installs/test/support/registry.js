// A registry on 127.0.0.1 that notes every request.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { LAYERS, manifestOf } from '../../../../scripts/entry-points.js';
import { createProject } from './project.js';

/** Serves `scope`, and accepts `npm publish`. A project uses it once it has `npmrc`. */
export async function startRegistry(scope) {
  const requests = [];
  const bodies = new Map();
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(request.url.slice(1));
    requests.push(`${request.method} ${path}`);
    if (request.method === 'PUT') {
      const { versions, _attachments } = await json(request);
      offer(Object.values(versions)[0], Buffer.from(Object.values(_attachments)[0].data, 'base64'));
    }
    response.writeHead(bodies.has(path) ? 200 : 404, { 'cache-control': 'no-store' });
    response.end(bodies.get(path) ?? '{}');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = `127.0.0.1:${server.address().port}`;

  function offer(manifest, tarball) {
    const { name, version } = manifest;
    const path = `${name}/-/${name.split('/')[1]}-${version}.tgz`;
    const versions = { [version]: { ...manifest, dist: { tarball: `http://${host}/${path}` } } };
    bodies.set(name, JSON.stringify({ name, 'dist-tags': { latest: version }, versions }));
    bodies.set(path, tarball);
  }

  return {
    requests,
    offer,
    npmrc: `${scope}:registry=http://${host}/\n//${host}/:_authToken=any\naudit=false\n`,
    stop: () => server.close(),
  };
}

/** A tarball that holds only a manifest. */
export async function emptyPackage(manifest) {
  const project = createProject({ ...manifest, private: false });
  await project.run('mkdir package && mv package.json package && tar czf empty.tgz package');
  const tarball = readFileSync(join(project.folder, 'empty.tgz'));
  project.remove();
  return tarball;
}

/** The worst case: someone else has published every one of our names, at our version. */
export async function startStrangersRegistry() {
  const registry = await startRegistry('@optics');
  for (const { name, version } of LAYERS.map(manifestOf)) {
    registry.offer({ name, version }, await emptyPackage({ name, version }));
  }
  return registry;
}
