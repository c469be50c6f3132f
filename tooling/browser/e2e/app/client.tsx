import { version } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { pageOf } from './pages.js';
import { probe } from './probe.js';

async function start(how, name, props) {
  const container = document.getElementById('root');
  await new Promise((onReady) => {
    const page = pageOf(name, props, onReady);
    if (how === 'hydrate') hydrateRoot(container, page);
    else createRoot(container).render(page);
  });
  return version;
}

Object.assign(globalThis, { start, probe });
