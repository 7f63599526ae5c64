import { cLike } from './c-like.js';
import { data } from './data.js';
import { markup } from './markup.js';
import { modern } from './modern.js';
import type { LanguageScopes } from './scopes.js';
import { scripting } from './scripting.js';
import { shells } from './shells.js';
import { web } from './web.js';

/** By each language's first alias. */
export const LANGUAGE_SCOPES: Record<string, LanguageScopes> = {
  ...web,
  ...markup,
  ...data,
  ...shells,
  ...scripting,
  ...modern,
  ...cLike,
};
