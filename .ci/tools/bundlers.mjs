// Each function bundles the program `entry` of `folder` for a browser or a phone, minified, and returns a script.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import Metro from 'metro';
import { build as buildWithVite } from 'vite';
import webpack from 'webpack';

const tools = fileURLToPath(new URL('.', import.meta.url));

function withEsbuild(folder, entry) {
  return buildSync({ entryPoints: [join(folder, entry)], bundle: true, minify: true, write: false }).outputFiles[0]
    .text;
}

async function withVite(folder, entry) {
  const { output } = await buildWithVite({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      // By default, Vite converts `require` only inside node_modules.
      commonjsOptions: { include: /\.cjs$/ },
      rollupOptions: { input: join(folder, entry), output: { format: 'iife' } },
    },
  });
  return output[0].code;
}

async function withWebpack(folder, entry) {
  const output = { path: join(folder, 'webpack'), filename: 'bundle.js' };
  const stats = await promisify(webpack)({ mode: 'production', entry: join(folder, entry), output });
  if (stats.hasErrors()) throw new Error(stats.toString());
  return readFileSync(join(output.path, output.filename), 'utf8');
}

async function withMetro(folder, entry) {
  const config = Metro.mergeConfig(await Metro.loadConfig({ cwd: folder }), {
    projectRoot: folder,
    watchFolders: [folder, tools],
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: {
      unstable_conditionNames: ['react-native'],
      sourceExts: ['js', 'json', 'cjs', 'mjs'],
      nodeModulesPaths: [join(tools, 'node_modules')],
      useWatchman: false,
    },
    transformer: { babelTransformerPath: join(tools, 'metro-transformer.cjs') },
  });
  const { code } = await Metro.runBuild(config, {
    entry: join(folder, entry),
    platform: 'android',
    dev: false,
    minify: true,
  });
  return code;
}

export const BUNDLERS = { esbuild: withEsbuild, Vite: withVite, webpack: withWebpack, Metro: withMetro };
