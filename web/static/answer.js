// Answering with a script: readings as one types, drafts, a row of keys, and no page reload.
// The form works without it.

import { fieldsIn } from "./fields.js";
import { setUpKeys } from "./keys.js";
import { reveal } from "./reach.js";
import { isNearlyOver } from "./timer.js";

const READ_AFTER = 300; // milliseconds since the last key
const SAVE_AFTER = 2000; // since the first key that is not saved
const RETRY_AFTER = 10000;
const GIVE_UP_AFTER = 30000;

const form = document.getElementById("answers");
const isStored = Boolean(form?.dataset.drafts); // practice stores nothing
const unsaved = new Set();
let saveTimer;
let saveAt = Infinity;
let writes = Promise.resolve();

// A failure is `inDoubt` if the server may have stored the request all the same.
async function post(url, fields, keepalive = false) {
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { Accept: "application/json" },
      body: new URLSearchParams({ csrf_token: form.elements.csrf_token.value, ...fields }),
      signal: AbortSignal.timeout?.(GIVE_UP_AFTER),
      keepalive,
    });
    const reply = await response.json();
    if (response.ok) return reply;
    return { error: reply.error ?? `HTTP ${response.status}`, inDoubt: response.status >= 500 };
  } catch {
    return { error: form.dataset.offline ?? "offline", inDoubt: true };
  }
}

// Drafts and submissions reach the server in the order in which they were made.
const inTurn = (write) => (writes = writes.then(write, write));

const fieldsOf = (questions) => Object.fromEntries(questions.map((q) => [q.field, q.text]));

// The browser keeps a text until the server has it. Storage may be blocked, as in a frame.
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

class Question {
  failure = null;
  unconfirmed; // a submitted text that may or may not have arrived

  constructor(section) {
    this.section = section;
    this.id = section.dataset.question;
    this.field = `answer:${this.id}`;
    this.storageKey = `${form.dataset.store} ${this.id}`;
    this.fields = fieldsIn(section);
    this.inputs = this.fields.inputs;
    this.button = this.part("button[name=question]");
    section.addEventListener("input", () => {
      if (this.failure) this.showFailure(null); // it was about another text
      this.changed();
    });
    section.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
      event.preventDefault();
      const next = this.fields.after(event.target);
      if (next) next.focus();
      else this.button.click();
    });
    if (this.part(".keys")) setUpKeys(this.part(".keys"), this.inputs);
    if (isStored && !this.locked) this.recover();
  }

  part(selector) {
    return this.section.querySelector(selector);
  }

  get locked() {
    return this.inputs[0].disabled;
  }

  get text() {
    return this.fields.text;
  }

  set text(text) {
    this.fields.text = text;
  }

  recover() {
    const kept = withStorage((storage) => JSON.parse(storage.getItem(this.storageKey)));
    const { serial, counted } = this.section.dataset;
    const isInPage = kept?.savedAt < performance.timeOrigin;
    // A later answer makes it obsolete, unless that is our own, whose reply was lost.
    const isCurrent = kept?.serial === serial || kept?.unconfirmed === counted;
    if (isInPage || !isCurrent) return this.forget();
    this.text = kept.text;
    this.changed();
  }

  keep(savedAt) {
    clearTimeout(this.forgetTimer);
    const { text, unconfirmed } = this;
    const kept = { text, serial: this.section.dataset.serial, savedAt, unconfirmed };
    withStorage((storage) => storage.setItem(this.storageKey, JSON.stringify(kept)));
  }

  // A reload that is already under way brings an older text, so ours is kept a little longer.
  saved() {
    unsaved.delete(this);
    this.keep(Date.now());
    this.forgetTimer = setTimeout(() => this.forget(), GIVE_UP_AFTER);
  }

  forget() {
    unsaved.delete(this);
    withStorage((storage) => storage.removeItem(this.storageKey));
  }

  changed() {
    clearTimeout(this.readTimer);
    if (this.part(".reading")) this.readTimer = setTimeout(() => this.read(), READ_AFTER);
    if (!isStored) return;
    this.keep();
    unsaved.add(this);
    saveLater(isNearlyOver() ? 0 : SAVE_AFTER);
  }

  get isDraft() {
    const text = this.text.trim();
    return !this.locked && text !== "" && text !== this.section.dataset.counted;
  }

  showUnsent() {
    this.part(".unsent").hidden = !this.isDraft || this.text.trim() === this.unconfirmed;
  }

  async read() {
    const text = this.text;
    const reply = await post(form.dataset.reading, { question: this.id, [this.field]: text });
    if (text !== this.text) return;
    this.part(".reading").innerHTML = reply.problem || reply.reading || "";
    this.part(".reading").classList.toggle("problem", Boolean(reply.problem));
  }

  showError(message) {
    this.part(".error").textContent = message ?? "";
    this.part(".error").hidden = !message;
  }

  // Why a submission failed. It matters more than any word about the draft.
  showFailure(message) {
    this.failure = message;
    this.showError(message);
  }

  async saveDraft(keepalive) {
    const text = this.text;
    const reply = await post(form.dataset.drafts, { [this.field]: text }, keepalive);
    if (reply.inDoubt) saveLater(isNearlyOver() ? SAVE_AFTER : RETRY_AFTER);
    if (text !== this.text) return;
    if (!reply.error) this.saved();
    if (!this.failure) this.showError(this.isDraft ? this.draftProblem(reply) : "");
    this.showUnsent();
  }

  draftProblem({ error, inDoubt, warnings }) {
    const { draftUnconfirmed, draftRefused } = form.dataset;
    if (error) return `${error}\n${inDoubt ? draftUnconfirmed : draftRefused}`;
    const isSaid = this.part(".result").textContent.includes(warnings[this.id]);
    return isSaid ? "" : warnings[this.id];
  }

  submissionFailed(text, { error, inDoubt }) {
    this.showFailure(inDoubt ? `${error}\n${form.dataset.unconfirmed}` : error);
    if (inDoubt) this.unconfirmed = text.trim();
    this.showUnsent();
  }

  show({ html, text, serial, locked }) {
    Object.assign(this.section.dataset, { counted: text, serial });
    if (this.unconfirmed === text) this.showFailure(null);
    this.unconfirmed = undefined;
    this.part(".result").innerHTML = html;
    this.part(".entry + .further").replaceWith(this.part(".result .further"));
    if (locked && this.section.contains(document.activeElement)) {
      this.part(".result").focus({ preventScroll: true });
    }
    if (locked) this.text = text;
    for (const input of this.inputs) input.disabled = locked;
    for (const tool of this.section.querySelectorAll("[name=question], .keys, .legend")) {
      tool.hidden = locked;
    }
    this.showUnsent();
  }

  reveal(selector) {
    reveal(this.part(".widget"), this.part(selector));
  }
}

// A text that keeps changing is saved all the same: the earliest time that was asked for stands.
function saveLater(delay) {
  if (saveAt <= performance.now() + delay) return;
  clearTimeout(saveTimer);
  saveAt = performance.now() + delay;
  saveTimer = setTimeout(() => {
    saveAt = Infinity;
    inTurn(() => saveDrafts());
  }, delay);
}

// A request each, so that a text which is refused takes no other with it.
const saveDrafts = (keepalive = false) =>
  Promise.all([...unsaved].map((question) => question.saveDraft(keepalive)));

let lastTry = {};
let tries = 0;

async function submit(questions, all) {
  const fields = fieldsOf(questions);
  const content = JSON.stringify(fields);
  // A retry keeps its token, so that the server stores it once.
  if (lastTry.content !== content) lastTry = { content, token: form.elements.token.value + ++tries };
  const reply = await post(form.getAttribute("action"), { ...fields, token: lastTry.token });
  if (reply.error) {
    for (const question of questions) question.submissionFailed(fields[question.field], reply);
    return questions[0].reveal(".error");
  }
  lastTry = {};
  for (const question of all) {
    if (question.id in reply.questions) question.show(reply.questions[question.id]);
  }
  for (const question of questions) {
    question.showFailure(null);
    if (question.text === fields[question.field] && !question.isDraft) question.forget();
    else question.changed();
  }
  questions[0].reveal(".result");
  const readings = questions.filter((question) => question.part(".reading")).map((q) => q.read());
  const seenAt = scrollY; // a reading that comes now may push the verdict down
  Promise.all(readings).then(() => scrollY === seenAt && questions[0].reveal(".result"));
  if (reply.solutions && form.dataset.solutions === "0") location.reload();
}

// A browser shows the field alone, often at the very edge, with its reading and keys out of sight.
function revealTyping() {
  const field = document.activeElement;
  if (!field.matches(".question [type=text]") || visualViewport.scale > 1) return;
  reveal(field, field.closest(".entry").querySelector(".keys") ?? field, field);
}

if (form) {
  const all = [...form.querySelectorAll(".question")].map((section) => new Question(section));
  const busy = new Set();
  form.addEventListener("focusin", (event) => {
    if (!event.target.matches("[type=text]")) return; // a box must not move as it is clicked
    for (const { section } of all) section.classList.toggle("active", section.contains(event.target));
    revealTyping();
  });
  visualViewport.addEventListener("resize", revealTyping); // a phone's keyboard has opened
  if (isStored) {
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      const button = event.submitter;
      const chosen = all.filter((q) => !button?.value || q.id === button.value);
      const questions = chosen.filter((q) => !q.locked && q.text.trim());
      if (!questions.length) return chosen.find((q) => !q.locked)?.inputs[0].focus();
      if (busy.has(button)) return;
      busy.add(button);
      button?.setAttribute("aria-busy", "true");
      await inTurn(() => submit(questions, all));
      button?.removeAttribute("aria-busy");
      busy.delete(button);
    });
    addEventListener("online", () => saveLater(0));
    document.addEventListener("visibilitychange", () => document.hidden && saveDrafts(true));
  }
}
