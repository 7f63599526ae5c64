import {
  groups,
  otherwise,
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
import { blockComment, slashComment } from '../shared/comments.js';
import { docComment, docCommentStates } from '../shared/doc-comments.js';
import { letter } from '../shared/patterns.js';
import { capitalized, type Dialect, keywords } from '../shared/types-first.js';
import { dollarName, dotted } from './common.js';

/** Java's reserved words, which are Groovy's too. */
export const JAVA_WORDS = {
  Keyword:
    'assert break case catch continue default do else finally for goto if instanceof new return switch throw try while',
  'Keyword.Self': 'this',
  'Keyword.Declaration': `abstract class const enum extends final implements interface native private protected public
    static strictfp super synchronized throws transient volatile`,
  'Keyword.Type': 'boolean byte char double float int long short void',
  'Keyword.Constant': 'true false null',
  'Keyword.Namespace': 'import package',
} satisfies Words['table'];

export const javaEscape: Rule = [/\\(?:u+[\da-fA-F]{4}|[0-3]?[0-7]{1,2}|[^])/, 'String.Escape'];

/** A package or an import, and the path that it names. */
export function javaImports(): Rule {
  return [
    re`(package|import(?:[ \t]+(?:static|module))?)[ \t]+(${dotted(dollarName)}(?:\.\*)?)`,
    groups('Keyword.Namespace', 'Name.Namespace'),
  ];
}

export const javaComments: Rule[] = [slashComment, docComment, blockComment];

/** How Java declares things, and Groovy too. */
export const JAVA_DIALECT = {
  name: dollarName,
  comments: javaComments,
  typeName: capitalized,
  beforeName: re`(?:\[\])*(?: ?\.\.\. ?|[ \t]+)[${letter}$]`,
  qualifier: '.',
  generic: true,
  prefixes: 'new',
  headers: 'for if switch try while',
  beforeParameter: [
    [re`@${dotted(dollarName)}`, 'Name.Decorator', push('annotation')],
    [keywords('final'), 'Keyword.Declaration'],
  ],
} as const satisfies Partial<Dialect>;

/** The states that `JAVA_DIALECT` needs. */
export function dialectStates(parenthesis: TokenType): States {
  return { ...docCommentStates(), annotation: [[/\(/, parenthesis, replace('parentheses')], otherwise(pop)] };
}

/** Names after a dot. */
export function javaMembers(): Rule[] {
  const member = (fallback: TokenType): Words =>
    words({ Keyword: 'class new super', 'Keyword.Self': 'this' }, fallback);
  return [
    [re`(?<=\.)${dollarName}(?=\()`, member('Name.Attribute.Call')],
    [re`(?<=\.)${dollarName}`, member('Name.Attribute')],
  ];
}
