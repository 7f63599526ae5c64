// The states of the languages that write a type after a name. Brackets are counted only inside these, so stray ones
// elsewhere do no harm.
import {
  type Action,
  groups,
  include,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
} from '@fencelight/core';
import { blanks, identifier, letter, letterOrDigit, whitespace } from './patterns.js';

export const capitalised: Pattern = re`\p{Lu}[${letterOrDigit}]*`;
/** Two or more capitals, as constants are named. One is a type's parameter. */
export const allCapitals: Pattern = re`[A-Z][A-Z\d]*[A-Z_][A-Z\d_]*(?![${letterOrDigit}])`;

/** A word at the margin starts something new, whichever brackets are still open. */
export const leaveAtMargin: Rule = [re`^(?=[${letter}])`, 'Text', pop];

export interface TypeSyntax {
  /** The name of a type, and what to make of it. */
  readonly name: readonly [Pattern, Action];
  /** What may stand before a name: modifiers, pointers, the package. */
  readonly prefixes: readonly Rule[];
  /** What may end a type, such as `?`. */
  readonly suffixes?: readonly Rule[];
  /** What leads from one type to another, such as `->`. */
  readonly joiners?: readonly (readonly [Pattern, TokenType])[];
  /** What else may stand between a type's brackets, such as comments and labels. */
  readonly inBrackets: readonly Rule[];
  /** What the language's other square brackets are. */
  readonly square?: TokenType;
}

/** Opens the arguments or parameters of a generic. */
export const openAngle: Rule = [/</, 'Operator.Bracket', push('types')];

/** `type` reads one type and leaves. `types` reads those inside a bracket, up to its end. */
export function typeStates(syntax: TypeSyntax): States {
  const { name, prefixes, suffixes = [], joiners = [], inBrackets, square = 'Punctuation' } = syntax;
  return {
    type: [
      leaveAtMargin,
      blanks,
      ...prefixes,
      [...name, replace('afterType')],
      [/\(/, 'Punctuation', replace('afterType', 'types')],
      [/\[/, square, replace('afterType', 'types')],
      otherwise(pop),
    ],
    afterType: [
      ...suffixes,
      ...joiners.map(([joiner, type]): Rule => [re`[ \t]*(${joiner})`, groups(type), replace('type')]),
      [/\.(?=\w)/, 'Punctuation', replace('type')],
      [/<(?![-<= ])/, 'Operator.Bracket', push('types')],
      [/\[/, square, push('types')],
      otherwise(pop),
    ],
    types: [
      leaveAtMargin,
      whitespace,
      ...inBrackets,
      ...prefixes,
      name,
      ...joiners,
      ...suffixes,
      [/[,.:]/, 'Punctuation'],
      [/\(/, 'Punctuation', push('types')],
      [/\)/, 'Punctuation', pop],
      [/\[/, square, push('types')],
      [/\]/, square, pop],
      openAngle,
      [/>/, 'Operator.Bracket', pop],
      otherwise(pop),
    ],
  };
}

/** The colon before a type. */
export const annotation: Rule = [/:(?!:)/, 'Punctuation', push('type')];

/** A name before the colon of its type. */
export const annotated = (name: Pattern = identifier): Pattern => re`${name}(?=[ \t]*:[^:])`;

/** `nested` is code up to the end of the bracket that it is in. `first` goes before its rules for brackets. */
export function nestedState(first: readonly Rule[] = [], square: TokenType = 'Punctuation'): States {
  return {
    nested: [
      leaveAtMargin,
      ...first,
      [/[({]/, 'Punctuation', push('nested')],
      [/[)}]/, 'Punctuation', pop],
      [/\[/, square, push('nested')],
      [/\]/, square, pop],
      include('root'),
    ],
  };
}

/**
 * `signature` follows a function's name, and `parameters` its opening bracket. `declarations` are the language's rules
 * for a parameter's name and type. The rest is left to `root`, whose tokens must hold one bracket at most.
 */
export function parameterStates(declarations: readonly Rule[], square: TokenType = 'Punctuation'): States {
  return {
    signature: [
      blanks,
      openAngle,
      [/\[/, square, push('types')],
      [/\(/, 'Punctuation', replace('parameters')],
      otherwise(pop),
    ],
    parameters: [
      leaveAtMargin,
      ...declarations,
      [/=(?![=>])/, 'Operator', push('defaultValue')],
      [/\(/, 'Punctuation', push('parameters')],
      include('nested'),
    ],
    defaultValue: [[/(?=[,)\]}])/, 'Text', pop], include('nested')],
    ...nestedState([], square),
  };
}

/** Enters `lambda` where names and then `arrow` follow one of the brackets `open`. It goes before `whitespace`. */
export function lambdaStart(open: string, arrow: Pattern): Rule {
  return [re`(?<=[${open}])[ \t]*(?=\(?[a-z_]\w*(?:\)?, ?\(?\w+)*\)? ?${arrow})`, 'Text.Whitespace', push('lambda')];
}

/** The rules of `lambda`, which leaves at the arrow. */
export function lambdaParameters(name: Action): Rule[] {
  return [blanks, [identifier, name], [/[(),]/, 'Punctuation'], otherwise(pop)];
}
