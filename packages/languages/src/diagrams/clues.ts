import { type Analyser, weigh } from '../shared/clues.js';

/** Only a hint: other tools draw trees too, and plain text serves them well. */
export const analyseTree: Analyser = (text) => weigh(text, [[3, /^\.\n[├└]── /g]]);

export const analysePlantuml: Analyser = (text) => weigh(text, [[40, /^@start(uml|mindmap|gantt|wbs)/g]]);

/** YAML has such keys too, but no connections. */
export const analyseD2: Analyser = (text) =>
  weigh(text, [[1, /^\w[\w. ]* (<?->|--) \w/gm]]) &&
  weigh(text, [[12, /^([\w.]+\.)?shape: [a-z_]+$|^direction: (up|down|left|right)$|\bstyle\.[a-z-]+: /gm]]);
