const { command, confirmDialog, showDialog, store } = Bindwell;

class PrintOrder {
  papers = [
    { name: 'A6', price: 0.04 },
    { name: 'A5', price: 0.07 },
    { name: 'A4', price: 0.12 },
    { name: 'A3', price: 0.25 },
    { name: 'Poster', price: 1.1 },
  ];
  paper = this.papers[2];
  copies = 100;
  margin = 10;
  finishes = ['Folded', 'Stapled', 'Glossy'];
  chosenFinishes = ['Folded'];
  express = true;
  weekend = false;
  colour = true;

  /** Null, which a checkbox shows as mixed, while only some are chosen. */
  get allFinishes() {
    const { length } = this.chosenFinishes;
    return length === this.finishes.length || (length ? null : false);
  }

  set allFinishes(all) {
    this.chosenFinishes = all ? [...this.finishes] : [];
  }

  get price() {
    const perCopy = this.paper.price * (this.colour ? 2 : 1) + this.chosenFinishes.length * 0.02;
    const delivery = this.express ? (this.weekend ? 15 : 9) : 0;
    return this.copies * perCopy + delivery;
  }
}

class Note {
  text = 'What does not fit in the toolbar moves into its menu.';
  bold = true;
  italic = false;
  centred = false;
  size = 1;
  width = 100;

  enlarge = command(() => (this.size += 0.25), { canExecute: () => this.size < 2 });
  reduce = command(() => (this.size -= 0.25), { canExecute: () => this.size > 1 });

  edit = command(async () => {
    this.text = (await showDialog('edit-note', { text: this.text })) ?? this.text;
  });

  clear = command(
    async () => {
      const options = { title: 'Clear the note?', confirmLabel: 'Clear' };
      if (await confirmDialog('Its text cannot be brought back.', options)) this.text = '';
    },
    { canExecute: () => this.text !== '' },
  );
}

store('order', new PrintOrder());
store('note', new Note());
