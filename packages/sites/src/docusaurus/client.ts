import { watchBlocks } from '@fencelight/client/buttons';

let watching = false;

/** Docusaurus first calls this once React has hydrated the page. An earlier button would be a mismatch. */
export function onRouteDidUpdate(): void {
  if (!watching) watchBlocks();
  watching = true;
}
