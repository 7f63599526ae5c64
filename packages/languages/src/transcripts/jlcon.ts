import { defineLexer, include, otherwise, push, re, type States, text, using } from '@fencelight/core';
import { julia } from '../science/julia.js';
import { bash } from '../shells/bash.js';
import { analyseJlcon } from './clues.js';
import { type Interpreter, indented, session, transcript } from './transcript.js';

function replStates(): States {
  // The later lines of an entry have no prompt, only its width in blanks. Empty lines may lie between them.
  const entry: Interpreter = { prompt: /julia> ?/, language: julia, indentation: /\n{0,2} {6}/ };
  const modes: Interpreter[] = [
    { prompt: /shell>(?: |$)/, language: bash },
    { prompt: /(?:(?:\([^()\n]+\) )?(?:\[offline\] )?pkg|help\?)>(?: |$)/, language: text },
  ];
  // In a session that is indented as a whole, the width of the prompt comes on top of the margin.
  const margins = [8, 6, 4, 3, 2, 1].map((width) => {
    const prompt = re`[ \t]{${String(width)},}${entry.prompt}`;
    return { ...entry, prompt, indentation: re`\n{0,2}[ \t]{${String(width)}} {6}` };
  });
  const sessions = { flush: session(entry, ...modes), indented: session(...margins, ...modes.map(indented)) };
  return {
    ...transcript(sessions, { start: /[ \t]*ERROR: /, action: 'Generic.Error' }, include('unprompted')),
    // A doctest in the form of a script has no prompts.
    unprompted: [[/[^]*?\n(?=[ \t]*# output\n)/, using(julia), push('output')], otherwise(push('output'))],
  };
}

export const jlcon = defineLexer({
  name: 'Julia console',
  aliases: ['jlcon', 'julia-repl', 'jldoctest', 'julia-console'],
  analyse: analyseJlcon,
  states: replStates,
});
