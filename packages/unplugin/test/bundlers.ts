// The bundlers behind one interface. Each builds main.js to out/main.js, with a source map.
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import * as rolldown from 'rolldown';
import * as rollup from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
// These two name their loader as a file, so they work only as built.
import forRspack from '../dist/rspack.js';
import forWebpack from '../dist/webpack.js';
import forEsbuild from '../src/esbuild.js';
import forRolldown from '../src/rolldown.js';
import forRollup from '../src/rollup.js';
import forVite from '../src/vite.js';

const fromRollup = ({ message, loc, frame }) => ({ text: `${message}\n${frame}`, ...loc });
const fromEsbuild = ({ text, location, notes }) => ({
  text: [text, location.lineText, ...notes.map((note) => note.text)].join('\n'),
  ...location,
});

const rollupOptions = (place, options, onwarn, plugin = forRollup) => ({
  input: place.at('main.js'),
  output: { file: place.at('out/main.js'), sourcemap: true },
  plugins: [plugin(options)],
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

function fromWebpack({ message }) {
  const [, file, line, column] = /(\/.*?):(\d+):(\d+): /.exec(message) ?? [];
  return { text: message, file, line: Number(line), column: column - 1 };
}

function webpackLike(create, plugin) {
  const compiler = (place, options) =>
    create({
      mode: 'none',
      context: place.dir,
      entry: './main.js',
      devtool: 'source-map',
      output: { path: place.at('out'), devtoolModuleFilenameTemplate: '[absolute-resource-path]' },
      plugins: [plugin(options)],
    });
  return {
    async build(place, options) {
      const running = compiler(place, options);
      const stats = await promisify(running.run).call(running);
      const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
      await promisify(running.close).call(running);
      return { errors: errors.map(fromWebpack), warnings: warnings.map(fromWebpack) };
    },
    watch(place, onBuild) {
      const watching = compiler(place).watch({}, (_, stats) => onBuild(!stats.hasErrors()));
      return () => promisify(watching.close).call(watching);
    },
  };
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
  Rolldown: {
    build: (place, options) =>
      collect((onwarn) => rolldown.build(rollupOptions(place, options, onwarn, forRolldown))),
    watch: (place, onBuild) =>
      follow(rolldown.watch(rollupOptions(place, {}, undefined, forRolldown)), onBuild),
  },
  webpack: webpackLike(webpack, forWebpack),
  Rspack: webpackLike(rspack, forRspack),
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
