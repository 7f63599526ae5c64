import type { TokenType } from '@fencelight/core';

/**
 * For token types or roles, the scopes that VS Code gives such a token. A blank joins a scope to one inside it, and
 * an empty string is plain text. Of several, the first that a theme speaks of is taken.
 */
export type Scopes = { readonly [Type in TokenType]?: readonly string[] };

/** What most languages with braces share. */
export const CURLY: Scopes = {
  'Comment.Single': ['comment.line.double-slash'],
  'Punctuation.Brace': ['punctuation.section.block.begin.bracket.curly'],
  'Punctuation.Comma': ['punctuation.separator.comma'],
  'Punctuation.Period': ['punctuation.accessor'],
  'Punctuation.Semicolon': ['punctuation.terminator.statement'],
};

/** Where one language's scopes differ from the typical ones. */
export interface LanguageScopes {
  /** The scope of the whole text, such as `source.python`. Its last part ends every other scope, unless `suffix` does. */
  readonly root: string;
  readonly suffix?: string;
  readonly scopes: Scopes;
}
