class Doorbell {
  rings = [5, 150, 7200].map((seconds) => new Date(Date.now() - seconds * 1000));

  ring() {
    this.rings = [new Date(), ...this.rings].slice(0, 5);
  }
}

Bindwell.store('doorbell', new Doorbell());
