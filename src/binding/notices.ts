/** The type of the event that tells a control's bindings of something for which the browser tells it nothing. */
export const NOTICE = 'bindwell';

/**
 * `uncheck` is for a radio that has lost its check to another, and `restore` for a page that is shown again.
 * `survey` asks which of the model's objects the control edits.
 */
export type Notice = 'submit' | 'reset' | 'uncheck' | 'restore' | 'survey';

/** A control answers a survey by adding original objects to `records`. */
export type NoticeEvent = CustomEvent<Notice> & { records?: Set<object> };

/** The original objects that these controls write to. */
export function recordsOf(controls: Iterable<Element>): Set<object> {
  const records = new Set<object>();
  for (const control of controls) {
    control.dispatchEvent(Object.assign(new CustomEvent(NOTICE, { detail: 'survey' }), { records }));
  }
  return records;
}
