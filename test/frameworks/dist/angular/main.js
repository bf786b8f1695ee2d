import { AsyncPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { subscribable } from 'bindwell';
import 'bindwell/elements';
import { kennel, sizes, walks } from '../kennel.js';
import { ToggleAccessor } from './toggle-accessor.js';
import * as i0 from "@angular/core";
import * as i1 from "@angular/forms";
const _c0 = ["id", "app"];
const blank = () => ({ size: 'Small', walks: 1, insured: false });
export class App {
    sizes = sizes;
    walks = walks;
    dogs = subscribable(() => kennel.dogs);
    names = toSignal(subscribable(() => kennel.dogs.map(({ name }) => name).join(', ')), { requireSync: true });
    selected = signal(null, ...(ngDevMode ? [{ debugName: "selected" }] : /* istanbul ignore next */ []));
    form = blank();
    get summary() {
        return JSON.stringify(this.form);
    }
    select(event) {
        this.selected.set(event.detail.selectedItem);
    }
    makeFavourite() {
        kennel.favourite = this.selected()?.name ?? null;
    }
    startAgain() {
        this.form = blank();
    }
    static ɵfac = function App_Factory(__ngFactoryType__) { return new (__ngFactoryType__ || App)(); };
    static ɵcmp = /*@__PURE__*/ i0.ɵɵdefineComponent({ type: App, selectors: [["", "id", "app"]], attrs: _c0, decls: 22, vars: 11, consts: [["aria-label", "Dogs", "item-key", "id", 3, "selection-change", "items"], [3, "click"], ["aria-label", "Size", "ngDefaultControl", "", 3, "ngModelChange", "items", "ngModel"], ["aria-label", "Walks", "ngDefaultControl", "", 3, "ngModelChange", "values", "ngModel"], [3, "ngModelChange", "ngModel"]], template: function App_Template(rf, ctx) { if (rf & 1) {
            i0.ɵɵelementStart(0, "bw-list", 0);
            i0.ɵɵpipe(1, "async");
            i0.ɵɵlistener("selection-change", function App_Template_bw_list_selection_change_0_listener($event) { return ctx.select($event); });
            i0.ɵɵelementStart(2, "template");
            i0.ɵɵdisableBindings();
            i0.ɵɵelementStart(3, "b");
            i0.ɵɵtext(4, "{{ name }}");
            i0.ɵɵelementEnd();
            i0.ɵɵtext(5, "\uE500");
            i0.ɵɵelementStart(6, "i");
            i0.ɵɵtext(7, "{{ age }} years");
            i0.ɵɵelementEnd();
            i0.ɵɵenableBindings();
            i0.ɵɵelementEnd()();
            i0.ɵɵelementStart(8, "p");
            i0.ɵɵtext(9);
            i0.ɵɵelementEnd();
            i0.ɵɵelementStart(10, "p");
            i0.ɵɵtext(11);
            i0.ɵɵelementEnd();
            i0.ɵɵelementStart(12, "button", 1);
            i0.ɵɵlistener("click", function App_Template_button_click_12_listener() { return ctx.makeFavourite(); });
            i0.ɵɵtext(13, "Make favourite");
            i0.ɵɵelementEnd();
            i0.ɵɵelementStart(14, "bw-combobox", 2);
            i0.ɵɵtwoWayListener("ngModelChange", function App_Template_bw_combobox_ngModelChange_14_listener($event) { i0.ɵɵtwoWayBindingSet(ctx.form.size, $event) || (ctx.form.size = $event); return $event; });
            i0.ɵɵelementEnd();
            i0.ɵɵelementStart(15, "bw-slider", 3);
            i0.ɵɵtwoWayListener("ngModelChange", function App_Template_bw_slider_ngModelChange_15_listener($event) { i0.ɵɵtwoWayBindingSet(ctx.form.walks, $event) || (ctx.form.walks = $event); return $event; });
            i0.ɵɵelementEnd();
            i0.ɵɵelementStart(16, "bw-checkbox", 4);
            i0.ɵɵtwoWayListener("ngModelChange", function App_Template_bw_checkbox_ngModelChange_16_listener($event) { i0.ɵɵtwoWayBindingSet(ctx.form.insured, $event) || (ctx.form.insured = $event); return $event; });
            i0.ɵɵtext(17, "Insured");
            i0.ɵɵelementEnd();
            i0.ɵɵelementStart(18, "output");
            i0.ɵɵtext(19);
            i0.ɵɵelementEnd();
            i0.ɵɵelementStart(20, "button", 1);
            i0.ɵɵlistener("click", function App_Template_button_click_20_listener() { return ctx.startAgain(); });
            i0.ɵɵtext(21, "Start again");
            i0.ɵɵelementEnd();
        } if (rf & 2) {
            let tmp_1_0;
            i0.ɵɵproperty("items", i0.ɵɵpipeBind1(1, 9, ctx.dogs));
            i0.ɵɵadvance(9);
            i0.ɵɵtextInterpolate1("Selected: ", ((tmp_1_0 = ctx.selected()) == null ? null : tmp_1_0.name) ?? "none");
            i0.ɵɵadvance(2);
            i0.ɵɵtextInterpolate1("Names: ", ctx.names());
            i0.ɵɵadvance(3);
            i0.ɵɵproperty("items", ctx.sizes);
            i0.ɵɵtwoWayProperty("ngModel", ctx.form.size);
            i0.ɵɵadvance();
            i0.ɵɵproperty("values", ctx.walks);
            i0.ɵɵtwoWayProperty("ngModel", ctx.form.walks);
            i0.ɵɵadvance();
            i0.ɵɵtwoWayProperty("ngModel", ctx.form.insured);
            i0.ɵɵadvance(3);
            i0.ɵɵtextInterpolate(ctx.summary);
        } }, dependencies: [FormsModule, i1.DefaultValueAccessor, i1.NgControlStatus, i1.NgModel, ToggleAccessor, AsyncPipe], encapsulation: 2 });
}
(() => { (typeof ngDevMode === "undefined" || ngDevMode) && i0.ɵsetClassMetadata(App, [{
        type: Component,
        args: [{
                selector: '#app',
                imports: [AsyncPipe, FormsModule, ToggleAccessor],
                schemas: [CUSTOM_ELEMENTS_SCHEMA],
                template: `
    <bw-list aria-label="Dogs" [items]="dogs | async" item-key="id" (selection-change)="select($event)">
      <template ngNonBindable><b>{{ name }}</b>&ngsp;<i>{{ age }} years</i></template>
    </bw-list>
    <p>Selected: {{ selected()?.name ?? 'none' }}</p>
    <p>Names: {{ names() }}</p>
    <button (click)="makeFavourite()">Make favourite</button>

    <bw-combobox aria-label="Size" [items]="sizes" ngDefaultControl [(ngModel)]="form.size" />
    <bw-slider aria-label="Walks" [values]="walks" ngDefaultControl [(ngModel)]="form.walks" />
    <bw-checkbox [(ngModel)]="form.insured">Insured</bw-checkbox>
    <output>{{ summary }}</output>
    <button (click)="startAgain()">Start again</button>
  `,
            }]
    }], null, null); })();
(() => { (typeof ngDevMode === "undefined" || ngDevMode) && i0.ɵsetClassDebugInfo(App, { className: "App", filePath: "angular/main.ts", lineNumber: 32 }); })();
await bootstrapApplication(App);
