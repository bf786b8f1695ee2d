// kennel.js
import { command, confirmDialog, showDialog } from 'bindwell';

export class Kennel {
  dogs = [{ name: 'Rex' }, { name: 'Barney' }];
  current = null;

  remove = command(
    async () => {
      if (await confirmDialog(`Remove ${this.current.name}?`)) this.dogs.splice(this.dogs.indexOf(this.current), 1);
    },
    { canExecute: () => !!this.current },
  );

  async rename(dog) {
    dog.name = (await showDialog('rename', { name: dog.name })) ?? dog.name;
  }
}