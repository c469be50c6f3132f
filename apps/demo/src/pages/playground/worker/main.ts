import type { Outcome, Request } from '../protocol.js';
import { markerFor } from './evaluate.js';
import { createService } from './service.js';

const service = createService();

async function answer(request: Request): Promise<Outcome> {
  if (request[0] === 'load') return service.load(request[1]);
  return request[0] === 'run'
    ? service.run(request[1])
    : service.toggle(request[1], request[2]);
}

// Each request brings its own port, so nothing that the user's code posts is taken for an answer.
addEventListener('message', ({ data, ports: [port] }: MessageEvent<Request>) => {
  answer(data).then(
    (outcome) => port?.postMessage(outcome),
    (error: unknown) =>
      port?.postMessage({ codeProblem: markerFor(error) } satisfies Outcome),
  );
});
