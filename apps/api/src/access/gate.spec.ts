import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Gate } from './gate';
import { Tokens } from './tokens';

let dataFolder: string;
beforeEach(() => void (dataFolder = mkdtempSync(join(tmpdir(), 'pipeaudit-test-'))));
afterEach(() => rmSync(dataFolder, { recursive: true }));

it.each(['127.0.0.1', '127.8.0.1', 'localhost', '::1'])('needs no sign-in on %s', (host) => {
  expect(new Gate({ host, dataFolder }).userOf({})).toMatchObject({ role: 'admin', signIn: false });
});

it.each(['0.0.0.0', '::', '192.0.2.1', 'office-server', '127.example'])(
  'cannot be had on %s without tokens',
  (host) => {
    expect(() => new Gate({ host, dataFolder })).toThrow(/needs access tokens/);
    expect(() => new Gate({ host, dataFolder, tokens: 'A:admin:0123456789abcdef' }).userOf({})).toThrow(
      /token is needed/,
    );
  },
);

it('stays shut when its last token is revoked', () => {
  const tokens = new Tokens({ dataFolder });
  const headers = { authorization: `Bearer ${tokens.add('A', 'reviewer')}` };
  const gate = new Gate({ host: '127.0.0.1', dataFolder });
  expect(gate.userOf(headers)).toEqual({ name: 'A', role: 'reviewer', signIn: true });
  tokens.revoke('A');
  expect(() => gate.userOf(headers)).toThrow(/token is needed/);
});

it.each(['A:admin:short', 'A:owner:0123456789abcdef', '0123456789abcdef'])(
  'refuses the token list %s',
  (tokens) => {
    expect(() => new Tokens({ dataFolder, tokens })).toThrow(/entry 1 is not name:role:secret/);
  },
);
