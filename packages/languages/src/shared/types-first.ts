import {
  include,
  oneOf,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { blanks, letter, whitespace, wordEnd } from './patterns.js';

/** What sets one language apart among those that write a type before a name, as C and Java do. */
export interface Dialect {
  readonly name: Pattern;
  /** The keywords and built-in types. */
  readonly vocabulary: Words['table'];
  /** Which marks are `Punctuation`. The others are operators. */
  readonly punctuation: string;
  readonly comments: readonly Rule[];
  /** The names that may start a declaration, where a convention narrows them. */
  readonly typeName?: Pattern;
  /** What follows a type and its arguments, up to the start of the name that it declares. */
  readonly beforeName: Pattern;
  /** What joins a type to the one that holds it. */
  readonly qualifier: '.' | '::';
  /** Whether types and functions take arguments in `<>`. */
  readonly generic: boolean;
  /** Keywords before an operand, and between two. Beside them, two words in a row are no declaration. */
  readonly prefixes: string;
  readonly infixes?: string;
  /** Keywords whose parentheses hold no parameters. */
  readonly headers: string;
  /** What else may stand before a parameter's type, such as an annotation. */
  readonly beforeParameter?: readonly Rule[];
  /** What else may stand after it. */
  readonly inParameter?: readonly Rule[];
  /** The rules for the name after a type outside parameters, if it is not like any other name. */
  readonly declared?: readonly Rule[];
}

/** Rules for a lexer's `root`, and the states that they need. */
export interface TypesFirst {
  /** Parentheses that may hold parameters or a cast. They go before other rules for names and marks. */
  readonly parentheses: Rule[];
  /** A type before a name, or with arguments. */
  readonly types: Rule[];
  /** A name before type arguments and a call's parentheses, with this action. It goes before `types`. */
  genericCall(name: Pattern, type: TokenType): Rule;
  /** Besides those that these rules enter, `type` reads one type, and `types` a list of them. */
  readonly states: States;
}

export const capitalized: Pattern = re`_*\p{Lu}[\p{L}\p{N}\p{M}_$]*`;
export const constantName: Pattern = re`[A-Z][A-Z\d_]+(?![\p{L}\p{N}\p{M}_$])`;

/** Any of these words, whole. */
export const keywords = (list: string): Pattern => re`${oneOf(list)}(?![\p{L}\p{N}\p{M}_$])`;

/** ` && ` joins two comparisons, where `T&&` is a type. */
const inAngles = /[\w ,.:?*()[\]]|(?<! )&|&(?![& ])/;
const angled = (inner: Pattern): Pattern => re`<(?:${inAngles}|${inner})*>`;
/** Three levels bound how often a text is read. */
const typeArguments = angled(angled(re`<${inAngles}*>`));

/** The parameters of a lambda that gives them no types. It needs the state `lambdaParameters`. */
export function lambdaParameters(arrow: Pattern, parenthesis: TokenType = 'Punctuation'): Rule {
  return [re`(?<![\w>])\((?=\w+(?:, ?\w+)*\) ?${arrow})`, parenthesis, push('lambdaParameters')];
}

/** Declarations, parameter lists, type arguments and casts. */
export function typesFirst(dialect: Dialect): TypesFirst {
  const { name, vocabulary, comments, typeName = name, beforeName, qualifier, generic, infixes } = dialect;
  const word = (fallback: TokenType): Words => words(vocabulary, fallback);
  const mark = words({ Punctuation: dialect.punctuation }, 'Operator');
  const type = word('Name.Class');
  const isDotted = qualifier === '.';

  const nested = isDotted ? re`(?:\.[A-Z]\w*){0,3}` : re``;
  const beforeDeclared = re`(?=${nested}${generic ? re`${typeArguments}?` : re``}${beforeName})`;
  const beforeInfix = infixes && re`(?=${nested} +${oneOf(infixes)}\b)`;
  const openAngle: Rule[] = generic ? [[/</, 'Operator.Bracket', push('typeArguments')]] : [];
  const qualifiers: Rule[] = [
    isDotted ? [re`(?<!\.)${name}(?=\.[A-Z])`, type] : [re`${name}(?=::)`, word('Name.Scope')],
    [oneOf(qualifier), isDotted ? mark : 'Operator.Dot'],
  ];
  const restOfType: Rule[] = [
    ...openAngle,
    ...(isDotted ? [[/\.(?=[A-Z])/, mark] as Rule, [re`(?<=\.)${name}`, type] as Rule] : []),
  ];
  const declared: Rule[] = dialect.declared
    ? [[/[?*]|\[,*\]/, words({ Operator: '? *' }, 'Punctuation')], blanks, ...dialect.declared]
    : [];

  return {
    parentheses: [
      [keywords(dialect.headers), word('Keyword'), push('header')],
      [re`(?<![\w>)\]])\((?=[A-Z][\w.]*(?:\[\]|\?)?\) ?[\w"(])`, mark, push('type')],
      [/\(/, mark, push('parameters')],
    ],
    types: [
      ...(beforeInfix ? [[re`(?<!\.)${typeName}(?= +${oneOf(infixes)}\b)`, word('Name')] as Rule] : []),
      ...(generic ? [[re`${typeName}(?=${typeArguments}|<$)`, type, push('afterType')] as Rule] : []),
      isDotted ? [re`${typeName}${beforeDeclared}`, type, push('afterType')] : [re`${typeName}(?=${beforeName})`, type],
    ],
    genericCall: (callee, action) => [re`${callee}(?=${typeArguments}\()`, word(action), push('afterType')],
    states: {
      header: [blanks, [/\(/, mark, pop], otherwise(pop)],
      type: [
        blanks,
        ...(isDotted ? [[re`${name}(?=\.)`, type] as Rule, [/\./, mark] as Rule] : qualifiers),
        [name, type, replace('afterType')],
        otherwise(pop),
      ],
      types: [blanks, [/,/, mark], [re`(?=[${letter}])`, 'Text', push('type')], otherwise(pop)],
      afterType: [...restOfType, ...declared, otherwise(pop)],
      typeArguments: [
        whitespace,
        ...openAngle,
        [/>/, 'Operator.Bracket', pop],
        ...(isDotted ? [] : qualifiers),
        [name, type],
        [/\d+(?![\w.'])/, 'Number.Integer'],
        [/\(/, mark, push('parameters')],
        [/[,.?*&)[\]]/, mark],
        otherwise(pop),
      ],
      // Every parenthesis leads here, so what cannot start a parameter leaves at once.
      parameters: [
        whitespace,
        ...comments,
        ...(dialect.beforeParameter ?? []),
        [re`(?=${oneOf(dialect.prefixes)}${wordEnd})`, 'Text', pop],
        ...(beforeInfix ? [[re`(?=${name}${nested} +${oneOf(infixes)}\b)`, 'Text', pop] as Rule] : []),
        [re`${name}${beforeDeclared}`, type, replace('parameter')],
        ...(isDotted ? [[/(?:[a-z]\w*\.){2,8}(?=[A-Z]\w* [a-z])/, 'Name.Namespace'] as Rule] : qualifiers),
        otherwise(pop),
      ],
      parameter: [
        whitespace,
        ...comments,
        ...(dialect.inParameter ?? []),
        ...restOfType,
        ...(isDotted ? [] : qualifiers),
        [re`${name}${beforeDeclared}`, type],
        [name, word('Name.Parameter')],
        [/,/, mark, replace('parameters')],
        [/=(?![=>])/, 'Operator', replace('defaultValue')],
        [/\[(?=\w)/, mark, replace('defaultValue')],
        [/\(/, mark, push('parentheses', 'parameters')],
        [/[.?*&[\]]/, mark],
        otherwise(pop),
      ],
      defaultValue: [
        [/(?<==)\s+/, 'Text.Whitespace'],
        [/\{\}/, 'Punctuation'],
        [/,/, mark, replace('parameters')],
        [/(?=[);{}\n])/, 'Text', pop],
        [/\(/, mark, push('parentheses')],
        include('root'),
      ],
      parentheses: [[/\(/, mark, push('parentheses')], [/\)/, mark, pop], [/(?=;|\{$)/, 'Text', pop], include('root')],
      lambdaParameters: [blanks, [name, word('Name.Parameter')], [/,/, mark], otherwise(pop)],
    },
  };
}
