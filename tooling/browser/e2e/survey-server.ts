// A real HTTP server for one survey. It tidies text, and gives new questions their ids.
import jsonPatch from 'fast-json-patch';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

const tidy = (text) =>
  text
    .trim()
    .replaceAll("'", '’')
    .replace(/^./, (first) => first.toUpperCase());

/** With `tellsIds`, an answer says which id each temporary one has become. */
export async function startServer(built, { protocol, tellsIds }) {
  const ids = {};
  let nextId = 100;
  const control = {
    survey: { revision: 1, title: 'Tides', questions: [{ id: 1, text: 'When?' }] },
    /** The status of each write. */
    writes: [],
    /** While it is a list, each answer to a write waits in it as a function. */
    heldAnswers: undefined,
    losesAnswers: false,
    servesReads: true,
    props: {},
    release() {
      const held = control.heldAnswers;
      control.heldAnswers = undefined;
      held.forEach((answer) => answer());
    },
  };

  function write({ method, headers }, body) {
    const { survey } = control;
    if (method === 'PUT' && body.revision !== survey.revision) return 409;
    if (method === 'PATCH' && headers['if-match'] !== `"${survey.revision}"`) return 412;
    const next =
      method === 'PUT' ? body : jsonPatch.applyPatch(survey, body, true, false).newDocument;
    control.survey = {
      revision: survey.revision + 1,
      title: tidy(next.title),
      questions: next.questions.map(({ id, text }) => ({
        id: typeof id === 'string' ? (ids[id] = nextId++) : id,
        text: tidy(text),
      })),
    };
    return 200;
  }

  function page() {
    const props = { survey: control.survey, protocol, ...control.props };
    return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <div id="root">${built.html('Survey', props)}</div><script src="/script.js"></script>
      <script>start('hydrate', 'Survey', ${JSON.stringify(props)}).then(() => (document.title = 'Ready'))</script>`;
  }

  const server = createServer(async (request, response) => {
    const end = (status, type, text) =>
      response.writeHead(status, { 'content-type': type }).end(text);
    if (request.url === '/') return end(200, 'text/html', page());
    if (request.url === '/script.js') return end(200, 'text/javascript', built.script);
    if (request.method === 'GET')
      return control.servesReads
        ? end(200, 'application/json', JSON.stringify(control.survey))
        : request.destroy();

    const status = write(request, await json(request));
    const text = JSON.stringify({ survey: control.survey, ids: tellsIds ? ids : undefined });
    const answer = () => end(status, 'application/json', text);
    control.writes.push(status);
    if (control.losesAnswers) request.socket.destroy();
    else if (control.heldAnswers) control.heldAnswers.push(answer);
    else answer();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(control, {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
