import { defineConfig } from 'vite';
import { manualPages } from './manual-pages.js';

/** A page that is opened from a file may load neither modules nor cross-origin resources. */
const classicScripts = {
  name: 'classic-scripts',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler: (html) => html.replace('type="module"', 'defer').replaceAll(' crossorigin', ''),
  },
};

export default defineConfig({
  base: './',
  plugins: [classicScripts, manualPages],
  // Else the worker's dependencies are found late, and the first visit reloads.
  optimizeDeps: { entries: ['index.html', 'src/engine/worker.ts'] },
  build: {
    cssCodeSplit: false,
    modulePreload: false,
    // One script, with the worker inside, so that nothing is fetched after the page has loaded.
    chunkSizeWarningLimit: 3000,
    rolldownOptions: { output: { format: 'iife' } },
  },
});
