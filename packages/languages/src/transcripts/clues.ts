import { analysePostgresql, analyseSqlite } from '../data/clues.js';
import { analyseJulia } from '../science/clues.js';
import { analysePython } from '../scripting/clues.js';
import { type Analyser, weigh, weighDialect } from '../shared/clues.js';
import { analyseBash, analysePowershell } from '../shells/clues.js';
import { analyseJavascript } from '../web/clues.js';

export const analyseShellSession: Analyser = (text) =>
  weighDialect(text, analyseBash, [
    [11, /^\$ [\w./~]/g],
    [7, /^(\[?\w+@[\w.-]+[: ]\S*)?[$❯] [a-z./~]\S*|^root@\S+# /gm],
  ]);

export const analysePwshSession: Analyser = (text) =>
  weighDialect(text, analysePowershell, [[15, /^(# \n)*PS( [A-Z/][^>\n]*)?> ?\S/g]]);

/** A prompt further down is more likely a doctest inside a module. */
export const analysePycon: Analyser = (text) => weighDialect(text, analysePython, [[20, /^(# \n)*>>> \S/g]]);

export const analysePytb: Analyser = (text) =>
  weigh(text, [
    [30, /^Traceback \(most recent call last\):/g],
    [5, /^File ".*", line \d/gm],
  ]);

export const analyseJlcon: Analyser = (text) =>
  weighDialect(text, analyseJulia, [[20, /^(.*\n){0,2}(julia|help\?|\(\S+\) pkg)> /g]]);

/** A script may quote a prompt, so it takes a result too. */
export const analysePsql: Analyser = (text) =>
  /^\w+=\*?[#>] /m.test(text) ? weighDialect(text, analysePostgresql, [[20, /^\(\d+ rows?\)$/gm]]) : 0;

export const analyseSqliteSession: Analyser = (text) => weighDialect(text, analyseSqlite, [[20, /^sqlite> \S/gm]]);

export const analyseAnsi: Analyser = (text) => weigh(text, [[60, /\x1b\[[\d;]*m/g]]);

export const analyseMongosh: Analyser = (text) =>
  weighDialect(text, analyseJavascript, [
    [12, /^(.*> )?db\.\w+\.(find|aggregate|(insert|update)(One|Many))\(|^show dbs$/gm],
  ]);

export const analyseGdb: Analyser = (text) => weigh(text, [[20, /^\(gdb\) \w+/gm]]);
