import type { Lexer } from '@fencelight/core';
// By its public name, so that Node, through the package's export conditions, gets lexers that load on first use.
import * as languages from 'fencelight/languages';

export const allLanguages: Lexer[] = Object.values(languages);
