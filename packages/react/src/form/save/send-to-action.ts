// One call of a server action, from inside a submit. Whatever comes of it, the form keeps its values.
import { rowIdOf, sameData } from '@optics/core/keys';
import { isObject, isPlainObject, own } from '@optics/internal';
import { requestFocus } from '../dom/focus.js';
import { isAboutToLeave } from '../dom/leaving.js';
import type { FormModel } from '../engine/form-model.js';
import { setErrors } from '../engine/operations/errors.js';
import { refuseSave } from '../engine/operations/save.js';
import type { Sending } from '../engine/state/saves.js';
import { ROOT_ERROR_KEY } from '../engine/tree/meta.js';
import { issuesIn } from '../engine/validation/issues.js';
import type { ServerActionOptions } from '../types/server-action.js';
import type { Submitter } from '../types/submitter.js';

const FAILURE = 'The form could not be sent. What you entered is still here, so try again.';

export interface ActionCall<Answer> extends ServerActionOptions {
  readonly call: (values: unknown) => Promise<Answer>;
  readonly onAnswer: (answer: Answer) => void;
  /** For what a framework throws to leave the page, and expects to catch during a render. */
  readonly onNavigation: (thrown: unknown) => void;
}

/** Next.js marks `redirect()` and `notFound()` in this way. The digest of a fault is a number. */
const navigationIn = (thrown: unknown): string | undefined =>
  /^NEXT_[A-Z_]+/.exec(String(own(thrown, 'digest')))?.[0];

function errorsIn(answer: unknown): object | undefined {
  if (own(answer, 'ok') === true) return undefined;
  const errors = own(own(answer, 'error'), 'errors');
  if (isObject(errors) && issuesIn(errors, undefined).length > 0) return errors;
  throw new Error('The server action gave neither { ok: true, value } nor a refusal with errors', {
    cause: answer,
  });
}

/** A browser posts the name and the value of the button that was pressed, so the server may count on them. */
function withButton(values: unknown, button: Submitter | undefined): unknown {
  if (!button?.name || !isPlainObject(values)) return values;
  const held = own(values, button.name) ?? '';
  return typeof held === 'string' ? { ...values, [button.name]: button.value } : values;
}

/** A reset may only clear the form, or bring the record as the server has stored it. */
function holdsOtherRecord({ defaults }: FormModel, sending: Sending, answer: unknown): boolean {
  const id = rowIdOf(defaults, 'id');
  const isSameRecord = (values: unknown): boolean =>
    (Boolean(id) && rowIdOf(values, 'id') === id) || sameData(values, defaults);
  return ![sending.defaults, sending.sent, own(answer, 'value')].some(isSameRecord);
}

export async function sendToAction<Answer>(
  form: FormModel,
  { call, onAnswer, onNavigation, failure = FAILURE, onError = console.error }: ActionCall<Answer>,
): Promise<void> {
  // Rows may move while the server answers, and its errors must follow them.
  const sending = form.saves.begin(false);
  const isLatest = (): boolean => form.saves.count === sending.number;
  // A reset frees the form for another record or another submit, and this call says nothing of those.
  const isSuperseded = (answer?: Answer): boolean =>
    form.saves.isOutdated(sending) && (!isLatest() || holdsOtherRecord(form, sending, answer));
  try {
    const answer = await call(withButton(sending.sent, form.submission.submitter));
    // Next.js gives nothing for a redirect to another site. Its older versions do so for a 502 as well.
    if (answer === undefined && (await isAboutToLeave())) return;
    const errors = errorsIn(answer);
    if (errors && isLatest()) form.submission.noteRefusal();
    if (isSuperseded(answer)) return;
    if (errors && refuseSave(form, sending, errors) && form.settings().shouldFocusError) {
      requestFocus(form);
    }
    onAnswer(answer);
  } catch (thrown) {
    const navigation = navigationIn(thrown);
    const hasFailed = navigation !== 'NEXT_REDIRECT';
    if (hasFailed && isLatest()) form.submission.noteRefusal();
    if (hasFailed && !isSuperseded()) setErrors(form, { [ROOT_ERROR_KEY]: failure });
    if (navigation) onNavigation(thrown);
    else onError(thrown);
  } finally {
    form.saves.noteSubmitted(sending);
  }
}
