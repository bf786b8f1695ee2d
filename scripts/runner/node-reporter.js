// A node:test reporter that writes one line of JSON for each start, end, result or piece of output.
import { inspect } from 'node:util';

function describeError(error) {
  const cause = error.cause ?? error;
  const text = cause instanceof Error ? cause.stack : typeof cause === 'string' ? cause : inspect(cause);
  return text
    .split('\n')
    .filter((line) => !/^\s+at .*node:/.test(line))
    .join('\n');
}

export default async function* report(events) {
  for await (const { type, data } of events) {
    const line = (record) => `${JSON.stringify(record)}\n`;
    if (type === 'test:stdout' || type === 'test:stderr') yield line({ log: data.message.trimEnd() });
    if (type === 'test:diagnostic' && data.file) yield line({ log: data.message });
    if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
      yield line({ name: data.name, detail: describeError(data.details.error) });
    }
    // Node reports the file itself as a test too, which passes even if it holds no tests.
    if (data.name?.endsWith('.node.js')) continue;
    if (type === 'test:dequeue') yield line({ began: data.name });
    if (type === 'test:pass' || type === 'test:fail') yield line({ ended: data.name });
    if (type !== 'test:pass' || data.details.type === 'suite') continue;
    if (!data.skip && !data.todo) yield line({ passed: true });
    else if (!/name does not match/.test(data.skip)) yield line({ name: data.name, detail: 'Skipped.' });
  }
}
