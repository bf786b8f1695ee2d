import { store } from 'bindwell';
export const kennel = store('kennel');
export const sizes = ['Small', 'Medium', 'Large'];
export const walks = [1, 2, 3];
