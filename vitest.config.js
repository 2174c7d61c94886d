import { randomInt } from 'node:crypto';
import { defineConfig } from 'vitest/config';
import { embedForVite } from './scripts/embed.js';

// After `npx -p node@22 npm test`, each npx in a test would run that command's package.
delete process.env.npm_config_package;
delete process.env.npm_config_call;

export default defineConfig(({ mode }) => {
  if (mode === 'long') process.env.ELLKIT_LONG ??= String(randomInt(1_000_000));
  if (process.env.ELLKIT_LONG) console.log(`The long run: ELLKIT_LONG=${process.env.ELLKIT_LONG}`);
  return settings(process.env.ELLKIT_LONG ? 3_600_000 : 180_000);
});

const settings = (timeout) => ({
  plugins: [embedForVite],
  define: { PACKAGE_VERSION: JSON.stringify('0.0.0-test') },
  test: {
    include: ['{packages/*,examples}/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Most of a test's time goes to other programs, so no core needs to be kept free.
    maxWorkers: '100%',
    // Tests compile and run what is generated. The limit only catches a hang.
    testTimeout: timeout,
    hookTimeout: timeout,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /ellkit-test-/] } },
  },
});
