import { costRow, median } from "./measure.js";
import { prepare, SPANLINE, timeOpening } from "./session.js";

const ENTRIES = 5000;
const STARTS = 3;

/** The nth entry of a file in each format. They differ from each other, as the checks across lines care about that. */
const entries = {
  spanline: (n) => `key${n} value${n} # note\n`,
  hosts: (n) => `10.${n >> 16}.${(n >> 8) & 255}.${n & 255} host${n}.example host${n}\n`,
  "robots-txt": (n) =>
    `${n % 500 === 0 ? `User-agent: bot-${letters(n)}\n` : ""}Disallow: /p${n}/${n % 5 ? "" : "*.pdf$"}\n`,
  codeowners: (n) => `/src/m${n % 100}/p${n}/${n % 5 ? "" : "*.ts"} @org/team${n % 50}\n`,
  crontab: (n) => `${n % 60} ${n % 24} * * 1-5 /usr/local/bin/job ${n}\n`,
  "crontab-system": (n) => `${n % 60} ${n % 24} * * 1-5 root /usr/local/bin/job ${n}\n`,
  fstab: (n) => `/dev/vg/v${n} /srv/g${n % 100}/v${n} ext4 noatime,nofail 0 2\n`,
  ssh_config: (n) => `Host h${n}${n % 5 ? "" : "-*"}\n  HostName h${n}.example\n  User u${n % 9}\n`,
  sshd_config: (n) => `Match User u${n}\n  MaxSessions ${n % 9}\n`,
};

/** Open to complete diagnostics in a fresh server, on 50,000 entries against 5,000. */
export default async function scaling() {
  const rows = [];
  for (const [language, entry] of Object.entries(entries)) {
    const [once, tenfold] = [await timeOf(language, entry, ENTRIES), await timeOf(language, entry, 10 * ENTRIES)];
    rows.push(costRow([`${language}, ten times the file`, tenfold], ["the file", once]));
  }
  return rows;
}

async function timeOf(language, entry, count) {
  const file = prepare(language, Buffer.from(Array.from({ length: count }, (_, n) => entry(n)).join("")));
  const times = [];
  while (times.length < STARTS) times.push((await timeOpening(SPANLINE, file, "diagnostics")).fromOpen);
  return median(times);
}

function letters(number) {
  return String(number).replace(/\d/g, (digit) => "abcdefghij"[digit]);
}
