import { type Analyser, weigh } from '../shared/clues.js';

/** Only a hint: other tools draw trees too, and plain text serves them well. */
export const analyseTree: Analyser = (text) => weigh(text, [[3, /^\.\n[├└]── /g]]);

export const analysePlantuml: Analyser = (text) => weigh(text, [[40, /^@start(uml|mindmap|gantt|wbs)/g]]);
