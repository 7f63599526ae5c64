// Few sites need this, and it is large. So it is imported by name, which the build leaves to the package's conditions:
// they give Node a stand-in that loads it at the first call.
import { toHtml } from 'hast-util-to-html';

export default { toHtml };
