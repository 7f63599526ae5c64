import { defineLexer, groups, otherwise, pop, push, re, type States, using } from '@fencelight/core';
import { python } from '../scripting/python.js';
import { startOfInput } from '../shared/patterns.js';
import { analysePytb } from './clues.js';

function tracebackStates(): States {
  /** Indentation, with the bars that frame the members of an exception group. */
  const margin = /[ \t]*(?:[|+] +)?/;
  const frame = /("[^"\n]*")(, line )(\d+)(?:(, in )(.+))?/;
  const place = ['Name.Builtin', 'Text', 'Number.Integer', 'Text', 'Name'] as const;
  const chain = /During handling of the above exception|The above exception was the direct cause/;
  const exception = groups('Generic.Error', 'Text', 'Name');
  return {
    root: [
      [/\n/, 'Text.Whitespace'],
      [re`${margin}(?:\^C)?(?:Exception Group )?Traceback \(.*|${margin}${chain}.*| *\+-.*`, 'Generic.Traceback'],
      // A syntax error has no heading, so its first words stand for one.
      [re`${startOfInput}(${margin}File )${frame}`, groups('Generic.Traceback', ...place), push('source')],
      [re`${margin}(File )${frame}`, groups('Text', ...place), push('source')],
      [/ *(\.\.\.|\[Previous line repeated .*)$/, groups('Comment')],
      [re`${margin}((?:[\w<>]+\.)*[A-Z_]\w*(?:Error|Exception|Warning|Group|Interrupt|Exit))(?:(:)(.*)|$)`, exception],
      [/((?:[\w<>]+\.)*[A-Z_]\w*|\w+(?:\.\w+)+)(?:(:)(.*)|$)/, exception],
      [/.+|[^]/, 'Generic.Output'],
    ],
    // The lines under a frame are indented further than it is.
    source: [
      [/\n[ |]+([~^]+) *$/, groups('Punctuation.Marker')],
      [/\n[ |]+(\.\.\.<.*)/, groups('Comment')],
      [/(?=\n[ |+]*(?:File "|[\w.]+(?:Error|Exception|Group)(?::|$)))/, 'Text', pop],
      [/\n(?: +\|)? {3,}(.*)/, groups(using(python))],
      otherwise(pop),
    ],
  };
}

export const pytb = defineLexer({
  name: 'Python Traceback',
  aliases: ['pytb', 'py3tb', 'python-traceback'],
  filenames: ['*.pytb', '*.py3tb'],
  mimetypes: ['text/x-python-traceback', 'text/x-python3-traceback'],
  analyse: analysePytb,
  states: tracebackStates,
});
