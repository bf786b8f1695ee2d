import { Directive } from '@angular/core';
import { CheckboxControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import * as i0 from "@angular/core";
export class ToggleAccessor extends CheckboxControlValueAccessor {
    static ɵfac = /*@__PURE__*/ (() => { let ɵToggleAccessor_BaseFactory; return function ToggleAccessor_Factory(__ngFactoryType__) { return (ɵToggleAccessor_BaseFactory || (ɵToggleAccessor_BaseFactory = i0.ɵɵgetInheritedFactory(ToggleAccessor)))(__ngFactoryType__ || ToggleAccessor); }; })();
    static ɵdir = /*@__PURE__*/ i0.ɵɵdefineDirective({ type: ToggleAccessor, selectors: [["bw-checkbox"], ["bw-switch"]], features: [i0.ɵɵProvidersFeature([{ provide: NG_VALUE_ACCESSOR, useExisting: ToggleAccessor, multi: true }]), i0.ɵɵInheritDefinitionFeature] });
}
(() => { (typeof ngDevMode === "undefined" || ngDevMode) && i0.ɵsetClassMetadata(ToggleAccessor, [{
        type: Directive,
        args: [{
                selector: 'bw-checkbox, bw-switch',
                providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: ToggleAccessor, multi: true }],
            }]
    }], null, null); })();
