// Compiled against the packed declarations, and never run. Each `@ts-expect-error` is a mistake that has to be caught.
import { createRef } from 'react';
import { paged, subscribable, view, type ItemEditDetail, type RowInfo } from 'bindwell';
import type * as Elements from 'bindwell/elements';
import { Checkbox, Column, Content, Grid, List, Scope, Slider, Tabs, useStore } from 'bindwell/react';
import type * as Kit from 'bindwell/react';
import type { LitElement } from 'lit';
import { kennel, type Dog } from './kennel.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only if the value's type is exactly this one, and so not `any`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...wrong: Same<Actual, Expected> extends true ? [] : [never]
) => null;
declare const dogs: Dog[];

is<Elements.BwGrid>()(document.createElement('bw-grid'));
is<Elements.BwSwitch | null>()(document.querySelector('bw-switch'));

declare const grid: Elements.BwGrid<Dog>;
is<Dog | null>()(grid.selectedItem);
grid.addEventListener('selection-change', ({ detail }) => is<Dog[]>()(detail.selectedItems));
grid.addEventListener('item-activate', ({ detail }) => is<Dog>()(detail.item));
grid.addEventListener('item-reorder', ({ detail }) => is<number>()(detail.to));
grid.addEventListener('item-close', ({ detail }) => is<Dog>()(detail.item));
grid.addEventListener('item-edit', ({ detail }) => is<ItemEditDetail<Dog>>()(detail), { once: true });
grid.removeEventListener('item-add', ({ detail }) => is<Dog>()(detail.item));
grid.addEventListener('sort-change', ({ detail }) => detail.sort[0].direction);
grid.addEventListener('keydown', (event) => is<KeyboardEvent>()(event));
grid.addEventListener('bw-error', ({ detail }) => is<string>()(detail.message));
grid.addEventListener('my-own', (event) => is<Event>()(event));
document.createElement('bw-column').addEventListener('width-change', ({ detail }) => is<number>()(detail.width));
// @ts-expect-error The items are dogs.
grid.items = [1];
// @ts-expect-error Internal members are not declared.
void grid.rows;

subscribable(() => kennel.dogs).subscribe((value) => is<Dog[]>()(value));
is<number>()(useStore(kennel, (store) => store.dogs.length));
is<typeof kennel>()(useStore(kennel));

export const right = [
  <List
    ref={createRef<Elements.BwList<Dog>>()}
    items={dogs}
    itemKey={(dog) => is<Dog>()(dog)}
    groupBy={(dog) => dog.age}
    renderItem={(dog, _index, row) => is<Dog>()(dog) ?? is<RowInfo>()(row)}
    selectedItem={null}
    onSelectionChange={({ detail }) => is<Dog | null>()(detail.selectedItem)}
  />,
  <List items={view(dogs)} renderItem={(dog) => is<Dog>()(dog)} />,
  <List items={paged(async () => ({ items: dogs, total: 2 }))} renderItem={(dog) => is<Dog>()(dog)} />,
  <Tabs
    items={new Set(dogs)}
    renderPanel={(dog) => is<Dog>()(dog)}
    onItemClose={({ detail }) => is<Dog>()(detail.item)}
  />,
  <Grid items={dogs} defaultSort="name" className="wide">
    <Column path="age" renderCell={(dog: Dog) => dog.age} />
  </Grid>,
  <Slider values={['S', 'M']} onChange={({ target }) => is<string>()(target.value)} />,
  <Slider max={5} onChange={({ target }) => is<number>()(target.value)} />,
  <Checkbox checked={null} onChange={({ target }) => is<boolean>()(target.checked)} />,
  <Content item={dogs.at(0)} renderItem={(dog) => is<Dog>()(dog)} />,
  <Scope store="kennel" />,
  <bw-scope store="kennel">
    <bw-list bw-items="dogs" selection="multiple" />
  </bw-scope>,
];

export const wrong = [
  // @ts-expect-error A dog has no colour.
  <List items={dogs} renderItem={(dog) => dog.colour} />,
  // @ts-expect-error The selected item is a dog.
  <List<Dog> items={dogs} selectedItem="Rex" />,
  // @ts-expect-error Only tabs close.
  <List items={dogs} closable />,
  // @ts-expect-error There is no such mode.
  <bw-list selection="many" />,
];

type Inherited = keyof LitElement | 'form' | 'labels' | 'validity' | 'validationMessage' | 'willValidate';
type Properties<Element> = {
  [Name in Exclude<keyof Element, Inherited>]: Element[Name] extends (...args: never) => unknown ? never : Name;
}[Exclude<keyof Element, Inherited>];
type Missing<Element, Props> = Exclude<Properties<Element> & string, keyof Props>;

/** Every public property of an element is a prop of its component. */
export const missing: never = undefined as unknown as
  | Missing<Elements.BwCanvas, Kit.CanvasProps<unknown>>
  | Missing<Elements.BwCheckbox, Kit.CheckboxProps>
  | Missing<Elements.BwColumn, Kit.ColumnProps<unknown>>
  | Missing<Elements.BwCombobox, Kit.ComboboxProps<unknown>>
  | Missing<Elements.BwContent, Kit.ContentProps<unknown>>
  | Missing<Elements.BwGallery, Kit.GalleryProps<unknown>>
  | Missing<Elements.BwGrid, Kit.GridProps<unknown>>
  | Missing<Elements.BwList, Kit.ListProps<unknown>>
  | Missing<Elements.BwScope, Kit.ScopeProps>
  | Missing<Elements.BwSlider, Kit.SliderProps>
  | Missing<Elements.BwSwitch, Kit.SwitchProps>
  | Missing<Elements.BwTabs, Kit.TabsProps<unknown>>
  | Missing<Elements.BwToolbar, Kit.ToolbarProps>
  | Missing<Elements.BwTree, Kit.TreeProps<unknown>>;
