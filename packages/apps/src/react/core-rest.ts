// What core.ts fetches when a block first grows, or has settings that need a highlighter.
import { bareKit } from '@fencelight/api/kits/bare';
import { growingDrawers } from './growing-drawers.js';

export default growingDrawers(bareKit);
