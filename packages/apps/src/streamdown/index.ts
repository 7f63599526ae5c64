import { fullKit } from '@fencelight/api/kits/full';
import { makePlugin, type StreamdownPlugin, type StreamdownSettings } from './plugin.js';

export type { StreamdownSettings };

/** The value of Streamdown's `plugins.code`. It carries every language. */
export default function streamdownFencelight(settings?: StreamdownSettings | null): StreamdownPlugin {
  return makePlugin(fullKit, settings);
}
