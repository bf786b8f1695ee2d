class Recipe {
  name = 'Pancakes';
  notes = 'Let the batter rest.';
  compact = false;
}

Bindwell.store('recipe', new Recipe());
