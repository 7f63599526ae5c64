import { bareKit } from '@fencelight/api/kits/bare';
import { type Lowlight, type LowlightSettings, makeLowlight } from './methods.js';

export type { Lowlight, LowlightSettings };

/** lowlight's methods, with only the `languages` that it is given. */
export const createLowlight = (settings?: LowlightSettings): Lowlight => makeLowlight(bareKit, settings);
