import {
  defineLexer,
  groups,
  include,
  type Lexer,
  type Match,
  oneOf,
  otherwise,
  pop,
  push,
  re,
  replace,
  type States,
  using,
} from '@fencelight/core';
import { endOfInput, whitespace } from '../shared/patterns.js';
import { analyseHttp } from './clues.js';
import { json } from './json.js';

const METHODS = 'CONNECT DELETE GET HEAD OPTIONS PATCH POST PUT QUERY TRACE';

function contentType(match: Match): void {
  match.memory.type = match.group(0);
  match.emit('Literal');
}

/** The lexer for a media type, or else for its suffix, as in `application/problem+json`. */
function lexerFor(match: Match, type: string): Lexer | undefined {
  const suffix = /\+(json|xml|yaml)\s*(?:;|$)/i.exec(type);
  return match.findLexerForMimetype(type) ?? (suffix ? match.findLexer(suffix[1]) : undefined);
}

function body(match: Match): void {
  const type = match.memory.type as string | undefined;
  match.memory.type = undefined;
  // Examples often leave the headers out, and then mean JSON.
  const lexer =
    (type && lexerFor(match, type)) || ('{['.includes(match.slice(match.start, match.start + 1)) ? json : undefined);
  match.emit(lexer ? using(lexer) : 'Text');
}

function forgetType(match: Match): void {
  match.memory.type = undefined;
}

function httpStates(): States {
  const method = oneOf(METHODS);
  const version = /(HTTP)(\/)(\d(?:\.\d)?)/;
  const versionTypes = ['Keyword.Reserved', 'Operator', 'Number'] as const;
  const opening = re`###|HTTP/\d|[1-5]\d\d [A-Z]|${method} (?:[^\s\w]|https?:)`;
  return {
    root: [
      whitespace,
      include('comment'),
      // A placeholder may stand for the status.
      [re`${version} +(\d{3})?[ \t]*(.*)`, groups(...versionTypes, 'Number', 'Name.Exception'), push('headers')],
      // Examples shorten a status line to `200 OK`.
      [/[1-5]\d\d [A-Z].*/, 'Name.Exception', push('headers')],
      [re`${method}(?= )|[A-Z-]+(?= [/*]| https?:)`, 'Name.Function', push('headers', 'target')],
      [/(@[\w.-]+)[ \t]*(=)[ \t]*(.*)/, groups('Name.Variable', 'Operator', 'Literal')],
      [/(?=https?:\/\/)/, 'Text', push('headers', 'target')],
      [/(?=:?[\w-]+:)/, 'Text', push('headers')],
      otherwise(push('body')),
    ],
    // Files of requests, as editors run them, have comments.
    comment: [[/^(?:#|\/\/).*/, 'Comment.Single']],
    target: [
      [re`(?<=\s)${version}`, groups(...versionTypes)],
      [/[^\S\n]+|\n[ \t]*(?=[?&])/, 'Text.Whitespace'],
      [/\S+/, 'Name.Namespace'],
      otherwise(pop),
    ],
    headers: [
      [re`(?=\n${opening})`, forgetType, pop],
      [/\n\s*\n/, 'Text.Whitespace', replace('gap')],
      whitespace,
      include('comment'),
      [/(content-type)[ \t]*(:)[ \t]*(.*)/i, groups('Name.Attribute', 'Operator', contentType)],
      [/(:?[\w.-]+)[ \t]*(:)[ \t]*(.*)/, groups('Name.Attribute', 'Operator', 'Literal')],
      // A folded value, or an ellipsis for headers that were left out.
      [/(?<=[ \t])[^\s{[<].*|\.\.\.$/, 'Literal'],
      otherwise(replace('body')),
    ],
    gap: [[re`(?=${opening})`, forgetType, pop], otherwise(replace('body'))],
    body: [[re`[^]+?(?=\n${opening}|${endOfInput})`, body, pop]],
  };
}

export const http = defineLexer({
  name: 'HTTP',
  aliases: ['http', 'https'],
  filenames: ['*.http'],
  mimetypes: ['message/http'],
  analyse: analyseHttp,
  states: httpStates,
});
