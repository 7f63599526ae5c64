// Expressive Code's own Shiki plugin stays, for the languages that only it has. It loads nothing until one comes.
import type { CodeBlock, Context } from './host.js';

interface ShikiPlugin {
  readonly name: string;
  readonly hooks?: { performSyntaxAnalysis?(context: Context): unknown };
}

/** What becomes of a block: `'ours'`, or Shiki's, with what to do if Shiki lacks its language too. */
export type Claim = 'ours' | (() => void);

const claims = new WeakMap<CodeBlock, Claim>();
const gated = new WeakSet<object>();

/** Shiki's plugin tells of a language that it lacks only by a warning. */
async function analyse(hook: (context: Context) => unknown, context: Context, ifUnknown: () => void): Promise<void> {
  const { config } = context;
  let isUnknown = false;
  function warn(message: string): void {
    if (message.includes('could not be found')) isUnknown = true;
    else config.logger.warn(message);
  }
  const logger = Object.create(config.logger, { warn: { value: warn } });
  await hook({ ...context, config: Object.create(config, { logger: { value: logger } }) });
  if (isUnknown) ifUnknown();
}

/** Tells Shiki's plugin whether a block is for it. False where the site has turned it off. */
export function tellShiki({ codeBlock, config }: Context, claim: Claim): boolean {
  const { hooks } = (config.plugins.find(({ name }) => name === 'Shiki') ?? {}) as ShikiPlugin;
  const hook = hooks?.performSyntaxAnalysis;
  if (!hooks || !hook) return false;
  claims.set(codeBlock, claim);
  if (gated.has(hooks)) return true;
  gated.add(hooks);
  hooks.performSyntaxAnalysis = (context) => {
    const found = claims.get(context.codeBlock);
    if (found === 'ours') return undefined;
    return found ? analyse(hook, context, found) : hook(context);
  };
  return true;
}
