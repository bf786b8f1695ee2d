import type { KeyMap } from '../../src/base/key-map.js';
import type { Items } from '../../src/items/items.js';
import type { Picker } from './picker.js';

export interface KeyOptions<Item> {
  items: Pick<Items<Item>, 'data' | 'selected' | 'cursor' | 'typeAhead' | 'window'>;
  picker: Picker<Item>;
  /** Whether the user can type into the input. If not, typing goes to an option. */
  isEditable(): boolean;
  isInputEmpty(): boolean;
}

/** The keys of an editable combobox, and of a select-only one. */
export function comboboxKeys<Item>({ items, picker, isEditable, isInputEmpty }: KeyOptions<Item>): KeyMap {
  const { data, selected, cursor, typeAhead, window } = items;
  const { highlight, edit } = picker;
  const isSelectOnly = (): boolean => !isEditable();

  function acceptAndLeave(): void {
    if (highlight.isOn && !selected.isMultiple) {
      if (highlight.isSuggested) edit.takeSuggestion(cursor.index);
      else picker.pick(cursor.index);
    }
    picker.leave();
  }

  function enter(): void {
    if (highlight.isOn && data.shown.has(cursor.index)) return picker.pick(cursor.index, { activates: true });
    // The popup stays open while the options are asked for, since the user may have to choose among them.
    if (edit.awaitReply()) return;
    if (data.shown.remote?.error) data.shown.remote.retry();
    else if (!highlight.isOn) picker.leave();
  }

  function typeToOption(character: string): void {
    picker.open();
    // The search starts after the cursor and goes round. With no highlight, the first option has to be tried first.
    const from = (): number => (highlight.isOn ? cursor.index : data.shown.length - 1);
    typeAhead.type(character, (index) => highlight.moveTo(index), from);
  }

  /** Opens the popup, and moves the highlight unless Alt is held. */
  function move(distance: number, { altKey }: KeyboardEvent): void {
    const wasOn = highlight.isOn;
    picker.open();
    if (altKey) return;
    if (wasOn || !Number.isFinite(distance)) highlight.moveTo(cursor.step(distance));
    // The first press stops at the selected option. Without one, Down goes to the first option and Up to the last.
    else if (!highlight.isOn) highlight.moveTo(cursor.step(distance > 0 ? -Infinity : Infinity));
  }

  /** For a key that the browser has to act on too. */
  const andPassOn = (work: () => void) => (): boolean => {
    work();
    return false;
  };

  return [
    { key: 'Any-Tab', run: andPassOn(acceptAndLeave) },
    { key: 'Alt-Mod?-Shift?-ArrowUp', run: acceptAndLeave },
    { key: 'Any-Escape', when: () => picker.isOpen || edit.isUnsettled, run: () => picker.close() },
    {
      key: 'Character',
      when: (_, event) => isSelectOnly() && typeAhead.takes(event),
      run: (_, event) => typeToOption(event.key),
    },
    // While an editable one is closed, Enter submits the form, as in any text field.
    { key: 'Any-Enter', when: () => picker.isOpen, run: enter },
    { key: ['Any-Enter', 'Any-Space'], when: isSelectOnly, run: () => (picker.isOpen ? enter() : picker.open()) },
    {
      key: 'Any-Backspace',
      when: () => selected.isMultiple && isInputEmpty(),
      run: () => selected.unchoose(selected.keys.slice(-1)),
    },
    {
      key: ['Any-Home', 'Any-End', 'Any-ArrowLeft', 'Any-ArrowRight'],
      when: isEditable,
      run: andPassOn(() => highlight.clear()),
    },
    { key: 'Any-Home', when: isSelectOnly, run: (_, event) => move(-Infinity, event) },
    { key: 'Any-End', when: isSelectOnly, run: (_, event) => move(Infinity, event) },
    { key: 'Any-ArrowUp', run: (_, event) => move(-1, event) },
    { key: 'Any-ArrowDown', run: (_, event) => move(1, event) },
    { key: 'Any-PageUp', run: (_, event) => move(-window.pageSize, event) },
    { key: 'Any-PageDown', run: (_, event) => move(window.pageSize, event) },
  ];
}
