import { defineLexer, groups, inherit, oneOf, re } from '@fencelight/core';
import { analyseIdris } from './clues.js';
import { haskell } from './haskell.js';

const KEYWORDS = `auto constructor covering export failing implementation impossible interface mutual namespace open
  parameters partial prefix private proof public record rewrite total using with`;

export const idris = defineLexer({
  name: 'Idris',
  aliases: ['idris', 'idr', 'idris2'],
  filenames: ['*.idr'],
  mimetypes: ['text/x-idris'],
  extends: haskell,
  analyse: analyseIdris,
  states: () => ({
    root: [
      [/\|\|\|.*/, 'String.Doc'],
      [/(?<!\S)%[a-zA-Z_]+/, 'Comment.Preproc'],
      [re`${oneOf(KEYWORDS)}(?![\w'])`, 'Keyword.Reserved'],
      [/(?:class|deriving|foreign|instance|newtype|type)(?![\w'])/, 'Name'],
      // A hole, to be filled in later.
      [/\?[a-z_]\w*/, 'Name.Label'],
      // One colon gives a type, and two build a list.
      [/^[ \t]+([a-z_][\w']*)(?= +: )/, groups('Name.Function')],
      [/:(?=\s)/, 'Operator.Word'],
      [/::(?=\s)/, 'Operator'],
      inherit,
    ],
  }),
});
