import { Registry } from '@fencelight/core';
import type { Kit } from '@fencelight/fence';

/** What the /core entries carry: plain text, and whatever is registered. */
export const bareKit: Kit = { registry: Registry.of([]).share() };
