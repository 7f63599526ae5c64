'use client';
// What Node gets for core.ts: the same elements, with nothing to wait for.
import { bareKit } from '@fencelight/api/kits/bare';
import { codeBlock, pre } from './components.js';
import { growingDrawers } from './growing-drawers.js';
import { viewInTwoParts } from './in-two-parts.js';

const view = viewInTwoParts(bareKit, growingDrawers(bareKit));

export const CodeBlock = codeBlock(view);
export const Pre = pre(view);
