import { createElement, type FunctionComponent, type ReactElement } from 'react';
import { plainElement } from './elements.js';
import { type CodeBlockProps, type Fence, type PreProps, readCodeBlock, readPre } from './props.js';

export interface ViewProps {
  readonly fence: Fence;
  /** What stands for an excluded language. */
  readonly excluded: ReactElement;
}

/** Shows a fence. Each entry has its own way. */
export type View = FunctionComponent<ViewProps>;

export const codeBlock = (view: View) =>
  function CodeBlock(props: CodeBlockProps): ReactElement {
    const fence = readCodeBlock(props);
    return createElement(view, { fence, excluded: plainElement(fence) });
  };

export const pre = (view: View) =>
  function Pre(props: PreProps): ReactElement {
    const [fence, plain] = readPre(props);
    const excluded = createElement('pre', plain);
    return fence ? createElement(view, { fence, excluded }) : excluded;
  };
