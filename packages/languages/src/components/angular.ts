import { defineLexer, groups, include, inherit, pop, push, type Rule, re, type States, using } from '@fencelight/core';
import { css } from '../web/css.js';
import { html } from '../web/html.js';
import { typescript } from '../web/typescript.js';
import { analyseAngularHtml, analyseAngularTs } from './clues.js';
import { commentOrString } from './script.js';

function templateStates(): States {
  const expression = using(typescript);
  const binding = /(?:[[(*]|bind-|bindon-|on-)[^\s<>/"'=]+/;
  const bound = (quote: string): Rule => [
    re`(${binding})\s*(=)\s*(${quote})([^${quote}]*)(${quote}?)`,
    groups('Name.Attribute', 'Operator.Tag', 'String', expression, 'String'),
  ];
  const interpolation: Rule = [/\{\{/, 'Comment.Preproc', push('interpolation')];
  const block = /@(?:if|else(?: if)?|for|empty|switch|case|default|defer|placeholder|loading|error)\b/;
  return {
    root: [
      interpolation,
      [re`(${block})[ \t]*(\()`, groups('Keyword', 'Punctuation'), push('parameters')],
      [re`${block}(?=\s*\{)`, 'Keyword'],
      [/(@let)( [^;\n]*;?)/, groups('Keyword.Declaration', expression)],
      [/[{}]/, 'Punctuation'],
      [/[^\s<&{}@][^<&{}@\n]*|@/, 'Text'],
      inherit,
    ],
    parameters: [
      [/(?:track|on|when|prefetch|hydrate|minimum|after)(?= [\w$])/, 'Keyword'],
      include('group', typescript),
    ],
    interpolation: [[/\}\}/, 'Comment.Preproc', pop], [/(?=<\/)/, 'Text', pop], include('braces', typescript)],
    attributes: [
      bound('"'),
      bound("'"),
      [/(?<==)"(?=[^"\n]*\{\{)/, 'String', push('value')],
      [/#[\w-]+/, 'Name.Variable'],
      inherit,
    ],
    value: [[/"/, 'String', pop], interpolation, [/[^"{]+|\{/, 'String']],
  };
}

export const angularHtml = defineLexer({
  name: 'Angular HTML',
  aliases: ['angular-html', 'html+ng2', 'ng2'],
  filenames: ['*.ng2'],
  aliasFilenames: ['*.component.html'],
  mimetypes: ['text/x-angular-html'],
  extends: html,
  analyse: analyseAngularHtml,
  states: templateStates,
});

/** A component's inline template and styles. TypeScript sees the rest, with their backticks. */
function componentStates(): States {
  const literal = /(?:[^`\\]|\\[^]?)*/;
  return {
    root: [
      [re`(\btemplate:\s*\x60)(${literal})(\x60?)`, groups('Other', using(angularHtml), 'Other')],
      [re`(\bstyles:\s*(?:\[\s*)?\x60)(${literal})(\x60?)`, groups('Other', using(css), 'Other')],
      commentOrString,
      [/\w+|[^\w/"'`]+|[^]/, 'Other'],
    ],
  };
}

export const angularTs = defineLexer({
  name: 'Angular TypeScript',
  aliases: ['angular-ts'],
  aliasFilenames: ['*.component.ts'],
  mimetypes: ['text/x-angular-ts'],
  analyse: analyseAngularTs,
  delegate: () => typescript,
  states: componentStates,
});
