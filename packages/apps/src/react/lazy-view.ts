// What lazy.ts fetches for its first block.
import { lazyKit } from '@fencelight/api/kits/lazy';
import { onDemandView } from './on-demand.js';

export default onDemandView(lazyKit);
