import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';
import { virtualModules } from './virtual-modules.js';

export default defineConfig({
  // Relative addresses, so that the built site works under any sub-path.
  base: './',
  plugins: [react(), virtualModules()],
  resolve: { conditions: ['@optics/source', ...defaultClientConditions] },
  // The scan skips workers. Their imports, found late, would reload the page under the first visitor.
  optimizeDeps: { entries: ['index.html', 'src/pages/*/*/main.ts', 'src/pages/*/worker.ts'] },
  worker: { format: 'es', plugins: () => [virtualModules()] },
  build: { chunkSizeWarningLimit: 800 },
});
