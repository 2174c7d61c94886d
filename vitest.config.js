import { defineConfig } from 'vitest/config';

export default defineConfig({
  define: { PACKAGE_VERSION: JSON.stringify('0.0.0-test') },
  test: {
    include: ['{packages/*,examples}/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Tests compile and run what is generated. The limit only catches a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /ellkit-test-/] } },
  },
});
