import { defineLexer, inherit, type Lexer, type States, using } from '@fencelight/core';
import { python } from '../scripting/python.js';
import { analysePycon } from './clues.js';
import { pytb } from './pytb.js';
import { flushOrIndented, transcript } from './transcript.js';

/** The statements and literals that Python 3 dropped. */
function python2(): Lexer {
  return defineLexer({
    name: 'Python 2',
    aliases: ['python2'],
    extends: python,
    states: () => ({
      expression: [
        [/(?<!\.)(?:print|exec)\b/, 'Keyword'],
        [/(?<!\.)(?:basestring|long|raw_input|unichr|unicode|xrange)\b/, 'Name.Builtin'],
        [/`[^`\n]*`/, 'String.Backtick'],
        [/(?:0[xX][\da-fA-F]+|\d+)[lL]/, 'Number.Integer.Long'],
        [/0[0-7]+(?![\w.])/, 'Number.Oct'],
        inherit,
      ],
    }),
  });
}

function pyconStates({ python3 }: { python3: boolean }): States {
  const language = python3 ? python : python2();
  return transcript(flushOrIndented({ language, prompt: />>>(?: |$)/, secondary: /\.{3}(?: |$)/ }), {
    start: /[ +]*(?:\^C)?(?:Exception Group )?Traceback \(| {2}File "[^"\n]+", line \d/,
    action: using(pytb),
  });
}

export const pycon = defineLexer({
  name: 'Python console session',
  aliases: ['pycon', 'python-console', 'python-repl', 'doctest'],
  mimetypes: ['text/x-python-doctest'],
  options: {
    python3: { type: 'boolean', default: true, description: 'Whether the commands are Python 3 rather than Python 2.' },
  },
  analyse: analysePycon,
  states: pyconStates,
});
