// What only one other tool's meta says. It is passed over by default, as it would change existing pages.
import type { Fence, Plugin } from '@fencelight/fence';
import { hugoAnchors, tabWidth } from './hugo.js';
import { lineIds, wordIds } from './mark-ids.js';
import { specialLines } from './mkdocs.js';
import type { LineEdit, Reader } from './reader.js';

const READERS: Reader[] = [wordIds, lineIds, specialLines, tabWidth, hugoAnchors];
const MAY_HAVE_SOME = /[/}\d]#|linenums=["']\d+ +\d+ +\d|tabwidth|anchorlinenos|lineanchors/i;

const edits = new WeakMap<Fence, LineEdit[]>();

/** Reads ids on marks, the third number of `linenums`, and Hugo's `tabWidth`, `anchorlinenos` and `lineanchors`. */
export const extraMeta: Plugin = {
  name: 'extraMeta',
  when: (fence) => MAY_HAVE_SOME.test(fence.meta),
  tokens(fence) {
    edits.set(
      fence,
      READERS.flatMap((read) => read(fence) ?? []),
    );
  },
  line(line, context) {
    for (const edit of edits.get(context.fence) ?? []) edit(line, context);
  },
};
