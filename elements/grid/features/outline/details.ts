import { SizeObserver } from '../../../../src/base/size-observer.js';
import { twoWayEventsOf } from '../../../../src/base/two-way.js';
import { Binding } from '../../../../src/binding/binding.js';
import { Scope } from '../../../../src/binding/scope.js';
import { Site } from '../../../../src/binding/site.js';
import { Context } from '../../../../src/expression/context.js';
import { Derived } from '../../../../src/store/derived.js';
import { toFault } from '../../../../src/store/diagnostics.js';
import { effect } from '../../../../src/store/effects.js';
import { untracked } from '../../../../src/store/graph.js';
import { observable } from '../../../../src/store/observable.js';
import type { GridContext } from '../../feature.js';
import type { Cell } from '../../view/cell.js';
import type { DetailLine } from './detail-lines.js';

type Surroundings<Item> = Pick<GridContext<Item>, 'host' | 'items'>;

/** The grid's events besides those of its two-way properties. */
const OTHER_EVENTS = ['item-activate', 'item-edit', 'item-add', 'width-change'];

/** What `<template slot="detail">` shows, and for which items. */
export class Details<Item> {
  #grid: Surroundings<Item>;
  #site = new Site('');
  #filled = new WeakSet<Cell<Item>>();
  #sizes: SizeObserver;
  #frame = 0;
  #templates = new Derived(() => this.#grid.items.templates.inSlot('detail'));
  #isOn = new Derived(() => this.#templates.value.length > 0);
  #isForAll = new Derived(() => this.#templates.value.some((template) => !template.hasAttribute('bw-when')));

  constructor(grid: Surroundings<Item>) {
    this.#grid = grid;
    this.#sizes = new SizeObserver(grid.host, () => this.#fitSoon());
  }

  /** Tracked. */
  get isOn(): boolean {
    return this.#isOn.value;
  }

  /** Whether one of the templates is for this item. Tracked. */
  has(item: Item): boolean {
    if (!this.isOn || this.#isForAll.value) return this.isOn;
    const { host, items } = this.#grid;
    const { context, frame } = items.templates.place;
    const binding = new Binding<Element>(this.#site, host, new Scope(new Context(observable(item), context), frame));
    try {
      return !!items.templates.choose(binding, 'detail');
    } catch (error) {
      binding.report(toFault(error));
      return false;
    }
  }

  /** Gives a detail's cell its content, the first time that it is asked to. `locals` are the `$names` that it sees. */
  fill(cell: Cell<Item>, locals: object): void {
    if (this.#filled.has(cell)) return;
    this.#filled.add(cell);
    const { data, templates } = this.#grid.items;
    const { scope } = cell.row;
    const line = scope.stored as DetailLine<Item>;
    const context = new Context(observable(line.item), templates.place.context, scope.index - 1);
    context.locals = locals;
    cell.context = context;
    untracked(() => {
      const stopFollowingItem = effect(() => {
        // The line gets a fresh item only while the shown lines are listed again.
        void data.shown;
        context.item = observable(line.item);
        context.index = scope.index - 1;
      });
      // Setting plain `items` again is how a page says that it has changed them.
      const stopRefreshing = effect(() => {
        void this.#grid.host.items;
        context.trigger();
      });
      cell.own({ dispose: stopFollowingItem });
      cell.own({ dispose: stopRefreshing });
      this.#keepEventsInside(cell.element);
      templates.fill(cell.element, cell, (binding) => templates.choose(binding, 'detail'));
    });
  }

  /** Returns the stop function. */
  start(): () => void {
    const stop = effect(() => {
      if (!this.isOn) return undefined;
      this.#sizes.observe(this.#grid.items.viewport!);
      return () => this.#sizes.disconnect();
    });
    return () => {
      stop();
      cancelAnimationFrame(this.#frame);
    };
  }

  /** A listener or a command on the grid would take these events of an inner grid or list for the grid's own. */
  #keepEventsInside(element: HTMLElement): void {
    const types = [...Object.values(twoWayEventsOf(this.#grid.host.constructor)).flat(), ...OTHER_EVENTS];
    for (const type of new Set(types)) element.addEventListener(type, (event) => event.stopPropagation());
  }

  /** A detail is as wide as the view, not as the columns. That changes rows' sizes, which is an error inside an observer. */
  #fitSoon(): void {
    const { items } = this.#grid;
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const width = items.viewport!.clientWidth;
      if (width) items.rows.container.style.setProperty('--_view-width', `${width}px`);
    });
  }
}
