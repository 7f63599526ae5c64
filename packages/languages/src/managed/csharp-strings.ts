import {
  closing,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
} from '@fencelight/core';
import { stringBody } from '../shared/strings.js';

/** How many dollars may stand before a raw string, to say how many braces make a hole in it. */
const DOLLARS = [6, 5, 4, 3, 2, 1];

const escapeSequence: Rule = [/\\(?:x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^\n{])/, 'String.Escape'];

/** Regular, verbatim and raw strings, each plain or interpolated: the rules that enter them, and their states. */
export function csharpStrings(): { openers: Rule[]; states: States } {
  const close = /"(?:[uU]8)?/;
  const doubledQuote: Rule = [/""/, 'String.Escape'];
  const holes: Rule[] = [
    [/\{\{|\}\}/, 'String.Escape'],
    [/\{/, 'String.Interpol', push('hole1')],
  ];
  const raw = (...inside: Rule[]): Rule[] => [
    [closing(/("{3,})(?:[uU]8)?/, 1), 'String', pop],
    ...inside,
    [/"+|\{|[^"{]+/, 'String'],
  ];
  const openers: Rule[] = [];
  const states: States = {
    string: stringBody(close, 'String', { inside: [escapeSequence] }),
    interpolated: stringBody(close, 'String', { inside: [escapeSequence, ...holes] }),
    verbatim: [doubledQuote, ...stringBody(close, 'String', { multiline: true })],
    interpolatedVerbatim: [doubledQuote, ...stringBody(close, 'String', { inside: holes, multiline: true })],
    raw: raw(),
    // A colon starts the format only outside all brackets.
    brackets: [[/[)\]}]/, 'Punctuation', pop], include('bracketed')],
    bracketed: [[/[([{]/, 'Punctuation', push('brackets')], include('expression')],
  };
  for (const dollars of DOLLARS) {
    const end: Rule = [re`${'\\}'.repeat(dollars)}`, 'String.Interpol', pop];
    openers.push([re`${'\\$'.repeat(dollars)}("{3,})`, 'String', remember(`raw${dollars}`, 1)]);
    // In a longer run of braces, the innermost make the hole.
    states[`raw${dollars}`] = raw([re`${'\\{'.repeat(dollars)}(?!\{)`, 'String.Interpol', push(`hole${dollars}`)]);
    states[`hole${dollars}`] = [
      end,
      [/::/, 'Operator'],
      [/:/, 'String.Interpol', replace(`format${dollars}`)],
      include('bracketed'),
    ];
    states[`format${dollars}`] = [end, [/[^}"\n]+/, 'String'], otherwise(pop)];
  }
  openers.push(
    [/(?:\$@|@\$)"/, 'String', push('interpolatedVerbatim')],
    [/@"/, 'String', push('verbatim')],
    [/\$"/, 'String', push('interpolated')],
    [/"{3,}/, 'String', remember('raw', 0)],
    [/"/, 'String', push('string')],
  );
  return { openers, states };
}
