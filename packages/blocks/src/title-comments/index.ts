import { unicodeRegExp } from '@fencelight/core';
import type { Plugin } from '@fencelight/fence';
import { isShell } from '../shells.js';
import { hasFittingEnding, isPath } from './file-names.js';

const LINES_SEARCHED = 4;
/** They and the two after them are within this many characters, or are not worth a search. */
const HEAD = 1200;
const COMMENT = /^(?:(?:\/\/|#(?!!)|--)(.+)|<!--(.+)-->|\/\*(.+)\*\/)$/;
/** A name, perhaps after a label such as `File name:`. */
const NAME = unicodeRegExp(String.raw`^(?:(\p{L}[\p{L} ]{0,20}): )?((?:[a-z]:\\)?[\p{L}\p{N}_.~/\\@$+()[\]-]+)$`, 'i');

/** Takes a block's title from a comment such as `// src/a.js`. */
export const titleComments: Plugin = {
  name: 'titleComments',
  when: (fence) => !fence.title && !['none', ''].includes(fence.attribute('frame') ?? 'auto'),
  source(fence) {
    const lines = fence.code
      .slice(0, HEAD)
      .split(/\r\n?|\n/, LINES_SEARCHED + 2)
      .map((line) => line.trim());
    // The last piece may be cut short.
    if (fence.code.length > HEAD && lines.length < LINES_SEARCHED + 2) lines.pop();
    for (const [i, line] of lines.slice(0, LINES_SEARCHED).entries()) {
      const isHeading = line[0] === '#' && /^(?:markdown|mdx)$/.test(fence.language) && lines[0] !== '---';
      const comment = isHeading ? null : COMMENT.exec(line);
      const [, label, name] = NAME().exec((comment?.[1] ?? comment?.[2] ?? comment?.[3] ?? '').trim()) ?? [];
      if (!name || !(hasFittingEnding(name, fence) || (isPath(name) && (!label || isShell(fence))))) continue;
      // Front matter that held only the comment goes with it.
      const [first, last] = i === 1 && lines[0] === '---' && lines[2] === '---' ? [0, 2] : [i, i];
      fence.title = name;
      fence.removeLines(first + 1, last + (lines[last + 1] === '' ? 2 : 1));
      return;
    }
  },
};
