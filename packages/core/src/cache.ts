import { type Account, lookups } from './budget.js';

/** Enough for a map's entry and a small object. */
const ENTRY_BYTES = 400;

/** The same text in memory of its own. A slice, however short, keeps all of the string that it was cut from alive. */
export function detach(text: string): string {
  // Joining makes a rope, and slicing a rope first copies it flat.
  return ` ${text}`.slice(1);
}

/** A map whose contents are paid for from the budget, and may be gone at any time. */
export class Cache<Key, Value> {
  constructor(private readonly account: Account = lookups) {}

  get(key: Key): Value | undefined {
    return this.account.contents.get(this)?.get(key) as Value | undefined;
  }

  /** Stores a value and returns it. `bytes` is its size, if it is more than a small object. */
  keep(key: Key, value: Value, bytes = 0): Value {
    const { account } = this;
    const entries = account.contents.get(this) ?? new Map();
    if (entries.size === 0) account.contents.set(this, entries);
    entries.set(typeof key === 'string' ? detach(key) : key, value);
    account.spend(ENTRY_BYTES + bytes + (typeof key === 'string' ? 2 * key.length : 0));
    return value;
  }

  clear(): void {
    this.account.contents.delete(this);
  }
}
