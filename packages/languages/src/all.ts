import type { Lexer } from '@fencelight/core';
// By name, which the build leaves to the package's export conditions: they give Node lexers that load on first use.
import * as languages from '@fencelight/languages';

export const allLanguages: Lexer[] = Object.values(languages);
