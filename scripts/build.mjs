// Builds through turbo, which skips the work when no source has changed. Its telemetry stays off, on any platform.
import { spawnSync } from 'node:child_process';

const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };
// Standard output is left alone, because `npm pack --json` runs this too.
const { status } = spawnSync('turbo run bundle', { env, shell: true, stdio: ['ignore', 2, 2] });
process.exitCode = status ?? 1;
