import { once } from 'node:events';
import { type AddressInfo } from 'node:net';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real mail server on loopback, which asks for a password and keeps what it is given. */
export class Mailbox {
  readonly received: { to: string[]; mail: ParsedMail }[] = [];
  /** Recipients that it refuses for now. */
  readonly refused = new Set<string>();
  url = '';

  private readonly server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss word' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: ({ address }, _, done) =>
      done(
        this.refused.has(address) ? Object.assign(new Error('Try later'), { responseCode: 451 }) : undefined,
      ),
    onData: (stream, { envelope }, done) => {
      const to = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then((mail) => {
        this.received.push({ to, mail });
        done();
      }, done);
    },
  });

  async start(port = 0) {
    const listener = this.server.listen(port, '127.0.0.1');
    await once(listener, 'listening');
    this.url = `smtp://office:p%40ss%20word@127.0.0.1:${(listener.address() as AddressInfo).port}`;
    return this;
  }

  stop() {
    return new Promise<void>((resolve) => this.server.close(resolve));
  }
}
