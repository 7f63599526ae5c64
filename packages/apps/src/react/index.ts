'use client';
// It carries every language.
import { fullKit } from '@fencelight/api/kits/full';
import { codeBlock, pre } from './components.js';
import { growingDrawers } from './growing-drawers.js';
import { liveView } from './live.js';

export type { Settings } from '@fencelight/fence';
export type { CodeBlockProps, PreProps } from './props.js';

const view = /* @__PURE__ */ liveView(/* @__PURE__ */ growingDrawers(fullKit));

/** A highlighted block, whose code may grow. */
export const CodeBlock = /* @__PURE__ */ codeBlock(view);
/** The `pre` among the `components` of react-markdown or MDX. */
export const Pre = /* @__PURE__ */ pre(view);
