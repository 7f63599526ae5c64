import { fullKit } from '@fencelight/api/kits/full';
import { type Lowlight, type LowlightSettings, makeLowlight } from './methods.js';

export type { Lowlight, LowlightSettings };

/** lowlight's methods, with every language and some settings. */
export const createLowlight = (settings?: LowlightSettings): Lowlight => makeLowlight(fullKit, settings);

/** lowlight's methods, with every language. */
const lowlight: Lowlight = /* @__PURE__ */ createLowlight();
export default lowlight;
