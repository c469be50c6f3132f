// The compiler's worker. Code runs in another, so neither ever waits for the other.
import { Project } from './project.js';
import { createServer } from './server.js';

/** A message of the protocol, or the data's text, which is too large to wrap in JSON on the page. */
export type LanguageMessage = string | { readonly dataText: string };

const project = new Project();
const answer = createServer(project);

addEventListener('message', ({ data }: MessageEvent<LanguageMessage>) => {
  if (typeof data !== 'string') {
    project.setData(data.dataText);
    return;
  }
  const response = answer(data);
  if (response) postMessage(response);
});

// The editor connects only now, so that a slow download is not taken for a stuck compiler.
postMessage('ready');
