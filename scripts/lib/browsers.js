// Finds the programs that tests drive. Uses only Node itself.
import { accessSync, constants, existsSync, readdirSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { runInView } from './run.js';

const miniBrowsers = ['/usr/lib', '/usr/libexec']
  .filter(existsSync)
  .flatMap((lib) => [
    lib,
    ...readdirSync(lib)
      .filter((name) => name.includes('-linux-'))
      .map((name) => join(lib, name)),
  ])
  .flatMap((lib) => ['4.1', '4.0'].map((version) => join(lib, `webkit2gtk-${version}/MiniBrowser`)));

const programs = {
  chromium: {
    setting: 'CHROME_PATH',
    debian: 'chromium',
    names: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'microsoft-edge',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    debian: 'firefox-esr',
    names: ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
  },
  WebKitWebDriver: { setting: 'WEBKIT_DRIVER_PATH', debian: 'webkit2gtk-driver', names: ['WebKitWebDriver'] },
  MiniBrowser: { setting: 'WEBKIT_PATH', debian: 'webkit2gtk-driver', names: miniBrowsers },
  Xvfb: { setting: 'XVFB_PATH', debian: 'xvfb', names: ['Xvfb'] },
};

/** The programs that each engine needs. */
export const engines = {
  chromium: ['chromium'],
  firefox: ['firefox'],
  webkit: ['WebKitWebDriver', 'MiniBrowser', 'Xvfb'],
};

/** The engines that a list such as "firefox,webkit" or "all" names. */
export function chosenEngines(list = process.env.BINDWELL_BROWSERS || 'chromium') {
  const known = Object.keys(engines);
  const names = list === 'all' ? known : [...new Set(list.split(','))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`Unknown browser "${unknown}". Choose from ${known.join(', ')}.`);
  return names;
}

const isRoot = process.getuid?.() === 0;

/** Chromium refuses to start its sandbox as root. */
export const chromiumArguments = ['--js-flags=--expose-gc', ...(isRoot ? ['--no-sandbox'] : [])];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function which(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))).find(isExecutable);
}

function locate(program) {
  const { setting, names } = programs[program];
  const chosen = process.env[setting];
  if (!chosen) return names.map(which).find(Boolean);
  const path = which(chosen);
  if (!path) throw new Error(`${setting} is "${chosen}", which is not a program that can be run.`);
  return path;
}

/** The path of a program, or an error that says what to install. */
export function programPath(program) {
  const path = locate(program);
  if (path) return path;
  const { setting, debian } = programs[program];
  throw new Error(
    `Could not find ${program}. Install it (on Debian: sudo apt-get install ${debian}), or set ${setting} to its path.`,
  );
}

/** Makes sure that the engines can run. As root on a system with apt, installs what is missing. */
export function ensureEngines(names) {
  const needed = names.flatMap((name) => engines[name]);
  const missing = [...new Set(needed.filter((program) => !locate(program)).map((program) => programs[program].debian))];
  if (missing.length && isRoot && which('apt-get')) {
    console.log(`Installing ${missing.join(', ')} with apt-get.`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    // A list that fails to update may still serve, and a program that is still missing is reported below.
    runInView('apt-get', ['update', '-qq'], { env });
    runInView('apt-get', ['install', '-qq', '--yes', ...missing], { env });
  }
  needed.forEach(programPath);
}
