// The review page: keys and buttons act on the current answer, and each decision is sent at once.

const MAX_UNDO = 200;
const list = document.getElementById("answers");
if (list) review();

function review() {
  const [problem, form, field, keys] =
    ["problem", "typing", "typed", "keys"].map((id) => document.getElementById(id));
  const cards = () => [...list.children];
  const seen = new Set();  // the students whose crops have been on the screen
  const undoName = `undo ${list.dataset.pile}`;
  const undoSteps = () => JSON.parse(sessionStorage.getItem(undoName) ?? "[]");
  const judgements = document.querySelector(".judgements"), bar = keys.parentElement;
  let current, typing, queue = Promise.resolve(), leaving = false, pending = 0;

  function select(card) {
    if (!card) return;
    current?.removeAttribute("aria-current");
    current = card;
    card.setAttribute("aria-current", "true");
    if (!typing) card.focus({ preventScroll: true });
    document.documentElement.style.scrollPadding = `${judgements.offsetHeight + 6}px 0 ${bar.offsetHeight + 6}px`;
    card.scrollIntoView({ block: "nearest" });
  }

  function say(message) {
    problem.textContent = message ?? "";
    problem.hidden = !message;
  }

  function noteSeen() {
    const top = judgements.getBoundingClientRect().bottom, bottom = bar.getBoundingClientRect().top;
    const shows = (image) => {
      const box = image.getBoundingClientRect();
      return image.naturalWidth && box.top >= top - 4 && box.bottom <= bottom + 4;
    };
    for (const card of cards()) {
      if ([...card.querySelectorAll("img")].every(shows)) seen.add(card.dataset.student);
    }
  }

  // The address of this very screen, whatever has been decided on it since.
  function here() {
    const query = new URLSearchParams(location.search);
    if (!query.has("all") && !query.has("only")) {
      for (const card of cards()) query.append("only", card.dataset.student);
    }
    return `${location.pathname}?${query}`;
  }

  async function send(url, decisions) {
    const headers = {
      "Content-Type": "application/json", Accept: "application/json", "X-CSRFToken": list.dataset.token,
    };
    const reply = await fetch(url, { method: "POST", headers, body: JSON.stringify(decisions) })
      .then((response) => response.json())
      .catch(() => ({}));
    if (!reply.cards) throw new Error(reply.error ?? list.dataset.offline);
    return reply.cards;
  }

  function redraw(drawn) {
    cards().forEach((card, at) => {
      if (!Object.hasOwn(drawn, card.dataset.student)) return;
      const images = card.querySelectorAll("img");
      card.outerHTML = drawn[card.dataset.student].trim();
      cards()[at].querySelectorAll("img").forEach((image, n) => image.replaceWith(images[n] ?? image));
      if (card === current) select(cards()[at]);
    });
  }

  async function decide(chosen, decisionFor) {
    const byStudent = (make) => Object.fromEntries(chosen.map((card) => [card.dataset.student, make(card)]));
    const before = byStudent((card) => JSON.parse(card.dataset.decision));
    redraw(await send(list.dataset.url, byStudent(decisionFor)));
    const step = { url: list.dataset.url, screen: here(), before };
    sessionStorage.setItem(undoName, JSON.stringify([...undoSteps(), step].slice(-MAX_UNDO)));
  }

  async function judge(decision) {
    await decide([current], () => decision);
    select(current.nextElementSibling ?? current);
  }

  function showField(kind, text) {
    typing = kind;
    form.hidden = !kind;
    keys.hidden = Boolean(kind);
    if (!kind) return current.focus({ preventScroll: true });
    field.labels[0].textContent = field.labels[0].dataset[kind];
    field.inputMode = kind === "points" ? "decimal" : "text";
    field.value = text ?? "";
    field.focus();
    field.select();
  }

  // The field opens at once, so that what is typed next is never taken for commands.
  function startTyping(kind) {
    showField(kind);
    run(() => {
      if (typing !== "text" || field.value) return;
      field.value = current.dataset.text;
      field.select();
    });
  }

  function leave(url) {
    leaving = true;
    location.assign(url);
  }

  // A colleague, or another tab, may have decided since this screen was drawn.
  const proposalIfWaiting = (card) => ({ ...JSON.parse(card.dataset.proposal), if_waiting: "yes" });

  const actions = {
    right: () => judge({ judgement: "right" }),
    wrong: () => judge({ judgement: "wrong" }),
    blank: () => judge({ judgement: "text", text: "" }),
    mistake: ({ mistake }) => judge({ judgement: "mistake", mistake }),
    confirm() {
      const proposal = JSON.parse(current.dataset.proposal);
      if (proposal.judgement) return judge(proposal);
      if (current.matches(".waiting")) throw new Error(list.dataset.noProposal);
      select(current.nextElementSibling);
    },
    // Only what has been on the screen is confirmed. Anything else comes into view instead.
    async screen() {
      const chosen = cards().filter((card) => card.matches(".with-screen") && seen.has(card.dataset.student));
      if (chosen.length) await decide(chosen, proposalIfWaiting);
      const left = list.querySelector(".waiting");
      if (!left) return leave(list.dataset.next);
      select(left);
      if (!seen.has(left.dataset.student)) left.scrollIntoView({ block: "start" });
      else if (!left.matches(".with-screen")) say(list.dataset.noProposal);
    },
    async undo() {
      const steps = undoSteps(), step = steps.pop();
      if (!step) throw new Error(list.dataset.noUndo);
      const drawn = await send(step.url, step.before);
      sessionStorage.setItem(undoName, JSON.stringify(steps));
      if (step.screen !== here()) return leave(step.screen);
      redraw(drawn);
      select(cards().find((card) => Object.hasOwn(drawn, card.dataset.student)));
    },
  };

  // One thing after another, so that a key pressed early acts on the answer it was meant for.
  // After a failure, those that were waiting are dropped: they would act on the wrong one.
  function run(action) {
    noteSeen();
    if (!pending++) say(null);
    list.setAttribute("aria-busy", "true");
    queue = queue
      .then(() => leaving || !problem.hidden || action())
      .catch((error) => say(error.message))
      .finally(() => list.setAttribute("aria-busy", String(--pending > 0 || leaving)));
  }

  function press({ action, ...data }) {
    if (action === "text" || action === "points") startTyping(action);
    else if (action === "cancel") showField(null);
    else run(() => actions[action](data));
  }

  function actionOf(event) {
    const digit = /^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1];  // no Shift on a French keyboard
    const columns = getComputedStyle(list).gridTemplateColumns.split(" ").length;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (step) return () => run(() => select(cards()[cards().indexOf(current) + step]));
    if (digit) return () => run(() => select(cards()[digit - 1]));
    const key = event.key.toUpperCase();
    const button = [...document.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key);
    return button && (() => press(button.dataset));
  }

  document.addEventListener("keydown", (event) => {
    if (typing) return event.key === "Escape" && showField(null);
    const activates = ["Enter", " "].includes(event.key) && event.target.closest("a, button, summary");
    const shortcut = event.altKey || ((event.ctrlKey || event.metaKey) && event.key !== "z");
    const action = !activates && !shortcut && actionOf(event);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || event.key.startsWith("Arrow")) action();
  });
  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-action]"), card = event.target.closest(".answer");
    if (button) {
      if (typing) showField(null);
      press(button.dataset);
    } else if (card && !event.target.closest("a")) {
      const at = cards().indexOf(card);
      showField(null);
      run(() => select(cards()[at]));
    }
  });
  list.addEventListener("focusin", ({ target }) => {
    if (!pending && !typing && target.matches(".answer") && target !== current) select(target);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const kind = typing, typed = field.value;
    showField(null);
    run(() => judge({ judgement: kind, text: current.dataset.text, [kind]: typed }).catch((error) => {
      showField(kind, typed);
      throw error;
    }));
  });
  addEventListener("scroll", noteSeen, { passive: true });
  addEventListener("pageshow", (event) => event.persisted && location.reload());

  history.replaceState(null, "", here());
  select(list.querySelector(".waiting") ?? cards()[0]);
  list.setAttribute("aria-busy", "false");
}
