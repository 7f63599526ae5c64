import { defineLexer } from '@fencelight/core';
import { bash } from '../shells/bash.js';
import { analyseShellSession } from './clues.js';
import { promptOption, shellSessionStates } from './shell-prompts.js';

export const shellSession = defineLexer({
  name: 'Bash Session',
  aliases: ['console', 'shell-session', 'shellsession', 'sh-session', 'bash-session', 'terminal', 'commandline'],
  filenames: ['*.sh-session', '*.shell-session'],
  mimetypes: ['application/x-shell-session', 'application/x-sh-session'],
  options: {
    prompt: promptOption,
    language: { type: 'language', default: bash, description: 'The language of the commands.' },
  },
  analyse: analyseShellSession,
  states: shellSessionStates,
});
