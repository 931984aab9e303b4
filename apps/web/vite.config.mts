import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

// A test runner that starts the build has set this to "test", which would bundle React's debugging build.
process.env.NODE_ENV = 'production';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  logLevel: 'warn',
  resolve: {
    alias: {
      '@pipeaudit/audit/labels': pathOf('../../libs/audit/src/labels.ts'),
      '@pipeaudit/design': pathOf('design.ts'),
    },
  },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The page's content security policy allows no data: address.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
    // "use client" in a library means nothing to a page that has no server components.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
