'use client';
// It fetches the highlighter, and each language, when a block first needs them.
import { lazy } from 'react';
import { awaiting, Unlexed } from './awaiting.js';
import { codeBlock, pre } from './components.js';

export type { Settings } from '@fencelight/fence';
export type { CodeBlockProps, PreProps } from './props.js';

const view = awaiting(lazy(() => import('./lazy-view.js').catch(() => ({ default: Unlexed }))));

/** A highlighted block, whose code may grow. */
export const CodeBlock = /* @__PURE__ */ codeBlock(view);
/** The `pre` among the `components` of react-markdown or MDX. */
export const Pre = /* @__PURE__ */ pre(view);
