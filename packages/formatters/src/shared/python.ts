import { hex } from './text.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\t': 't', '\r': 'r', '\\': '\\' };

function pythonEscape(character: string): string {
  const [letter, digits] = character.length > 1 ? ['U', 8] : character > '\xff' ? ['u', 4] : ['x', 2];
  return `\\${ESCAPES[character] ?? letter + hex(character, digits).toLowerCase()}`;
}

/** A Python string literal, with escapes for what `unprintable` finds. */
export function pythonLiteral(text: string, unprintable: RegExp): string {
  const escaped = text.replace(unprintable, pythonEscape);
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}
