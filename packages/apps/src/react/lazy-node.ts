'use client';
// What Node gets for lazy.ts: the same elements, with nothing to wait for.
import { fullKit } from '@fencelight/api/kits/full';
import { awaiting } from './awaiting.js';
import { codeBlock, pre } from './components.js';
import { onDemandView } from './on-demand.js';

const view = awaiting(onDemandView(fullKit));

/** A highlighted block, whose code may grow. */
export const CodeBlock = /* @__PURE__ */ codeBlock(view);
/** The `pre` among the `components` of react-markdown or MDX. */
export const Pre = /* @__PURE__ */ pre(view);
