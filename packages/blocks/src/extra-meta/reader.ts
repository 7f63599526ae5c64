import type { FenceLine, LexedFence } from '@fencelight/fence';
import type { Element } from 'hast';

export type LineEdit = (line: Element, context: FenceLine) => void;

/** Acts on one kind of meta, and gives what is left to do on each line. */
export type Reader = (fence: LexedFence) => LineEdit | undefined;
