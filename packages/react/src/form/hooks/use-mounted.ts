// The effects by which a component tells its form what it has mounted.
import type { ReadFocus } from '@optics/core/store';
import { fail } from '@optics/internal';
import React, { useEffect, useInsertionEffect } from 'react';
import type { InputOptions } from '../dom/change.js';
import { afterCommit } from '../dom/lifecycle.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import type { FormModel } from '../engine/form-model.js';
import { isDisplayed } from '../engine/meta/indexes.js';
import {
  addDisplay,
  addRule,
  addTextHolder,
  noteDisabled,
  dropUnheldText,
} from '../engine/operations/mounting.js';
import type { FormNode } from '../engine/tree/node.js';
import type { Rule, RuleContext } from '../engine/tree/rule.js';
import { validateDependent } from '../engine/validation/validate.js';
import { isField } from '../field.js';

type Validator = (value: never, context: RuleContext) => unknown;

export interface MountOptions extends InputOptions {
  readonly validate?: Validator | undefined;
  readonly warn?: Validator | undefined;
  readonly debounce?: number | undefined;
  readonly deps?: readonly unknown[] | undefined;
  readonly disabled?: boolean | undefined;
}

/** What the last render that was committed had. */
export type Latest = () => { readonly field: Accessor; readonly options: MountOptions };

/** Tells the form that a component shows the errors of a node. */
export function useDisplay(form: FormModel, node: FormNode): void {
  useEffect(() => addDisplay(form, node), [form, node]);
}

const nodeIn = (form: FormModel, dep: unknown): FormNode | undefined =>
  isField(dep) && dep.accessor.form === form ? dep.accessor.node() : undefined;

function ruleOf(kind: Rule['kind'], node: FormNode, latest: Latest): Rule {
  return {
    kind,
    debounce: () => latest().options.debounce,
    depNodes() {
      const { field, options } = latest();
      return options.deps?.flatMap((dep) => nodeIn(field.form, dep) ?? []) ?? [];
    },
    run(context) {
      const { field, options } = latest();
      // Until the next render, a field that goes by position may point at another row.
      const value = field.node() === node ? field.read() : node.value;
      return kind === 'deps' ? undefined : options[kind]?.(value as never, context);
    },
  };
}

const RULE_KINDS = ['validate', 'warn', 'deps'] as const;

/** As `useDisplay`, and it adds the field's rules to the node while it is mounted. */
export function useRules(
  form: FormModel,
  node: FormNode,
  options: MountOptions,
  latest: Latest,
): void {
  const { disabled = false } = options;
  const kinds = disabled ? [] : RULE_KINDS.filter((kind) => options[kind]);
  useEffect(() => {
    if (disabled) noteDisabled(form, node);
    const removals = [
      addDisplay(form, node),
      ...kinds.map((kind) => addRule(form, node, ruleOf(kind, node, latest))),
    ];
    return () => removals.forEach((remove) => remove());
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `kinds` is new on each render, and its text is not
  }, [form, node, latest, disabled, kinds.join(), Boolean(options.convert)]);
}

function watchDep(form: FormModel, node: FormNode, dep: unknown): () => void {
  const focus = dep as Partial<ReadFocus<unknown>> | undefined;
  return (
    focus?.reflect?.(() => validateDependent(form, node)) ?? fail('deps', 'a Field or a Focus', dep)
  );
}

/** The form hears by itself of the deps that are its own fields. This listens to the others. */
export function useOutsideDeps(form: FormModel, node: FormNode, deps: MountOptions['deps']): void {
  useEffect(() => {
    const stops = deps?.filter((dep) => !nodeIn(form, dep)).map((dep) => watchDep(form, node, dep));
    return stops && ((): void => stops.forEach((stop) => stop()));
  }, [form, node, deps]);
}

/**
 * `Activity` ends the other effects of what it hides, but not this kind. A React without `Activity`
 * does not end this kind for a component that is removed while it is suspended.
 */
const useEffectUntilRemoved: typeof useEffect = (effect, deps) =>
  ('Activity' in React ? useInsertionEffect : useEffect)(effect, deps);

/** Has the node keep text that does not parse for as long as the component exists, even hidden. */
export function useTextHolder(form: FormModel, node: FormNode, keepsText: boolean): void {
  useEffectUntilRemoved(() => {
    // A native number or date input holds its text by itself.
    const release = keepsText ? addTextHolder(node, { holdsText: () => true }) : undefined;
    return () => {
      release?.();
      // A component that is removed while it is hidden has no other effect left to do this.
      if (!isDisplayed(node)) dropUnheldText(form, node);
    };
  }, [form, node, keepsText]);
}

/** Does what waits for a render of the node: the focus, the caret, and text whose input has gone. */
export function useAfterCommit(form: FormModel, node: FormNode, renderToken: unknown): void {
  useEffect(() => {
    afterCommit(form);
    dropUnheldText(form, node);
  }, [form, node, renderToken]);
}
