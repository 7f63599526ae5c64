import { type Cursor, checkLength, expandTabs, type TextOptions, withLineFeeds } from '../input/preprocess.js';

const endsInHalf = (text: string): boolean => text.charCodeAt(text.length - 1) >> 10 === 0x36;

/** `preprocess` for a text that comes in pieces. It holds back the end that the next piece may change. */
export class Arrival {
  /** The code as it was given. */
  code = '';
  /** How much text has been prepared for good, and whether that ends with a newline. */
  prepared = 0;
  private preparedLine = false;
  private length = 0;
  /** Blank space that goes if the text ends here, or the first half of a surrogate pair. */
  private held = '';
  private endsInHalf = false;
  private afterReturn = false;
  private endsLine = false;
  private readonly cursor: Cursor = { column: 0, length: 0 };

  constructor(
    private readonly options: TextOptions,
    private readonly maxLength: number,
  ) {}

  /** What follows the prepared text if nothing more comes. */
  get ending(): string {
    const half = this.endsInHalf ? this.held : '';
    const endsLine = half === '' && this.preparedLine;
    return this.options.ensurenl && !endsLine ? `${half}\n` : half;
  }

  /** Gives the text that the chunk has prepared for good. */
  add(chunk: string): string {
    if (chunk === '') return '';
    const isSkipped = this.code === '' ? chunk[0] === '\ufeff' : this.afterReturn && chunk[0] === '\n';
    const piece = withLineFeeds(chunk.slice(Number(isSkipped)));
    const endsLine = piece === '' ? this.endsLine : piece.endsWith('\n');
    checkLength(this.length + piece.length - Number(endsLine), this.maxLength);
    this.code += chunk;
    this.length += piece.length;
    this.endsLine = endsLine;
    this.afterReturn = chunk.endsWith('\r');
    return piece && this.commit(piece);
  }

  private commit(piece: string): string {
    const { stripall, stripnl, tabsize } = this.options;
    const isStripped = (character: string): boolean =>
      stripall ? /\s/.test(character) : stripnl && character === '\n';
    let start = 0;
    let end = piece.length;
    while (this.prepared === 0 && this.held === '' && start < end && isStripped(piece[start])) start++;
    if (endsInHalf(piece)) end--;
    else while (end > start && isStripped(piece[end - 1])) end--;
    let added = '';
    if (end > start || this.endsInHalf || endsInHalf(piece)) {
      added = this.held + piece.slice(start, end);
      if (tabsize > 0) added = expandTabs(added, tabsize, this.maxLength, this.cursor);
      this.prepared += added.length;
      if (added !== '') this.preparedLine = added.endsWith('\n');
      this.held = '';
    }
    this.held += piece.slice(end);
    this.endsInHalf = endsInHalf(piece);
    return added;
  }
}
