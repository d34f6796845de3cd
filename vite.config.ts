import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import {
  dropIconKeys,
  dropUnusedD3,
  dropUnusedReactFlow,
  shareWithSolverWorker,
} from './scripts/first-screen.ts';
import { licences } from './scripts/licences.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "manifest-src 'self'",
  // The PNG export draws the diagram's SVG as an image.
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The dev server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const offline = VitePWA({
  // src/ui/app/offline.ts registers the service worker, and decides when an update takes over.
  injectRegister: false,
  registerType: 'prompt',
  workbox: { globPatterns: ['**/*.{html,js,css,woff2}'], clientsClaim: true, navigateFallback: null },
  manifest: {
    name: 'Foureyes',
    short_name: 'Foureyes',
    theme_color: '#ffffff',
    background_color: '#f6f7f9',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
});

const notices = licences([
  '@fontsource-variable/inter',
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
]);

export default defineConfig({
  // Relative addresses let any static host serve the build from any sub-path.
  base: './',
  plugins: [
    react(),
    dropIconKeys,
    dropUnusedD3,
    dropUnusedReactFlow,
    shareWithSolverWorker,
    contentSecurityPolicy,
    offline,
    notices.write,
  ],
  resolve: {
    alias: {
      // React 19 has its own, so React Flow's polyfill is dead weight.
      'react-compiler-runtime': 'react/compiler-runtime',
      'd3-color': fileURLToPath(new URL('scripts/no-d3-color.ts', import.meta.url)),
    },
  },
  build: {
    outDir: 'dist/web',
    // The policy allows no inlined fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    // Every browser that can run the page has it.
    modulePreload: { polyfill: false },
    // Only workers parse workflow files, but the parser does not say that it can be left out.
    rolldownOptions: { treeshake: { moduleSideEffects: [{ test: /jsonc-parser/, sideEffects: false }] } },
  },
  worker: { format: 'es', plugins: () => [notices.collect()] },
});
