// The script tag's side of the page defines the store, and each app finds it by name through its own copy of the kit.
Bindwell.store('kennel', {
  dogs: [
    { id: 1, name: 'Rex', age: 3 },
    { id: 2, name: 'Barney', age: 5 },
  ],
  favourite: null,
  adopt() {
    this.dogs.push({ id: this.dogs.length + 1, name: 'Luna', age: 1 });
  },
});
