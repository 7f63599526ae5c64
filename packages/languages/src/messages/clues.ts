import { type Analyser, weigh } from '../shared/clues.js';

export const analyseSmalltalk: Analyser = (text) =>
  weigh(text, [
    [
      8,
      /\b(if(True|False|Nil)|whileTrue|timesRepeat): ?\[|\b(do|collect|select): ?\[ ?:\w|\bTranscript show|subclass: #/g,
    ],
  ]);
