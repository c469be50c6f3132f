import type { Outcome, Request } from '../protocol.js';
import { markerFor } from './evaluate.js';
import { createService } from './service.js';

const service = createService();

async function answer([name, ...args]: Request): Promise<unknown> {
  return await (service[name] as (...args: unknown[]) => unknown)(...args);
}

// Each request brings its own port, so nothing that the user's code posts is taken for an answer.
addEventListener('message', ({ data, ports: [port] }: MessageEvent<Request>) => {
  answer(data).then(
    (answered) => port?.postMessage(answered),
    (error: unknown) =>
      port?.postMessage({ codeProblem: markerFor(error) } satisfies Outcome),
  );
});
