class Counter {
  count = 3;
  fewer = Bindwell.command(() => this.count--, { canExecute: () => this.count > 0 });
  more = Bindwell.command(() => this.count++, { canExecute: () => this.count < 10 });
}

Bindwell.store('counter', new Counter());
