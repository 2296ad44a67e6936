// One candidate's attempt at one paper, written to the browser's storage at every change.

const FORGETS = "This browser is not keeping your answers. Do not reload or close this page until you have finished.";
const UNTOUCHED = { answer: "", marked: false, version: 0 };

class Sitting {
  /** Milliseconds from this device's clock to the server's, if there is one. */
  skew = 0;

  /** `owner` sets this attempt apart from every other at the same paper. */
  constructor(owner, warning = FORGETS) {
    this.shelf = shelf(`exam:${setup.paper}:${owner}`, { onFailure: () => say(byId("storage"), warning) });
    this.state = {
      candidate: setup.candidate,
      name: setup.name,
      deadline: null,
      submitted: false,
      current: 0,
      draft: null, // what is entered on the current question but not saved
      answers: {}, // by question number; a question that is absent has not been visited
    };
    this.load();
  }

  load() {
    Object.assign(this.state, this.shelf.read());
  }

  update(changes) {
    this.shelf.write(Object.assign(this.state, changes));
  }

  begin(identity) {
    if (!this.started) this.update({ ...identity, deadline: Date.now() + setup.minutes * 60_000 });
  }

  get started() {
    return this.state.deadline !== null;
  }

  get secondsLeft() {
    return Math.max(0, Math.ceil((this.state.deadline - Date.now()) / 1000));
  }

  get over() {
    return this.state.submitted || this.secondsLeft === 0;
  }

  entry(number) {
    return this.state.answers[number] ?? UNTOUCHED;
  }

  /**
   * A version is the time at which the answer changed, so the latest wins even between two devices. Passing over a
   * question, or only marking it, must not outrank an answer that this device has not heard of.
   */
  record(number, answer, marked) {
    const held = this.entry(number);
    let version = held.version + (marked === held.marked ? 0 : 1);
    if (answer !== held.answer) version = Math.max(held.version + 1, Math.round(Date.now() + this.skew));
    this.state.answers[number] = { answer, marked, version };
    this.update({ draft: null });
  }

  visit(index, number) {
    this.state.answers[number] = this.entry(number);
    this.update({ current: index, draft: null });
  }

  /** The palette's state for a question. */
  stateOf(number) {
    if (!(number in this.state.answers)) return "unvisited";
    const { answer, marked } = this.entry(number);
    if (marked) return answer ? "both" : "marked";
    return answer ? "answered" : "unanswered";
  }

  /** The saved answers by question number. */
  get responses() {
    const answered = Object.entries(this.state.answers).filter(([, entry]) => entry.answer);
    return Object.fromEntries(answered.map(([number, entry]) => [number, entry.answer]));
  }
}
