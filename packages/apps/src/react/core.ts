'use client';
// It carries no language: give `language` a lexer, or add them with the setting `languages`.
import { bareKit } from '@fencelight/api/kits/bare';
import { codeBlock, pre } from './components.js';
import { viewInTwoParts } from './in-two-parts.js';

export type { Settings } from '@fencelight/fence';
export type { CodeBlockProps, PreProps } from './props.js';

const view = /* @__PURE__ */ viewInTwoParts(bareKit, undefined, async () => (await import('./core-rest.js')).default);

/** A highlighted block, whose code may grow. */
export const CodeBlock = /* @__PURE__ */ codeBlock(view);
/** The `pre` among the `components` of react-markdown or MDX. */
export const Pre = /* @__PURE__ */ pre(view);
