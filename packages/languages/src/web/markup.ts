// The markup of HTML, which the component languages build on.
import {
  groups,
  include,
  type Lexer,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  using,
} from '@fencelight/core';
import { between } from '../shared/comments.js';
import { endOfInput, letter, stray, whitespace } from '../shared/patterns.js';
import { attributeValue } from '../shared/strings.js';

export const markupComment: Rule = [re`<!---?>|${between(/<!--/, /-->/)}`, 'Comment.Multiline'];
export const cdata: Rule = [between(/<!\[CDATA\[/, /\]\]>/), 'Comment.Preproc'];
/** A placeholder that stands for a value, as in `src=<your image>`. */
export const placeholderValue: Rule = [/(?<==)<[\w|. -]+>/, 'String'];
export const entity: Rule = [/&#?[\w.-]+;/, 'Name.Entity'];

const templateTag = /\{\{[^{}<>\n]*\}\}|\{%[^%<>\n]*%\}|<%[^%<>\n]*%>|<\?[^?<>\n]*\?>/;

/** What an element holds: code for a lexer, plain text, or more markup. */
export type Content = Lexer | 'text' | 'markup';

/** The usual content of an element, then the values of its `type` or `lang` attribute that choose another. */
export type Contents = readonly [usual: Content, ...others: (readonly [value: Pattern, content: Content])[]];

/** Old pages hide a script from older browsers. The mark ends with its line, and what follows is code. */
const hidingMark: Rule = [/(?<=>)\s*(<!--)(?=[ \t]*$)/, groups('Comment.Single')];

/** For each content of an element, a state inside the opening tag and one for the body. */
function rawElement(element: string, [usual, ...others]: Contents): States {
  const choices = others.map(
    ([value], i): Rule => [
      re`(type|lang)\s*(=)\s*("${value}"|'${value}'|${value}(?=[\s>]))`,
      groups('Name.Attribute', 'Operator.Tag', 'String'),
      replace(`${element} ${i + 1}`),
    ],
  );
  const states: States = {};
  [usual, ...others.map(([, content]) => content)].forEach((content, i) => {
    const body = `${element} body ${i}`;
    states[`${element} ${i}`] = [
      [/>/, 'Punctuation.Tag', content === 'markup' ? pop : replace(body)],
      ...choices,
      include('tag'),
    ];
    states[body] = [
      ...(element === 'script' ? [hidingMark] : []),
      [re`[^]*?(?=</${element}[\s>]|${endOfInput})`, typeof content === 'string' ? 'Text' : using(content), pop],
    ];
  });
  return states;
}

/** Elements in which `<` starts neither a tag nor a comment. */
const TEXT_ELEMENTS = ['textarea', 'title', 'xmp'];

/** Without its closing tag, such an element is more likely a placeholder or an excerpt, and holds markup. */
function textElement(element: string): States {
  const close = re`</${element}[\s>]`;
  return {
    [element]: [[re`>(?=[^]*?${close})`, 'Punctuation.Tag', replace(`${element} body`)], include('tag')],
    [`${element} body`]: [[re`(?=${close})`, 'Text', pop], [/</, 'Text'], include('root')],
  };
}

/** Tags, text and comments. `elements` are those whose content is not markup, such as `script`. */
export function markupStates(elements: Record<string, Contents>): States {
  const raw = Object.entries(elements);
  return Object.assign(
    {
      root: [
        whitespace,
        [/[^<&{}\n]+/, 'Text'],
        entity,
        markupComment,
        cdata,
        [/<\?(?:php|=)(?:[^?]|\?+[^?>])*(?:\?+>?)?/, 'Comment.Preproc'],
        [/<[!?][^<>]*>?/, 'Comment.Preproc'],
        ...raw.map(
          ([element]): Rule => [
            re`(<)(${element})(?=[\s>])`,
            groups('Punctuation.Tag', 'Name.Tag'),
            push(`${element} 0`),
          ],
        ),
        ...TEXT_ELEMENTS.map(
          (element): Rule => [re`(<)(${element})(?=[\s>])`, groups('Punctuation.Tag', 'Name.Tag'), push(element)],
        ),
        [re`</?(?=[${letter}>])`, 'Punctuation.Tag', push('tag')],
        stray,
      ],
      tag: [
        whitespace,
        [/\/?>/, 'Punctuation.Tag', pop],
        [/(?<=[</])[^\s<>/"'={]+/, 'Name.Tag'],
        markupComment,
        placeholderValue,
        [/(?=<)/, 'Text', pop],
        include('attributes'),
      ],
      attributes: [
        // As in a browser, a quote that follows a name opens no value, so one that is missing spoils a single tag.
        [/(?<=\w)"[^"\n]*"(?![^\s/>])/, 'String'],
        [/(?<=\w)"/, 'Text'],
        // Much that is labelled HTML is a template, whose tags may hold quotes of their own.
        [re`"(?:${templateTag}|[^"])*"?`, 'String'],
        attributeValue,
        [/(?<==)(?:[^\s<>/]|\/(?!>))+/, 'String'],
        [/=/, 'Operator.Tag'],
        [/[^\s<>/"'={]+/, 'Name.Attribute'],
        stray,
      ],
    } satisfies States,
    ...TEXT_ELEMENTS.map(textElement),
    ...raw.map(([element, contents]) => rawElement(element, contents)),
  );
}
