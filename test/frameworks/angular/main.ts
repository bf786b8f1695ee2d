import { AsyncPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { subscribable, type BindwellEventMap } from 'bindwell';
import 'bindwell/elements';
import { kennel, sizes, walks, type Dog } from '../kennel.js';
import { ToggleAccessor } from './toggle-accessor.js';

const blank = () => ({ size: 'Small', walks: 1, insured: false });

@Component({
  selector: '#app',
  imports: [AsyncPipe, FormsModule, ToggleAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <bw-list aria-label="Dogs" [items]="dogs | async" item-key="id" (selection-change)="select($event)">
      <template ngNonBindable><b>{{ name }}</b> {{ age }} years</template>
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
})
export class App {
  readonly sizes = sizes;
  readonly walks = walks;
  readonly dogs = subscribable(() => kennel.dogs);
  readonly names = toSignal(
    subscribable(() => kennel.dogs.map(({ name }) => name).join(', ')),
    { requireSync: true },
  );
  readonly selected = signal<Dog | null>(null);
  form = blank();

  get summary(): string {
    return JSON.stringify(this.form);
  }

  select(event: Event): void {
    this.selected.set((event as BindwellEventMap<Dog>['selection-change']).detail.selectedItem);
  }

  makeFavourite(): void {
    kennel.favourite = this.selected()?.name ?? null;
  }

  startAgain(): void {
    this.form = blank();
  }
}

await bootstrapApplication(App);
