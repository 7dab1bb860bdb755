import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin } from 'vite';

/** Plot shifts its marks by half a pixel on coarse screens, which would make a report's bytes depend on the screen. */
const plotAsInNode: Plugin = {
  name: 'plot-as-in-node',
  transform: {
    filter: { id: /@observablehq[\\/]plot/ },
    handler: (code) => code.replaceAll('window.devicePixelRatio', '2'),
  },
};

export default defineConfig({
  root: fileURLToPath(new URL('web', import.meta.url)),
  plugins: [svelte({ configFile: false }), plotAsInNode],
  build: {
    rolldownOptions: { checks: { bundlerTimings: false } },
    license: { fileName: 'licences.txt' },
    // The largest chunks are the PDF's fonts, each fetched only for a name that needs it.
    chunkSizeWarningLimit: 9000,
    emptyOutDir: true,
    target: 'es2023',
    assetsInlineLimit: 0,
    reportCompressedSize: false,
  },
});
