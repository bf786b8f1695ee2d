import { kindOf } from '../store/observer.js';

/** Safari reads the address only once the user has allowed the download. */
const ADDRESS_LIFETIME = 60_000;

/** Hands a file to the user as a download, under its own name. */
export function saveFile(file: File): void {
  if (kindOf(file) !== 'File') {
    const advice =
      kindOf(file) === 'Promise' ? 'Put await before the call that makes it.' : 'Use new File([data], name).';
    throw new TypeError(`saveFile needs a File, but got: ${kindOf(file)}. ${advice}`);
  }
  const address = URL.createObjectURL(file);
  // The link stays out of the page, where a router could take its click, or a modal dialog make it inert.
  const link = document.createElement('a');
  link.href = address;
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(address), ADDRESS_LIFETIME);
}
