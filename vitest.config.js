import { defineConfig } from 'vitest/config';
import { embedForVite } from './scripts/embed.js';

// After `npx -p node@22 npm test`, each npx in a test would run that command's package.
delete process.env.npm_config_package;
delete process.env.npm_config_call;

export default defineConfig({
  plugins: [embedForVite],
  define: { PACKAGE_VERSION: JSON.stringify('0.0.0-test') },
  test: {
    include: ['{packages/*,examples}/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Most of a test's time goes to other programs, so no core needs to be kept free.
    maxWorkers: '100%',
    // Tests compile and run what is generated. The limit only catches a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /ellkit-test-/] } },
  },
});
