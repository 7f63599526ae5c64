import { groups, type Rule, re, type Words } from '@fencelight/core';
import { dollarName, dotted } from './common.js';

/** Java's reserved words, which are Groovy's too. */
export const JAVA_WORDS = {
  Keyword:
    'assert break case catch continue default do else finally for goto if instanceof new return switch this throw try while',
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
