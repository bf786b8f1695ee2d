import ko from 'knockout';
import { main } from '../shared.js';
import { contextOf, drive, NAMES } from './driver.js';

/** `binding` is `with`, which renders its content anew for another context, or `using`, which does not. */
export function start(binding) {
  const build = (text) => contextOf(text, ko.observable);
  const current = ko.observable(build('start'));
  const spans = NAMES.map((name) => `<span data-bind="text: ${name}().value"></span>`).join('');
  main.innerHTML = `<div data-bind="${binding}: current">${spans}</div>`;
  ko.applyBindings({ current }, main);
  drive({
    build,
    swap: current,
    change(text) {
      const context = current();
      NAMES.forEach((name, index) => context[name]().value(`${text} ${index}`));
    },
  });
}
