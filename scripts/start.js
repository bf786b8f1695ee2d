// Installs, builds and serves the demo. Imports nothing from node_modules until they are installed.
import { ensureInstalled, npm } from './lib/npm.js';
import { serve, strictPolicy } from './lib/server.js';

const usualPort = 8000;

async function main() {
  const chosenPort = process.env.PORT;
  if (chosenPort && !(/^\d+$/.test(chosenPort) && chosenPort <= 65535)) {
    throw new Error(`PORT is "${chosenPort}", which is not a number from 0 to 65535.`);
  }
  ensureInstalled();
  npm(['run', '--silent', 'build']);

  const { readDemoFile } = await import('./lib/demo.js');
  const listen = (port) => serve((path) => readDemoFile(path, true), { port, policy: strictPolicy });
  const { url } = await listen(Number(chosenPort || usualPort)).catch((error) => {
    if (chosenPort || error.code !== 'EADDRINUSE') throw error;
    return listen(0);
  });
  console.log(`The demo is at ${url} (Ctrl+C stops it).`);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
