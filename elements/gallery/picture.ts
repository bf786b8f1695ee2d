import { translate } from '../../src/store/settings.js';
import { createElement } from '../../src/base/attributes.js';
import { kindOf } from '../../src/store/observer.js';
import { hold } from '../../src/store/scheduler.js';

/** A file is drawn, since a strict policy allows no `blob:` address, and so that a photo takes little memory. */
async function draw(canvas: HTMLCanvasElement, file: Blob, size: number): Promise<void> {
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(size / Math.max(bitmap.width, bitmap.height), 1);
  canvas.width = Math.ceil(bitmap.width * scale);
  canvas.height = Math.ceil(bitmap.height * scale);
  canvas.getContext('2d')!.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
}

/** A box that shows an address or a file, or says that it cannot. `size` limits a file's longer side, in pixels. */
export function createPicture(source: unknown, label: string, size: number): HTMLElement {
  const box = createElement('div', { 'data-bw-picture': '' });
  const broken = (): void => {
    box.setAttribute('data-bw-broken', '');
    box.textContent = translate('broken', 'Cannot show {label}', { label });
  };
  if (/^(Blob|File)$/.test(kindOf(source))) {
    const canvas = box.appendChild(createElement('canvas', { role: 'img', 'aria-label': label }));
    hold(draw(canvas, source as Blob, size).catch(broken));
  } else {
    const image = createElement('img', { loading: 'lazy', draggable: false, alt: label, src: source ?? '' });
    box.appendChild(image).addEventListener('error', broken);
  }
  return box;
}
