const LONGEST_QUOTE = 60;

/** Someone's text or value inside a message: short, on one line, and with no control character. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  const short = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
  return JSON.stringify(short).replace(/[\x7f-\x9f]/g, '\ufffd');
}

/** Edits from one word to the other, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2] + 1 : i + j;
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]), swap);
    }
    [older, above] = [above, row];
  }
  return above[b.length];
}

/** Which characters a word has, roughly, as bits. Case makes no difference to a letter's. */
function lettersOf(word: string): number {
  let bits = 0;
  for (let i = 0; i < word.length; i++) bits |= 1 << word.charCodeAt(i);
  return bits;
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** A sentence, with a leading blank, that offers the nearest known name; empty where none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let best = '';
  let fewest = Math.min(3, Math.floor(name.length / 3)) + 1;
  const letters = lettersOf(name);
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= fewest) continue;
    // Each letter that only one of them has takes an edit. This spares nearly every candidate the slow comparison.
    const theirs = lettersOf(candidate);
    if (Math.max(countBits(letters & ~theirs), countBits(theirs & ~letters)) >= fewest) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best && ` Did you mean "${best}"?`;
}
