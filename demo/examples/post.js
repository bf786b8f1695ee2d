class Post {
  text = 'Type on, and watch';

  get left() {
    return 30 - this.text.length;
  }
}

Bindwell.store('post', new Post());
