import { data } from './data.js';
import { managed } from './managed.js';
import { markup } from './markup.js';
import { modern } from './modern.js';
import type { LanguageScopes } from './scopes.js';
import { scripting } from './scripting.js';
import { shells } from './shells.js';
import { systems } from './systems.js';
import { web } from './web.js';

/** By each language's first alias. */
export const LANGUAGE_SCOPES: Record<string, LanguageScopes> = {
  ...web,
  ...markup,
  ...data,
  ...shells,
  ...scripting,
  ...systems,
  ...managed,
  ...modern,
};
