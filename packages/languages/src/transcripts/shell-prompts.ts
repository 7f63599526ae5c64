// What the transcripts of all shells share.
import { type Lexer, oneOf, type Pattern, re, type States } from '@fencelight/core';
import { drivePrompt, powershellPrompt } from '../shells/prompts.js';
import type { Commands } from './command.js';
import { anyPrompt, type Interpreter, indented, session, transcript } from './transcript.js';

const POWERSHELL = { secondary: />>(?: |$)/, continuation: { dangling: /[`|,]$|&&/ } };
const BATCH = { secondary: /More\? ?/, continuation: { dangling: /(?<!\^)\^$/ } };
const BOURNE_BLOCKS = { if: 'fi', case: 'esac', for: 'done', select: 'done', while: 'done', until: 'done' };

/** How commands in a language go on over several lines. */
function commandsIn(language: Lexer): Commands {
  const [name] = language.aliases;
  if (name === 'powershell') return { language, ...POWERSHELL };
  if (name === 'batch') return { language, ...BATCH };
  const continuation =
    name === 'bash'
      ? { blocks: new Map(Object.entries(BOURNE_BLOCKS)), dangling: /(?<!\\)[\\|]$|&&/ }
      : { dangling: /\\$/ };
  // Zsh names what is open, as in `for dquote>`.
  return { language, continuation, secondary: /(?:(?:[a-z]{2,9} )*[a-z]{2,9})?>(?: |$)/, ambiguous: true };
}

/** The name of a virtual environment, before a prompt. */
const environment = /\([^()\n]+\) ?/;

/** Prompts that output seldom resembles: `$`, `me@host:~$`, `[me@host dir]#`, `(venv) ~/app %`, `bash-5.2#`. */
function unixPrompt(): Pattern {
  const host = /[\w.-]+@[\w.-]+(?::? ?[^\s$#%]+)?(?: \([^()\n]+\))? ?/;
  const place = re`${host}|\[[^\]\n]+\]|[~/][^\s$#%]* ?|[a-z]*sh-[\d.]+`;
  const named = /[A-Za-z][\w.-]*(?::[^\s$]+(?: \w+)?)?/;
  // In `[ 50%] 100% done` and `/etc/hosts # comment`, a blank before the sign tells of output.
  const sign = re`${place}(?:\$|(?<![ \d])%|(?<! )#)|${host}[#%]|[~/] #|~[^\s%]* %|[a-z]*sh-[\d.]+#`;
  return re`${environment}?(?:${sign}|${named}?\$)(?: |$)`;
}

/** Finds out from each text which prompts it uses. */
function guessingPrompts(language: Lexer): States {
  const commands = commandsIn(language);
  const isChosen = language.aliases[0] !== 'bash';
  const after = (prompt: Pattern): Interpreter => ({ ...commands, prompt });
  const usual = unixPrompt();
  const sure: Interpreter[] = [
    after(usual),
    { ...(isChosen ? commands : { language: 'powershell', ...POWERSHELL }), prompt: powershellPrompt },
    { ...(isChosen ? commands : { language: 'batch', ...BATCH }), prompt: drivePrompt },
  ];
  // Comments, progress meters, menus and logs start with these signs too, but seldom go on as a command does.
  const command = /(?=[a-z./~]|[A-Z][A-Z_]*=|[A-Z]\w+-[A-Z])/;
  const bare = (sign: string): Interpreter => after(re`${environment}?${sign} ${command}`);
  const inEnvironment = after(re`\([\w.-]+\) ?[>%#❯] ${command}`);
  const becomesRoot = { ...after(re`${usual}(?=(?:sudo )?su(?!\w)|sudo (?:-[is]|bash)$)`), leadsTo: 'superuser' };
  return transcript({
    usual: { clue: anyPrompt(sure), interpreters: [becomesRoot, ...sure, inEnvironment] },
    superuser: { interpreters: [...sure, inEnvironment, bare('#')] },
    indented: session(...sure.map(indented)),
    percent: session(bare('%')),
    chevron: session(bare('❯')),
    arrow: session(after(re`${environment}?➜ {2}\S+ (?:git:\(\S+\) (?:✗ )?)?`)),
    hash: session(bare('#')),
    angle: session(bare('>')),
    indentedBare: session(indented(bare('[%❯>]'))),
  });
}

export function shellSessionStates({ prompt, language }: { prompt: string; language: Lexer }): States {
  const sign = prompt.trimEnd();
  if (sign === '') return guessingPrompts(language);
  const pattern = re`${oneOf([sign])}${sign === prompt ? / ?/ : /[ \t]|$/}`;
  return transcript({ given: { clue: /(?:)/, interpreters: [{ ...commandsIn(language), prompt: pattern }] } });
}

export const promptOption = {
  type: 'string',
  default: '',
  description: 'The literal text that starts each command line, in place of the usual prompts.',
} as const;
