import { FINER_TYPES } from './finer.js';
import { STANDARD_TYPES } from './standard.js';

/** One of Pygments' token types, such as `Keyword` or `String.Double`: a key of `STANDARD_TYPES`. */
export type StandardTokenType = keyof typeof STANDARD_TYPES;

/** A standard type such as `String.Double`, or a lexer's own subtype of one. */
export type TokenType = StandardTokenType | `${StandardTokenType}.${string}`;

/** A piece of the code and its type, as `lex` gives it. Test the type with `isTokenType`. */
export interface Token {
  type: TokenType;
  value: string;
  /** UTF-16 index into the preprocessed text. */
  offset: number;
}

/** The type that this one inherits its style from; undefined at the top of the tree. */
export function parentType(type: string): TokenType | undefined {
  if (type === 'String' || type === 'Number') return 'Literal';
  const dot = type.lastIndexOf('.');
  return dot < 0 ? undefined : (type.slice(0, dot) as TokenType);
}

/** Whether `type` is `ancestor` or one of its subtypes. */
export function isTokenType(type: string, ancestor: string): boolean {
  for (let at: string | undefined = type; at; at = parentType(at)) if (at === ancestor) return true;
  return false;
}

const ANSI = 'Generic.Ansi.';

/**
 * The CSS class of a type: its own, or that of its nearest standard ancestor. A finer type adds one: `n n-Parameter`.
 * Terminal attributes combine, so `Generic.Ansi.BrightRed.Bold` is `ansi-bright-red ansi-bold`.
 */
export function tokenClass(type: string): string {
  if (type.startsWith(ANSI)) {
    const attributes = type.slice(ANSI.length).match(/[A-Z][A-Za-z]*/g) ?? [];
    return attributes.map((name) => `ansi${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`).join(' ');
  }
  for (let at: string | undefined = type; at; at = parentType(at)) {
    if (Object.hasOwn(STANDARD_TYPES, at)) return STANDARD_TYPES[at as StandardTokenType];
    if (FINER_TYPES.has(at)) {
      const parent = tokenClass(parentType(at) as string);
      return `${parent} ${parent}-${at.slice(at.lastIndexOf('.') + 1)}`;
    }
  }
  return '';
}

/** Inside the engine a type is its index in this list. */
export const typeNames: TokenType[] = [];
const typeIds = new Map<string, number>();

export function typeId(type: TokenType): number {
  let id = typeIds.get(type);
  if (id === undefined) {
    id = typeNames.push(type) - 1;
    typeIds.set(type, id);
  }
  return id;
}
