import { Directive } from '@angular/core';
import { CheckboxControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';

@Directive({
  selector: 'bw-checkbox, bw-switch',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: ToggleAccessor, multi: true }],
})
export class ToggleAccessor extends CheckboxControlValueAccessor {}
