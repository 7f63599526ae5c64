'use client';
// It fetches each language when a block first needs it.
import { lazyKit } from '@fencelight/api/kits/lazy';
import { codeBlock, pre } from './components.js';
import { onDemandView } from './on-demand.js';

export type { Settings } from '@fencelight/fence';
export type { CodeBlockProps, PreProps } from './props.js';

const view = /* @__PURE__ */ onDemandView(lazyKit);

/** A highlighted block, whose code may grow. */
export const CodeBlock = /* @__PURE__ */ codeBlock(view);
/** The `pre` among the `components` of react-markdown or MDX. */
export const Pre = /* @__PURE__ */ pre(view);
