// The three bundlers behind one interface. Each builds main.js to out/main.js, with a source map.
import * as esbuild from 'esbuild';
import * as rollup from 'rollup';
import * as vite from 'vite';
import forEsbuild from '../src/esbuild.js';
import forRollup from '../src/rollup.js';
import forVite from '../src/vite.js';

const fromRollup = ({ message, loc, frame }) => ({ text: `${message}\n${frame}`, ...loc });
const fromEsbuild = ({ text, location, notes }) => ({
  text: [text, location.lineText, ...notes.map((note) => note.text)].join('\n'),
  ...location,
});

const rollupOptions = (place, options, onwarn) => ({
  input: place.at('main.js'),
  output: { file: place.at('out/main.js'), sourcemap: true },
  plugins: [forRollup(options)],
  onwarn,
});

export const viteOptions = (place, options, onwarn, watch) => ({
  root: place.dir,
  configFile: false,
  logLevel: 'silent',
  plugins: [forVite(options)],
  build: {
    ssr: 'main.js',
    outDir: 'out',
    sourcemap: true,
    watch,
    rolldownOptions: { onLog: (level, log) => level === 'warn' && onwarn(log) },
  },
});

const esbuildOptions = (place, options) => ({
  absWorkingDir: place.dir,
  entryPoints: ['main.js'],
  outdir: 'out',
  bundle: true,
  format: 'esm',
  sourcemap: true,
  logLevel: 'silent',
  plugins: [forEsbuild(options)],
});

async function collect(build) {
  const warnings = [];
  try {
    await build((warning) => warnings.push(fromRollup(warning)));
    return { errors: [], warnings };
  } catch (failure) {
    return { errors: (failure.errors ?? [failure]).map(fromRollup), warnings };
  }
}

function follow(watcher, onBuild) {
  watcher.on('event', ({ code }) => {
    if (code === 'BUNDLE_END' || code === 'ERROR') onBuild(code === 'BUNDLE_END');
  });
  return () => watcher.close();
}

/** `build` gives `{ errors, warnings }`. `watch` tells if each build succeeded, and gives its own end. */
export const BUNDLERS = {
  Rollup: {
    build: (place, options) =>
      collect(async (onwarn) => {
        const settings = rollupOptions(place, options, onwarn);
        await (await rollup.rollup(settings)).write(settings.output);
      }),
    watch: (place, onBuild) => follow(rollup.watch(rollupOptions(place)), onBuild),
  },
  Vite: {
    build: (place, options) => collect((onwarn) => vite.build(viteOptions(place, options, onwarn))),
    watch: async (place, onBuild) =>
      follow(await vite.build(viteOptions(place, {}, () => {}, {})), onBuild),
  },
  esbuild: {
    async build(place, options) {
      const result = await esbuild
        .build(esbuildOptions(place, options))
        .catch((failure) => failure);
      return { errors: result.errors.map(fromEsbuild), warnings: result.warnings.map(fromEsbuild) };
    },
    async watch(place, onBuild) {
      const settings = esbuildOptions(place);
      const setup = (build) => build.onEnd(({ errors }) => void onBuild(errors.length === 0));
      settings.plugins.push({ name: 'tell', setup });
      const context = await esbuild.context(settings);
      await context.watch();
      return () => context.dispose();
    },
  },
};
