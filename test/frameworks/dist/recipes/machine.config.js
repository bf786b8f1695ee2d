import { chromeLauncher } from '@web/test-runner';
      import config from './web-test-runner.config.js';
      export default {
        ...config,
        hostname: '127.0.0.1',
        rootDir: "/work/main/",
        browserStartTimeout: 120000,
        testsStartTimeout: 120000,
        testFramework: { config: { timeout: 30000 } },
        browsers: [chromeLauncher({ launchOptions: {"executablePath":"/usr/bin/chromium","args":["--js-flags=--expose-gc","--no-sandbox"]} })],
      };