import { distanceOf } from '../../src/items/input/keyboard.js';
import type { BwCombobox } from './combobox.js';

function typeToOption<Item>(box: BwCombobox<Item>, character: string): void {
  const { cursor, data, typeAhead } = box.base;
  const before = cursor.index;
  // The search starts after the cursor and goes round. With no highlight, the first option has to be tried first.
  if (!box.pointing) cursor.moveTo(data.shown.length - 1);
  const found = typeAhead.find(character);
  if (found < 0) cursor.moveTo(Math.max(before, 0));
  else box.highlight.point(found);
}

function enterInPopup<Item>(box: BwCombobox<Item>): void {
  const { edit } = box;
  const { cursor, data } = box.base;
  if (box.pointing && data.shown.has(cursor.index)) return box.pick(cursor.index, true);
  // The popup stays open while the options are asked for, since the user may have to choose among them.
  if (edit.awaitReply()) return;
  if (data.shown.remote?.error) data.shown.remote.retry();
  else if (!box.pointing) box.leave();
}

/** The keys of an editable combobox, and of a select-only one. Says whether the key was used up. */
export function handleComboboxKey<Item>(box: BwCombobox<Item>, event: KeyboardEvent): boolean {
  const { key, altKey } = event;
  const { open, pointing, readonlyInput } = box;
  const { cursor, selected, typeAhead } = box.base;
  const distance = distanceOf(box.base, event);
  if (key.length > 1 && key !== 'Shift') typeAhead.reset();

  if (event.code === 'Tab' || (key === 'ArrowUp' && altKey)) {
    if (pointing && !selected.isMultiple) {
      if (box.highlight.isSuggested) box.edit.takeSuggestion(cursor.index);
      else box.pick(cursor.index);
    }
    box.leave();
    return altKey;
  }
  if (key === 'Escape' && (open || box.edit.isUnsettled)) box.close();
  else if (readonlyInput && typeAhead.takes(event)) {
    box.show();
    typeToOption(box, key);
  } else if (key === 'Enter' || (key === ' ' && readonlyInput)) {
    if (open) enterInPopup(box);
    else if (readonlyInput) box.show();
    // Enter submits the form, as in any text field.
    else return false;
  } else if (key === 'Backspace' && selected.isMultiple && !box.input.value) selected.unchoose(selected.keys.slice(-1));
  else if (!readonlyInput && /^(Home|End|ArrowLeft|ArrowRight)$/.test(key)) {
    box.highlight.clear();
    return false;
  } else if (distance) {
    box.show();
    if (altKey) return true;
    // The first press goes to the selected option, or else to the nearer end.
    const isAbsolute = !isFinite(distance) || pointing;
    if (isAbsolute || !box.pointing) box.highlight.point(cursor.step(isAbsolute ? distance : -distance * Infinity));
  } else return false;
  return true;
}
