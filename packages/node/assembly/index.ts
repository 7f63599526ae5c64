// The machine, in AssemblyScript. It does for a stored table what `core/src/engine` does, and needs no warm-up.
export { writeNarrow, writeWide } from './html';
export { run } from './run';
export { classify } from './text';
