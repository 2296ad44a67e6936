// The link to the server: sends what it does not have yet, one request at a time, until it does.

const HEARTBEAT = 15_000;
const PATIENCE = 8_000;
const LONGEST_WAIT = 5_000;
const BATCH = 200;

class Link {
  /** "" while the server answers, else "offline" or "signed-out". */
  trouble = "";
  busy = false;
  wait = 0;

  /** `standing` is the server's view of the sitting, as in each of its replies. */
  constructor(sitting, standing, onNews) {
    Object.assign(this, { sitting, onNews });
    this.adopt(standing);
  }

  adopt(standing) {
    const { sitting } = this;
    this.standing = standing;
    sitting.skew = standing.now - Date.now();
    for (const [number, entry] of Object.entries(standing.answers)) {
      if (entry.version >= sitting.entry(number).version) sitting.state.answers[number] = entry;
    }
    const submitted = sitting.state.submitted || standing.status === "submitted";
    sitting.update({ deadline: Date.now() + standing.remaining, submitted });
  }

  /** [number, entry] for each question that is newer here than on the server. */
  get unsent() {
    const newer = ([number, entry]) => entry.version > (this.standing.answers[number]?.version ?? -1);
    return Object.entries(this.sitting.state.answers).filter(newer);
  }

  /** The numbers of the questions whose answer the server does not have. */
  get unsaved() {
    const differs = ([number, entry]) => entry.answer !== (this.standing.answers[number]?.answer ?? "");
    return this.unsent.filter(differs).map(([number]) => number);
  }

  get hasMore() {
    return this.standing.accepting && (this.unsent.length > 0 || this.sitting.state.submitted);
  }

  async send() {
    if (this.busy) return;
    this.busy = true;
    clearTimeout(this.timer);
    this.trouble = await this.exchange().catch(() => "offline");
    this.busy = false;
    this.wait = this.trouble ? Math.min(LONGEST_WAIT, this.wait * 2 || 500) : 0;
    const pause = this.wait || (this.hasMore ? 0 : HEARTBEAT);
    this.timer = setTimeout(() => this.send(), pause * (0.75 + Math.random() / 2));
    this.onNews();
  }

  async exchange() {
    const { unsent } = this;
    const patience = new AbortController();
    setTimeout(() => patience.abort(), PATIENCE);
    const reply = await fetch("answers", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({
        answers: Object.fromEntries(unsent.slice(0, BATCH)),
        submit: this.sitting.state.submitted && unsent.length <= BATCH,
      }),
      signal: patience.signal,
    });
    if (!reply.ok) return reply.status === 403 ? "signed-out" : "offline";
    this.adopt(await reply.json());
    return "";
  }
}
