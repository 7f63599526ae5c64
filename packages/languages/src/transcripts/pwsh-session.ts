import { defineLexer } from '@fencelight/core';
import { powershell } from '../shells/powershell.js';
import { analysePwshSession } from './clues.js';
import { promptOption, shellSessionStates } from './shell-prompts.js';

export const pwshSession = defineLexer({
  name: 'PowerShell Session',
  aliases: ['pwsh-session', 'ps1con', 'powershell-session'],
  options: { prompt: promptOption },
  analyse: analysePwshSession,
  states: (options) => shellSessionStates({ ...options, language: powershell }),
});
