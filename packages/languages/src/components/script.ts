import { type Rule, re } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { quoted, quotedLines } from '../shared/strings.js';

/** A script's comments and strings, in which no template starts. They are left to the script's own lexer. */
export const commentOrString: Rule = [
  re`//.*|${between(/\/\*/, /\*\//)}|${quoted('"')}|${quoted("'")}|${quotedLines('`')}`,
  'Other',
];
