import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes a site into `root` that uses the packages of the project in `folder`. */
export function writeSite(root, folder, files) {
  mkdirSync(root, { recursive: true });
  symlinkSync(join(folder, 'node_modules'), join(root, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}
