'use client';
import { writeClipboard } from '@fencelight/client/clipboard';
import { copyText } from '@fencelight/client/copy-text';
import { ENGLISH, labelsOf, SHOWN_FOR } from '@fencelight/client/labels';
import { createElement, Fragment, type ReactElement, type SyntheticEvent, useEffect, useState } from 'react';

const blockOf = (button: HTMLElement): HTMLElement => button.parentElement as HTMLElement;

/** The button of fencelight/client, which adds no other beside it. */
export function CopyButton(): ReactElement {
  const [labels, setLabels] = useState(ENGLISH);
  const [state, setState] = useState<keyof typeof SHOWN_FOR>();
  useEffect(() => {
    const timer = state && setTimeout(() => setState(undefined), SHOWN_FOR[state]);
    return () => clearTimeout(timer);
  }, [state]);

  const translate = ({ currentTarget }: SyntheticEvent<HTMLElement>): void =>
    setLabels(labelsOf(blockOf(currentTarget)));
  async function onClick({ currentTarget: button }: SyntheticEvent<HTMLElement>): Promise<void> {
    const text = copyText(blockOf(button).querySelector('pre > code') as Element);
    setState(await writeClipboard(text, button, labels.selection));
  }
  const label = labels[state ?? 'copy'];
  return createElement(
    Fragment,
    null,
    createElement('button', {
      type: 'button',
      className: 'fencelight-copy',
      title: label,
      'aria-label': label,
      'data-state': state,
      onFocus: translate,
      onPointerEnter: translate,
      onClick,
    }),
    createElement('span', { className: 'fencelight-status', role: 'status' }, state && label),
  );
}
