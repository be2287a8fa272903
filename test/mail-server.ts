// A real SMTP server on this machine, which keeps what it is sent.
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export interface Mail {
  to: string[];
  subject: string;
  text: string;
  html: string | false;
  link: string;
  code: string;
}

/** It refuses for good any address that starts with "nobody", and for now any address in `deferred`. */
export async function startMailServer() {
  const mails: Mail[] = [];
  const deferred = new Set<string>();
  const refusal = (responseCode: number, text: string) => Object.assign(new Error(text), { responseCode });
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _session, answer) {
      if (address.startsWith("nobody")) return answer(refusal(550, "No such mailbox"));
      answer(deferred.has(address) ? refusal(451, "Try again later") : undefined);
    },
    async onData(stream, { envelope }, answer) {
      const { subject, text, html } = await simpleParser(stream);
      const [link, code] = /http\S+#(\S+)/.exec(text)!;
      mails.push({ to: envelope.rcptTo.map(({ address }) => address), subject, text, html, link, code });
      answer();
    },
  });
  // A sender that is killed resets its connection.
  server.on("error", () => {});
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    mails,
    deferred,
    mailsTo: (address: string) => mails.filter(({ to }) => to.includes(address)),
    env: {
      WINNERSET_SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
      WINNERSET_MAIL_FROM: "Made-up Club <vote@example.org>",
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
