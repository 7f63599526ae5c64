import { type Lexer, lexWith } from '@fencelight/core';
import type { Kit } from '@fencelight/fence';
import { type Formatter, format } from '@fencelight/formatters';

export const highlight =
  ({ registry }: Kit) =>
  (code: string | Uint8Array, lexer: Lexer | string, formatter: Formatter | string = 'html'): string =>
    format(lexWith(registry, code, lexer), formatter);
