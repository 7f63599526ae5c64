import { groups, include, otherwise, pop, push, type Rule, re, replace, type States, using } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { identifier, wordEnd } from '../shared/patterns.js';
import { defineTemplate } from '../templates/template.js';
import { analyseRazor } from './clues.js';
import { csharp } from './csharp.js';

/** Razor has no closing marks: C# ends where its brackets do, and markup inside C# where its element does. */
function razorStates(): States {
  const code = include('root', csharp);
  const mark = 'Comment.Preproc';
  const directive =
    /attribute|implements|inherits|inject|layout|model|namespace|page|preservewhitespace|rendermode|typeparam|using/;
  const voidElement = /area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr/;
  const blazorAttribute: Rule = [/(?<=\s)@[a-z][\w:-]*(?==)/, 'Other'];
  const inTag: Rule[] = [
    blazorAttribute,
    [/"/, 'Other', push('value')],
    include('transitions'),
    [/[^@"/>]+|[^]/, 'Other'],
  ];
  return {
    root: [
      [re`^[ \t]*(@${directive})(?![^ \t\n])( +[^\s(].*|$)`, groups('Keyword.Namespace', using(csharp))],
      [/^(@(?:addTagHelper|removeTagHelper|tagHelperPrefix))( .*)/, groups('Keyword.Namespace', 'String')],
      [/(@section) +(\w+)/, groups('Keyword.Namespace', 'Name.Label')],
      blazorAttribute,
      include('transitions'),
      [/[^@\n]+|[^]/, 'Other'],
    ],
    transitions: [
      [between(/@\*/, /\*@/), 'Comment.Multiline'],
      // An escaped sign, and that of an address.
      [/@@|(?<=\w)@(?!\()/, 'Other'],
      [/@\{/, mark, push('markedBlock')],
      [/@\(/, mark, push('markedParentheses')],
      [/@(?:code|functions)(?=\s*\{)/, 'Keyword.Namespace', push('statement')],
      [/@(?=(?:do|for|foreach|if|lock|switch|try|using|while)\s*[({])/, mark, push('statement')],
      [/(@)(await) /, groups(mark, 'Keyword.Operator'), push('expression')],
      [/@(?=[a-zA-Z_])/, mark, push('expression')],
    ],
    expression: [
      [re`(?:false|null|true)${wordEnd}`, 'Keyword.Constant', pop],
      [re`${identifier}(?=\()`, 'Name.Function', replace('afterName')],
      [re`(?<=\.)${identifier}`, 'Name.Property', replace('afterName')],
      [identifier, 'Name.Variable', replace('afterName')],
      otherwise(pop),
    ],
    afterName: [
      [/[?!]?\.(?=[a-zA-Z_])/, 'Punctuation', replace('expression')],
      [/[([]/, 'Punctuation', push('brackets')],
      otherwise(pop),
    ],
    brackets: [
      [/[)\]]/, 'Punctuation', pop],
      [/[([]/, 'Punctuation', push('brackets')],
      [/(?=<\/)/, 'Text', pop],
      code,
    ],
    markedParentheses: [[/\)/, mark, pop], include('brackets')],
    statement: [
      [/\{/, 'Punctuation', replace('afterBlock', 'block')],
      [/;/, 'Punctuation', pop],
      [/(?:for|foreach|if|lock|switch|using|while)\b/, 'Keyword'],
      include('brackets'),
    ],
    afterBlock: [
      [/\s*(?=(?:catch|else|finally)\s*(?:[({]|if\b)|while ?\()/, 'Text.Whitespace', replace('statement')],
      otherwise(pop),
    ],
    markedBlock: [[/\}/, mark, pop], include('block')],
    block: [
      [/\}/, 'Punctuation', pop],
      [/\{/, 'Punctuation', push('block')],
      [/@:/, mark, push('line')],
      [/@(?=<)/, mark],
      [/(?<![\w)\]])(?=<[a-zA-Z])/, 'Text', push('element')],
      [between(/<!--/, /-->/), 'Comment.Multiline'],
      [/<\/[\w:.-]+>/, 'Other'],
      include('transitions'),
      code,
    ],
    line: [[/(?=\n)/, 'Text', pop], include('transitions'), [/[^@\n]+|@/, 'Other']],
    element: [
      [re`<${voidElement}(?=[\s/>])`, 'Other', replace('voidTag')],
      [/</, 'Other', replace('tag')],
    ],
    voidTag: [[/\/?>/, 'Other', pop], ...inTag],
    tag: [[/\/>/, 'Other', pop], [/>/, 'Other', replace('content')], ...inTag],
    value: [[/"/, 'Other', pop], include('transitions'), [/[^@"]+|@/, 'Other']],
    content: [
      [/<\/[\w:.-]*>?/, 'Other', pop],
      [/(?=<[a-zA-Z])/, 'Text', push('element')],
      include('transitions'),
      [/[^@<]+|[^]/, 'Other'],
    ],
  };
}

export const razor = defineTemplate({
  name: 'Razor',
  aliases: ['razor', 'cshtml', 'cshtml-razor', 'blazor'],
  filenames: ['*.razor', '*.cshtml'],
  mimetypes: ['text/x-cshtml'],
  analyse: analyseRazor,
  states: razorStates,
});
