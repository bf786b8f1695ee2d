import { isComposing } from '../../../src/binding/keys.js';
import { NOTICE, type NoticeEvent } from '../../../src/binding/notices.js';
import { afterEffects } from '../../../src/store/scheduler.js';
import { translate } from '../../../src/store/settings.js';
import type { GridContext, GridFeature } from '../feature.js';
import type { Cell } from '../view/cell.js';
import { isFromInside, isShortcut, onCells } from '../view/input.js';
import { Editor } from './edit/editor.js';
import { editorStyles } from './edit/editor.styles.js';
import { KeptRow } from './edit/kept-row.js';

/** A key that starts text without being one letter: a dead key, an input method's, or a character such as an emoji. */
function startsText(event: KeyboardEvent): boolean {
  const { key } = event;
  const isAstral = key.length === 2 && [...key].length === 1;
  return (key === 'Dead' || key === 'Process' || isComposing(event) || isAstral) && !isShortcut(event);
}

/** Whether a key in the editor leaves it open, and is more than a modifier going down. */
const worksInEditor = ({ key, code }: KeyboardEvent): boolean =>
  code !== 'Tab' && !/^(Escape|Enter|F2|Shift|Control|Alt|Meta)$/.test(key);

/** Editing one cell at a time, in place. */
export function edit<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const { host, items, columns, edits, view } = grid;
  const keptRow = new KeptRow(grid);
  const editor = new Editor(grid, (cell) => keptRow.keep(cell.row));

  /** Closing the editor may move the row, and a message makes it taller. */
  function revealSoon(): void {
    afterEffects(() => {
      if (host.matches(':focus-within')) view.revealCursor();
    });
  }

  function cancel(): void {
    editor.close();
    items.announce(translate('editCancelled', 'Edit cancelled'));
    revealSoon();
  }

  /** Commits, and goes on in `next` if there is one. */
  function commit(cell: Cell<Item>, { next, finishesLine }: { next?: Cell<Item>; finishesLine: boolean }): void {
    if (!editor.commit()) return revealSoon();
    if (next) {
      editor.open(next);
      return revealSoon();
    }
    items.announce(translate('editDone', 'Done editing: {value}', { value: cell.column.textOf(cell.row.scope.item) }));
    if (finishesLine) for (const listener of edits.listeners) listener.lineFinished?.(cell.row.kind);
    // Finishing the draft adds its item and scrolls there, which must not be undone.
    if (!finishesLine || cell.row.kind !== 'draft') revealSoon();
  }

  function commitAndTab(cell: Cell<Item>, { shiftKey }: KeyboardEvent): void {
    const { editable } = columns;
    const place = editable.findIndex(({ id }) => id === cell.column.id);
    const next = view.cellOf(cell.row, editable[shiftKey ? place - 1 : place + 1]?.id);
    commit(cell, { next, finishesLine: !shiftKey });
  }

  /** Says whether the key was meant for an editor that has gone. Enter ends that, as does a key that goes somewhere. */
  function isStray(event: KeyboardEvent): boolean {
    if (!editor.isInterrupted || isShortcut(event)) return false;
    if (/^(Arrow|Page|Home|End|Enter|Escape|Tab|F2)/.test(event.key)) editor.isInterrupted = false;
    return /^(Enter|Backspace|Delete)$/.test(event.key) || event.key.length === 1 || startsText(event);
  }

  function openForText(cell: Cell<Item>, event: Event): void {
    if (!editor.isInterrupted && !isFromInside(cell, event)) editor.open(cell);
  }

  /** Sees each key before the key map does, which knows only keys that have a name and no input method behind them. */
  function watchKey(cell: Cell<Item>, event: KeyboardEvent): void {
    // Autofill sends an event with no key.
    if (!event.key) return;
    if (isStray(event)) {
      event.preventDefault();
    } else if (startsText(event)) {
      openForText(cell, event);
    } else if (cell.editor && worksInEditor(event)) {
      // The editor may have been scrolled away or under the header, or a feed may have sorted its row elsewhere.
      view.revealCursor();
      if (!cell.editor?.contains(event.target as Node)) editor.focus();
    }
  }

  const isForGrid = (_: Cell<Item>, event: KeyboardEvent): boolean => !editor.keeps(event);

  function endInterruption(): void {
    editor.isInterrupted = false;
  }

  function hearNotice(event: Event): void {
    if ((event as NoticeEvent).detail === 'reset') editor.close();
  }

  return {
    styles: editorStyles,
    stage: (input) => keptRow.stage(input),
    keys: [
      { key: ['Any-Enter', 'Any-F2'], run: (cell) => editor.open(cell) },
      {
        key: 'Character',
        when: (_, { key }) => key !== ' ',
        run(cell) {
          editor.open(cell);
          // The browser goes on to type the character, in place of the text that is selected in the editor.
          return false;
        },
      },
      { key: 'Any-Escape', scope: 'editor', run: cancel },
      { key: 'Any-F2', scope: 'editor', run: (cell) => commit(cell, { finishesLine: false }) },
      {
        key: 'Any-Enter',
        scope: 'editor',
        when: isForGrid,
        run: (cell, { shiftKey }) => commit(cell, { finishesLine: !shiftKey }),
      },
      { key: 'Any-Tab', scope: 'editor', when: isForGrid, run: commitAndTab },
    ],
    pointer: {
      click(cell) {
        if (cell.row.kind === 'draft') editor.open(cell);
      },
      dblclick(cell, event) {
        // A double click that opens an editor does not activate the row too.
        if (editor.open(cell)) event.preventDefault();
      },
    },
    start(signal) {
      onCells(grid, 'keydown', watchKey, { signal, capture: true });
      onCells(grid, 'compositionstart', openForText, { signal });
      onCells(grid, 'pointerdown', endInterruption, { signal, capture: true });
      host.addEventListener(NOTICE, hearNotice, { signal });
      return () => keptRow.release();
    },
  };
}
