const LONGEST_COPIED = 512;

/**
 * Copies of a list whose end changes. To copy a long one whole for each piece would take time in the square of its
 * length, so while it grows, two copies take turns: the one that is on the page stays as it is.
 */
export class Copies<Item> {
  /** The older first, each with how many of its items are still right. */
  private readonly turns = [0, 1].map(() => ({ items: [] as Item[], kept: 0 }));

  /** The first `kept` items are those of the last call. */
  of(list: readonly Item[], kept: number, isGrowing: boolean): Item[] {
    const { turns } = this;
    for (const turn of turns) turn.kept = Math.min(turn.kept, kept);
    if (!isGrowing || list.length <= LONGEST_COPIED) return list.slice();
    const [, turn] = turns.reverse();
    turn.items.length = turn.kept;
    while (turn.kept < list.length) turn.items.push(list[turn.kept++]);
    return turn.items;
  }
}
