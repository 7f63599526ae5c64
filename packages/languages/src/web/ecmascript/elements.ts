// JSX, and whatever else a `<` may start where an operand is due.
import { groups, include, otherwise, pop, popMany, push, type Rule, re, replace, type States } from '@fencelight/core';
import { between } from '../../shared/comments.js';
import { illegal, letter, letterOrDigit, stray, whitespace } from '../../shared/patterns.js';
import { attributeValue } from '../../shared/strings.js';
import { name, nameStart } from './names.js';

/** With `hasAssertions`, `<T>value` asserts a type, and only what is plainly an element is taken for one. */
export function elementStates(hasAssertions: boolean): States {
  const tagName = re`${nameStart}[${letterOrDigit}$.:-]*`;
  const componentName = re`(?:[A-Z]|[a-z][\w$]*[.-])[${letterOrDigit}$.-]*`;
  const markupComment: Rule = [between(/<!--/, /-->/), 'Comment.Multiline'];
  const element = ['Punctuation.Tag', push('children', 'tag', 'tagName')] as const;
  const typeArguments = ['Operator.Bracket', push('typeArguments')] as const;
  const openTag: Rule = [re`<(?=[${letter}$>])`, ...element];
  const embedded: Rule = [/\{/, 'Punctuation.Embed', push('embedded')];

  const typeParameter = re`\n|const |${name}(?: *,| = | extends [^=]|>\((?:\)|[\w$]+\??:))`;
  const plainlyElement = re`>|${tagName}(?:\s*/>|\s+\{|\s+[\w:-]+=["'{]|\n|>(?:\n|[^\n<]*</|<[\w.]+[ /]))`;
  // Enough of each to tell it from a sentence that starts with the same word.
  const moduleStatement =
    /(?:im|ex)port (?:[{*"']|type |[\w$]+(?:, [{*]| from ["']))|export (?:async|class|const|default|function|interface|let|var) /;
  const declaration = re`const [\w$]+$|(?:const|let) (?:[{[]|[\w$]+(?: ?=|[:;]))|function[ *]+[\w$]*(?: ?\(|<)|${moduleStatement}`;

  return {
    angle: [
      markupComment,
      include('placeholder'),
      [re`<(?=${typeParameter})`, ...typeArguments],
      [re`<(?=${plainlyElement})`, ...element],
      hasAssertions ? [re`<(?=${nameStart})`, ...typeArguments] : [re`<(?=${nameStart})`, ...element],
      hasAssertions ? [/<(?=[{[(])/, ...typeArguments] : [/<(?=[{[(])/, 'Operator'],
      [/<\/(?=[\w$.:-]*>)/, 'Punctuation.Tag', push('closingTag', 'tagName')],
    ],
    tagName: [[componentName, 'Name.Tag.Component', pop], [tagName, 'Name.Tag', pop], otherwise(pop)],
    tag: [
      include('trivia'),
      // A placeholder has no children. It shows in the code that goes on after it.
      [/\/>|>(?= *[,;)\]}][^<\n]*(?:$|<[^/]))/, 'Punctuation.Tag', popMany(2)],
      [/>/, 'Punctuation.Tag', pop],
      [tagName, 'Name.Attribute'],
      [/=/, 'Operator'],
      attributeValue,
      embedded,
      [/(?<=\w)</, ...typeArguments],
      openTag,
      [/(?=[,;)}])/, 'Text', popMany(2)],
      // The tag may be a placeholder, which holds prose.
      [/[!-~]/, 'Text'],
      ...illegal,
    ],
    closingTag: [whitespace, [/>/, 'Punctuation.Tag', pop], otherwise(pop)],
    embedded: [[/\}/, 'Punctuation.Embed', pop], include('root')],
    children: [
      // An element left open ends where code plainly goes on.
      [re`(?=\}|(?<=[\s>])\);$|^(?:${declaration}|// |\)))`, 'Text', pop],
      whitespace,
      [/<\//, 'Punctuation.Tag', replace('closingTag', 'tagName')],
      markupComment,
      include('placeholder'),
      openTag,
      embedded,
      [/&#?\w+;/, 'Name.Entity'],
      [/[^<{}&)\n]+/, 'Text'],
      stray,
    ],
    placeholder: [[/(<)([A-Za-z]+_\w+)(>)/, groups('Punctuation.Tag', 'Name.Tag', 'Punctuation.Tag')]],
  };
}
