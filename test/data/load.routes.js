import { Readable } from 'node:stream';

const answers = {
  'dogs.CSV': ['application/octet-stream', 'name;age\r\nRex;3\r\n'],
  api: ['application/json', '[{"name":"Rex"}]'],
  export: ['text/csv; charset=windows-1251', Buffer.from([0x6e, 0x0a, 0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0])],
  mislabelled: ['text/csv; charset=utf-8', Buffer.from('name\nZo\xeb', 'latin1')],
  script: ['text/html', '{"ok":true}'],
  'signed-out.json': ['text/html', '<!DOCTYPE html>\n<title>Sign in</title>'],
};

export default function loadRoutes(ctx, next) {
  const [, name] = /^\/load\/(.*)/.exec(ctx.path) ?? [];
  if (!name) return next();
  if (name in answers) {
    ctx.set('Content-Type', answers[name][0]);
    ctx.body = answers[name][1];
  } else if (name === 'huge.csv' || name === 'slow.csv' || name === 'cut.csv') {
    // The headers and a first piece arrive, and the rest never does.
    ctx.set('Content-Type', 'text/csv');
    ctx.body = new Readable({ read() {} });
    ctx.length = name === 'huge.csv' ? 300e6 : 1e6;
    if (name !== 'cut.csv') ctx.body.push('a,b\n'.repeat(1000));
    else {
      ctx.respond = false;
      ctx.res.write('a,b\n'.repeat(1000), () => ctx.res.destroy());
    }
  } else ctx.status = name === 'broken.csv' ? 503 : 404;
}
