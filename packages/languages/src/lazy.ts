// The build replaces this file by the catalogue: the same list written out, with an `import()` for each language.
import { describeLexer, type Lexer, lazyLexer, text } from '@fencelight/core';
import { allLanguages } from './all.js';

export const lazyLanguages: Lexer[] = allLanguages
  .filter((lexer) => lexer !== text)
  .map((lexer) => lazyLexer(describeLexer(lexer), async () => lexer));
