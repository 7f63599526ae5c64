export { ansi } from './ansi.js';
export { gdb } from './gdb.js';
export { jlcon } from './jlcon.js';
export { mongosh } from './mongosh.js';
export { pwshSession } from './pwsh-session.js';
export { pycon } from './pycon.js';
export { pytb } from './pytb.js';
export { shellSession } from './shell-session.js';
export { psql, sqliteSession } from './sql-sessions.js';
