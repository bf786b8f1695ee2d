import { store } from 'bindwell';

export interface Dog {
  id: number;
  name: string;
  age: number;
}

export const kennel = store<{ dogs: Dog[]; favourite: string | null }>('kennel')!;
export const sizes = ['Small', 'Medium', 'Large'];
export const walks = [1, 2, 3];
