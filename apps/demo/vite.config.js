import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the built site works under any sub-path.
  base: './',
  plugins: [react()],
  resolve: { conditions: ['@optics/source', ...defaultClientConditions] },
  // Only the worker imports these. Found late, they would reload the page under the first visitor.
  optimizeDeps: { include: ['sucrase', 'jsonc-parser'] },
  worker: { format: 'es' },
  build: { chunkSizeWarningLimit: 700 },
});
