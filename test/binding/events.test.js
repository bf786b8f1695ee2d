import { expect } from '@open-wc/testing';
import { command } from 'bindwell';
import { mount } from 'bindwell/testing';
import { click, press, type } from '../support/input.js';
import { codesOf, expectDiagnostics, until } from './support.js';

/** Mounts markup whose context has `log(value)`. */
async function logging(html, rest) {
  const logged = [];
  const view = await mount(html, { log: (value) => void logged.push(value), ...rest });
  return { view, logged };
}

describe('bw-on', () => {
  it('runs statements in order, and calls a bare function or command with the event', async () => {
    const { view, logged } = await logging('<button bw-on-click="log(1); log; run">x</button>', {
      run: command(function (event) {
        this.log(event.type);
      }),
    });
    await click(view.find('button'));
    expect([logged[0], logged[1].type, logged[2]]).to.eql([1, 'click', 'click']);
  });

  it('hears events with capitals through an object', async () => {
    const { view, logged } = await logging(`<p bw-on="{ myEvent: log($event.detail), 'a:b': log(2) } & once"></p>`);
    for (const name of ['myEvent', 'myEvent', 'a:b'])
      view.find('p').dispatchEvent(new CustomEvent(name, { detail: 1 }));
    expect(logged).to.eql([1, 2]);
  });

  it('applies prevent, stop, self and once to their own statement', async () => {
    const { view, logged } = await logging(`<div bw-on-click="log('outer')">
      <p bw-on-click="log('self') & self; log('once') & once; log('all') & prevent & stop">
      <input type="checkbox"></p></div>`);
    await click(view.find('input'));
    view.find('p').click();
    expect([logged, view.find('input').checked]).to.eql([['once', 'all', 'self', 'all'], false]);
  });

  it('debounces, but prevents at once', async () => {
    const { view, logged } = await logging('<p bw-on-ping="log($event.detail) & debounce:10 & prevent"></p>');
    const ping = (detail) => view.find('p').dispatchEvent(new CustomEvent('ping', { detail, cancelable: true }));
    expect([ping(1), ping(2), logged.length]).to.eql([false, false, 0]);
    await until(() => logged.length);
    expect(logged).to.eql([2]);
  });

  it('matches shortcuts with exactly their modifiers', async () => {
    const shortcuts = ['Enter', 'Shift+Enter', 'Esc', 'Mod+B', 'b', '?', 'Space', 'Shift+Tab', 'Control'];
    const statements = shortcuts.map((key) => `log('${key}') & key:'${key}' & prevent`).join('; ');
    const { view, logged } = await logging(`<input bw-on-keydown="${statements}">`);
    view.find('input').focus();
    const mod = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';
    await press('Enter', 'Shift+Enter', 'Escape', `${mod}+b`, 'b', 'Space', 'Shift+Tab', 'x');
    await type('?');
    const pressed = ['Enter', 'Shift+Enter', 'Esc', ...(mod === 'Meta' ? [] : ['Control']), 'Mod+B', 'b', 'Space'];
    expect(logged).to.eql([...pressed, 'Shift+Tab', '?']);
  });

  it('finds a shortcut by its position on a non-Latin keyboard', async () => {
    const { view, logged } = await logging(`<p bw-on-keydown="log(1) & key:'Ctrl+S'"></p>`);
    view.find('p').dispatchEvent(new KeyboardEvent('keydown', { key: 'ы', code: 'KeyS', ctrlKey: true }));
    expect(logged).to.eql([1]);
  });

  it('reports a misspelt modifier, and a bw-on that is no object', async () => {
    const diagnostics = expectDiagnostics();
    await logging(`<p bw-on-keydown="log(1) & key:'Crtl+S'" bw-on="log"></p>`);
    expect(codesOf(diagnostics)).to.eql(['syntax', 'syntax']);
  });

  it('listens on the window until its element goes', async () => {
    const { view, logged } = await logging(
      '<template bw-if="shown"><p bw-on-ping="log(1) & window" bw-on-pong="log(2)"></p></template>',
      { shown: true },
    );
    const p = view.find('p');
    window.dispatchEvent(new Event('ping'));
    view.context.shown = false;
    await view.settled();
    window.dispatchEvent(new Event('ping'));
    p.dispatchEvent(new Event('pong'));
    expect(logged).to.eql([1]);
  });

  it('ends a chain at a statement that throws, and reports every failure, a rejection too', async () => {
    const diagnostics = expectDiagnostics();
    const error = new Error('No.');
    const { view, logged } = await logging('<b bw-on-click="fail(); log(1)"></b><i bw-on-click="reject()"></i>', {
      fail() {
        throw error;
      },
      reject: () => Promise.reject(error),
    });
    for (const selector of ['b', 'b', 'i']) view.find(selector).click();
    await until(() => diagnostics.length === 3);
    expect([diagnostics.map((diagnostic) => diagnostic.error), logged]).to.eql([[error, error, error], []]);
  });
});

describe('bw-command', () => {
  it('disables Save while either field is blank', async () => {
    class Person {
      first = '';
      last = '';
      saved = 0;
      save = command(() => this.saved++, { canExecute: () => this.first && this.last });
    }
    const view = await mount(
      '<input bw-value="first"><input bw-value="last"><button bw-command="save">Save</button>',
      new Person(),
    );
    view.find('input').focus();
    await type('a');
    expect(view.find('button').disabled).to.equal(true);
    await press('Tab');
    await type('b');
    await press('Tab', 'Enter');
    expect(view.context.saved).to.equal(1);
  });

  it('follows its parameter, and bw-disabled', async () => {
    const view = await mount('<button bw-command="go" bw-command-parameter="n" bw-disabled="locked">x</button>', {
      go: command(Boolean, { canExecute: (n) => n > 0 }),
      n: 0,
      locked: false,
    });
    for (const [n, locked, disabled] of [
      [0, false, true],
      [1, false, false],
      [1, true, true],
      [0, false, true],
    ]) {
      Object.assign(view.context, { n, locked });
      await view.settled();
      expect(view.find('button').disabled).to.equal(disabled);
    }
  });

  it("passes the nearest row's item, a given parameter, or what a call says", async () => {
    const { view, logged } = await logging(`<template bw-each="['row']">
      <p bw-context="$parent"><button bw-command="log">x</button></p>
      <button bw-command="$root.log" bw-command-parameter="$index">x</button>
      <button bw-command="$root.log('call')">x</button></template>`);
    expect(logged).to.eql([]);
    for (const button of view.findAll('button')) await click(button);
    expect(logged).to.eql(['row', 0, 'call']);
  });

  it('keeps focus and ignores clicks while it runs, and reports a rejection', async () => {
    const diagnostics = expectDiagnostics();
    const rejections = [];
    const save = command(() => new Promise((_, reject) => rejections.push(reject)));
    const view = await mount('<button bw-command="save">x</button><b bw-text="save.error.message"></b>', { save });
    const button = view.find('button');
    button.focus();
    await press('Enter', 'Enter');
    expect([rejections.length, button.ariaDisabled, document.activeElement === button]).to.eql([1, 'true', true]);
    rejections[0](new Error('Offline'));
    await until(() => diagnostics.length);
    await view.settled();
    expect([save.running, button.ariaDisabled, view.find('b').textContent]).to.eql([false, null, 'Offline']);
    expect(codesOf(diagnostics)).to.eql(['exception']);
  });

  it('submits only with an explicit type', async () => {
    const { view, logged } = await logging(`<form bw-on-submit="log('submit') & prevent">
      <button bw-command="log('a')">a</button><button type="submit" bw-command="log('b')">b</button></form>`);
    for (const button of view.findAll('button')) await click(button);
    expect(logged).to.eql(['a', 'b', 'submit']);
  });

  it('runs on the submit of a form, stops the navigation, and disables submit buttons, late ones too', async () => {
    const texts = [];
    const view = await mount('<form bw-command="send"><input bw-value="text"><button type="button">x</button></form>', {
      text: '',
      send: command(
        function () {
          texts.push(this.text);
        },
        {
          canExecute() {
            return this.text;
          },
        },
      ),
    });
    view.find('form').append(document.createElement('button'));
    await view.settled();
    expect(view.findAll('button').map((button) => button.disabled)).to.eql([false, true]);
    const submits = [];
    view.root.addEventListener('submit', (event) => submits.push(event.defaultPrevented));
    view.find('input').focus();
    await type('hi\n');
    expect([texts, submits]).to.eql([['hi'], [true]]);
  });

  it('runs after the change of a checkbox, and holds it still while busy', async () => {
    const seen = [];
    const view = await mount('<input type="checkbox" bw-command="save" bw-checked="on">', {
      on: false,
      save: command(function () {
        seen.push(this.on);
        return new Promise(Boolean);
      }),
    });
    await click(view.find('input'));
    await click(view.find('input'));
    expect([seen, view.context.on, view.find('input').checked]).to.eql([[true], true, true]);
  });

  it('blocks elements that have no disabled property', async () => {
    const { view, logged } = await logging(
      '<a href="#gone" bw-command="never">a</a><p bw-command="log" bw-disabled="true">p</p>',
      {
        never: command(Boolean, { canExecute: () => false }),
      },
    );
    await click(view.find('a'));
    await click(view.find('p'));
    expect([view.find('a').ariaDisabled, location.hash, logged]).to.eql(['true', '', []]);
  });

  it('names the parameter when the fault is there', async () => {
    const diagnostics = expectDiagnostics();
    await logging('<b bw-command="log" bw-command-parameter="1 +"></b><b bw-command="5"></b>');
    expect(diagnostics.map(({ code, expression }) => [code, expression])).to.eql([
      ['syntax', '1 +'],
      ['not-a-function', '5'],
    ]);
  });
});
