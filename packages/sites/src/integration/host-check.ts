/** Tells the site's owner when a host is not as its integration knows it. Only the first finding is printed. */
export class HostCheck {
  private warned = false;

  /** `tested` lists the host's versions as `'7'` or `'0.41'`. */
  constructor(
    private readonly host: string,
    private readonly tested: readonly string[],
    private readonly warn: (text: string) => void,
  ) {}

  /** Warns of a version that is none of the tested ones. A version that could not be found is let pass. */
  version(found: string | undefined): void {
    if (found === undefined || this.tested.some((known) => `${found}.`.startsWith(`${known}.`))) return;
    this.once(`${this.host} ${found} is new to fencelight, so look over the site's code blocks.`);
  }

  /** `hook` is what was not found, and `outcome` what becomes of the blocks: "they keep Shiki's colours". */
  moved(hook: string, outcome: string): void {
    this.once(`This version of ${this.host} does not have ${hook} where fencelight expects it, so ${outcome}.`);
  }

  private once(text: string): void {
    if (this.warned) return;
    this.warned = true;
    const versions = new Intl.ListFormat('en-GB').format(this.tested);
    this.warn(`${text} fencelight is tested with ${this.host} ${versions}.`);
  }
}
