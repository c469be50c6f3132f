// While a submit is validated, a spinner often takes the place of the form's buttons. They come back as
// new elements, and the one that was pressed must be found among those.
import { memberOfForm } from './elements.js';

const lookOf = (button: Element): string =>
  JSON.stringify([
    ...['formaction', 'name', 'value', 'aria-label'].map((name) => button.getAttribute(name)),
    button.textContent,
  ]);

/** Call it when a button is pressed. It gives a function that finds the button again, if that is certain. */
export function buttonFinder(button: HTMLButtonElement): () => Element | undefined {
  const { form } = button;
  const look = lookOf(button);
  // The test of the attribute spares the form's inputs and fieldsets, whose text may be long.
  const looksAlike = (it: Element): boolean => it.hasAttribute('formaction') && lookOf(it) === look;
  const lookalikes = (): Element[] =>
    form?.isConnected ? [...memberOfForm(form, 'elements')].filter(looksAlike) : [];
  const before = lookalikes();
  return () => {
    if (button.isConnected) return button;
    const now = lookalikes();
    return now.length === before.length ? now[before.indexOf(button)] : undefined;
  };
}
