import type { Fence } from '@fencelight/fence';

const SHELL = /^(?:ansi|bash|batch|console|doscon|fish|nu|nushell|powershell|pwsh-session|tcsh|zsh)(?![\w-])/i;

/** Whether a fence holds shell commands or a terminal's output. A shell that has no lexer is known by its name. */
export const isShell = ({ language, info }: Fence): boolean => SHELL.test(language === 'text' ? info : language);
