// Runs one task of turbo.json in every package, with turbo's telemetry off.
// turbo needs pnpm on the path, which npx provides on a machine that has only npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const task = process.argv.slice(2).join(' ');
// `--call=` and `-p` override those of an outer npx, as in `npx -p node@22 npm test`.
// On Windows, npx can only be started by a shell.
const { status } = spawnSync(
  `npx -y --call= -p ${packageManager} pnpm exec turbo run ${task} --output-logs=errors-only`,
  { shell: true, stdio: 'inherit', env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' } },
);
process.exitCode = status ?? 1;
