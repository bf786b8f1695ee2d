class Plant {
  level = 1;
  water = Bindwell.command(() => this.level++, { canExecute: () => this.level < 3 });

  constructor(name) {
    this.name = name;
  }
}

class Garden {
  plants = [new Plant('Basil'), new Plant('Fern'), new Plant('Tomato')];

  get thirsty() {
    return this.plants.filter((plant) => plant.water.canExecute()).length;
  }
}

Bindwell.store('garden', new Garden());
