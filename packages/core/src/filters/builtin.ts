import type { Filter } from '../interfaces.js';
import { codetagify } from './codetagify.js';
import { gobble } from './gobble.js';
import { highlight } from './highlight.js';
import { keywordcase } from './keywordcase.js';
import { raiseonerror } from './raiseonerror.js';
import { symbols } from './symbols.js';
import { tokenmerge } from './tokenmerge.js';
import { whitespace } from './whitespace.js';

export const builtinFilters: Filter[] = [
  codetagify,
  keywordcase,
  highlight,
  raiseonerror,
  whitespace,
  gobble,
  tokenmerge,
  symbols,
];
