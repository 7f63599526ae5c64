// All that outlives a call is paid for here, so no document, and no number of them, can make memory grow.

const MB = 1 << 20;

/**
 * So many bytes for some caches. When they are spent, all those caches are emptied at once: what is in them refers to
 * each other, so to drop a part might free nothing. Values are let go and never changed, and whoever still holds one,
 * such as a run in progress, may go on using it.
 */
export class Account {
  spent = 0;
  /** What each cache holds. A cache that is no longer used takes its contents with it. */
  contents = new WeakMap<object, Map<unknown, unknown>>();

  constructor(readonly limit: number) {}

  /** Notes memory that a cached value has taken. The sizes that callers give are estimates, on the high side. */
  spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent <= this.limit) return;
    this.spent = 0;
    this.contents = new WeakMap();
  }
}

/** Grammars and their tables. */
export const compiled = new Account(36 * MB);
/** What is quick to work out again. Ever new titles or settings use this up, and so cost no table. */
export const lookups = new Account(4 * MB);

const POOL_BYTES = 2 * MB;

/** Buffers that wait to be used again. */
export class Pool<Item extends { readonly byteLength: number }> {
  readonly items: Item[] = [];
  private bytes = 0;

  take(): Item | undefined {
    const item = this.items.pop();
    if (item) this.bytes -= item.byteLength;
    return item;
  }

  offer(item: Item): void {
    if (this.bytes + item.byteLength > POOL_BYTES) return;
    this.bytes += item.byteLength;
    this.items.push(item);
  }
}
