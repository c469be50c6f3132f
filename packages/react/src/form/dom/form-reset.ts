// React 19 resets a form after its action. That would show the inputs' first values while the form
// holds others, so what they show becomes their default just before.

const managed = new WeakSet<object>();

function keepShown({ target }: Event): void {
  for (const element of (target as HTMLFormElement).elements) {
    if (!managed.has(element)) continue;
    const input = element as HTMLInputElement;
    if (input.type.startsWith('select')) {
      for (const option of (element as HTMLSelectElement).options)
        option.defaultSelected = option.selected;
    } else if (input.type === 'checkbox' || input.type === 'radio')
      input.defaultChecked = input.checked;
    else input.defaultValue = input.value;
  }
}

export function surviveReset(element: Partial<HTMLInputElement>): void {
  managed.add(element);
  // On the document too, which hears of it after an `onReset` handler has changed the values.
  for (const target of [element.form, element.ownerDocument])
    target?.addEventListener('reset', keepShown);
}
