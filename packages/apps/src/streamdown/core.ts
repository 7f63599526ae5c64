import { bareKit } from '@fencelight/api/kits/bare';
import { makePlugin, type StreamdownPlugin, type StreamdownSettings } from './plugin.js';

export type { StreamdownSettings };

/** The value of Streamdown's `plugins.code`. It carries no language and no theme. */
export default function streamdownFencelight(settings?: StreamdownSettings | null): StreamdownPlugin {
  return makePlugin(bareKit, settings);
}
