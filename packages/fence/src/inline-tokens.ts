// Inline code in the colour of one token: `total{:.function}`.
import { defineLexer, didYouMean, type Lexer, quote, STANDARD_TYPES, type TokenType } from '@fencelight/core';
import { type Plan, plainText } from './plan.js';
import type { Settings } from './settings.js';

/** The TextMate scopes that rehype-pretty-code's authors write, and our short names. */
const SCOPES: Record<string, TokenType> = {
  function: 'Name.Function',
  class: 'Name.Class',
  variable: 'Name.Variable',
  constant: 'Name.Constant',
  'constant.numeric': 'Number',
  'entity.name.function': 'Name.Function',
  'entity.name.tag': 'Name.Tag',
  'entity.name': 'Name.Class',
  'entity.other.attribute-name': 'Name.Attribute',
  storage: 'Keyword',
  support: 'Name.Builtin',
};

const lexers = new Map<TokenType, Lexer>();

function typeNamed(name: string, own: Readonly<Record<string, string>>): TokenType | undefined {
  const parts = (Object.hasOwn(own, name) ? own[name] : name).toLowerCase().split('.', 8);
  for (; parts.length > 0; parts.pop()) {
    const scope = parts.join('.');
    if (Object.hasOwn(SCOPES, scope)) return SCOPES[scope];
    const type = Object.keys(STANDARD_TYPES).find((each) => each.toLowerCase() === scope);
    if (type) return type as TokenType;
  }
  return undefined;
}

/** `plain`, with a lexer that gives all its text the type that `name` stands for. */
export function planToken(name: string, plain: Plan, { inlineTokens }: Settings): Plan {
  const own = typeof inlineTokens === 'object' ? inlineTokens : {};
  const type = typeNamed(name, own);
  if (!type) {
    const hint = didYouMean(name, Object.keys({ ...own, ...SCOPES, ...STANDARD_TYPES }));
    const message = `No token type is named ${quote(name)}.${hint || ' Name one for it in the setting "inlineTokens".'}`;
    return { ...plain, lexer: plainText, problem: { code: 'bad-option', message } };
  }
  if (!lexers.has(type))
    lexers.set(type, defineLexer({ name: type, aliases: ['text'], states: () => ({ root: [[/[^]+/, type]] }) }));
  return { ...plain, lexer: lexers.get(type) };
}
