import { createElement, type FunctionComponent, type ReactElement } from 'react';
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
    const { code, className, customStyle: style } = fence;
    return createElement(view, {
      fence,
      excluded: createElement('pre', { className, style }, createElement('code', null, code)),
    });
  };

export const pre = (view: View) =>
  function Pre(props: PreProps): ReactElement {
    const [fence, plain] = readPre(props);
    const excluded = createElement('pre', plain);
    return fence ? createElement(view, { fence, excluded }) : excluded;
  };
