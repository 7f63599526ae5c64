import type { Place } from '@fencelight/fence';

type Point = ReturnType<Place['locate']>;

/** Finds fences in the Markdown source, which markdown-it's tokens know only by line. */
export class Source {
  private lines: string[] | undefined = undefined;
  /** How far each line has been searched. Code is located in the order it was written, so no line is read twice. */
  private readonly searched = new Map<number, number>();

  constructor(private readonly text: string) {}

  /** The place of `marker` on a line counted from 0. */
  place(line: number, marker: string, indent = 0): Place {
    let point: Point | undefined;
    return {
      locate: () => {
        point ??= { line: line + 1, column: Math.max(this.find(line, marker) - indent, 0) + 1 };
        return point;
      },
    };
  }

  private find(line: number, marker: string): number {
    this.lines ??= this.text.split('\n');
    const at = this.lines[line]?.indexOf(marker, this.searched.get(line)) ?? -1;
    this.searched.set(line, at < 0 ? Infinity : at + marker.length);
    return at;
  }
}
