class Cinema {
  posters = false;
  films = [
    { title: 'Nosferatu', year: 1922, hue: 300 },
    { title: 'The General', year: 1926, hue: 50 },
    { title: 'Metropolis', year: 1927, hue: 240 },
    { title: 'City Lights', year: 1931, hue: 160 },
  ];
}

Bindwell.store('cinema', new Cinema());
