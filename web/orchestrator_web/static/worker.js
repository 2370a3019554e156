// Sends the worker's forms without a reload, and keeps trying until the server has them.
// Every page also works without this script.

const main = document.querySelector("main");
const stillThere = document.querySelector("#still-there p");
const UNSENT = `fewbest-unsent ${location.pathname} `;
const otherTabs = new BroadcastChannel(`fewbest-released ${location.pathname}`);
const PART = { "X-Fewbest-Part": "1" };
const OUR_ENDING = "<!--fewbest-->";
const WORD_AFTER_MS = 2000;
const FIRST_PATIENCE_MS = 4000; // doubles with each try, for a connection that is only slow
const LONGEST_PATIENCE_MS = 40_000; // longer than the server holds a long poll
const LONGEST_PAUSE_MS = 5000;
const RENEWAL_MS = 15_000; // well within the time for which the server lets a page lie unused
const TIME_TO_REPLY_MS = 20_000; // to "Are you still there?"

let sending = false;
let polling = new AbortController();
let renewal;
let idleTimer;
let usedAt = Date.now();

const screen = () => main.querySelector("[data-screen]")?.dataset ?? {};
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
const backOff = (tries) => pause(Math.min(300 * 2 ** tries, LONGEST_PAUSE_MS));

function warn(id) {
  for (const banner of document.querySelectorAll("#connection p")) banner.hidden = banner.id !== id;
}

// What is not yet sent outlives the tab. Where storage is forbidden, it lasts as long as the page.
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

function unsentForms() {
  const entries = stored((storage) => Object.entries(storage)) ?? [];
  const ours = entries.filter(([key]) => key.startsWith(UNSENT)).sort((a, b) => a[1] - b[1]);
  return ours.map(([key]) => new URLSearchParams(key.slice(UNSENT.length)));
}

// A whole screen from this site, or null: a proxy's page, whatever its status, is no reply.
async function fetchScreen(address, options, patience, stop) {
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  const timer = setTimeout(abort, patience);
  stop?.addEventListener("abort", abort);
  try {
    const reply = await fetch(address, { ...options, headers: PART, signal: attempt.signal });
    const html = await reply.text();
    const isFinal = reply.status < 500 && reply.status !== 429;
    return isFinal && html.includes(OUR_ENDING) ? html : null;
  } catch {
    return null;
  } finally {
    clearTimeout(timer);
    stop?.removeEventListener("abort", abort);
  }
}

// Repeating a request changes nothing on the server, so any failure is simply tried again.
async function send(body, address = location.pathname) {
  sending = true;
  polling.abort();
  clearInterval(renewal);
  main.setAttribute("aria-busy", "true");
  stored((storage) => storage.setItem(UNSENT + body, Date.now()));
  const word = setTimeout(warn, WORD_AFTER_MS, "unsent");
  let html;
  for (let tries = 0; ; tries++) {
    const patience = Math.min(FIRST_PATIENCE_MS * 2 ** tries, LONGEST_PATIENCE_MS);
    html = await fetchScreen(address, { method: "POST", body }, patience);
    if (html) break;
    warn("unsent");
    await backOff(tries);
  }
  clearTimeout(word);
  stored((storage) => storage.removeItem(UNSENT + body));
  main.removeAttribute("aria-busy");
  sending = false;
  show(html, body.get("action"));
}

async function poll() {
  polling.abort();
  polling = new AbortController();
  const stop = polling.signal;
  for (let tries = 0; ; tries++) {
    // After a failure the request is not held open, so that the banner goes at once.
    const address = location.pathname + (tries ? "" : "?wait");
    const html = await fetchScreen(address, {}, LONGEST_PATIENCE_MS, stop);
    if (stop.aborted) return;
    if (html) return show(html);
    warn("out-of-touch");
    await backOff(tries);
    if (stop.aborted) return;
  }
}

function show(html, action) {
  warn(null);
  const next = document.createElement("template");
  next.innerHTML = html;
  const [news, oldNews] = [next.content, main].map((root) => root.querySelector("#news"));
  if (news && oldNews && !action) oldNews.replaceWith(news); // still waiting: the focus stays
  else replaceScreen(next.content, action);
  tend();
  renew(); // at once, so that silence means that the page is gone; see `unused_leases.py`
}

// Whatever the worker had put in and not sent is carried over, where it still belongs.
function replaceScreen(content, action) {
  const [before, focused] = [screen().assignment, document.activeElement.id];
  const inputs = [...main.querySelectorAll("#answer input:not([type=hidden])")];
  const suggestion = action !== "suggest" && main.querySelector("#suggestion");
  const contextFolded = main.querySelector("#context")?.open === false;
  main.replaceChildren(content);
  if (before && before === screen().assignment) {
    main.querySelectorAll("#answer input:not([type=hidden])").forEach((input, place) => {
      Object.assign(input, { value: inputs[place].value, checked: inputs[place].checked });
    });
  }
  if (contextFolded) main.querySelector("#context")?.removeAttribute("open");
  const box = suggestion?.value && main.querySelector("#suggestion");
  if (box) [box.value, box.closest("details").open] = [suggestion.value, true];
  scrollTo(0, 0);
  const writing = focused === "suggestion" && box;
  const field = matchMedia("(hover: hover)").matches && main.querySelector("#value");
  (writing || main.querySelector("[autofocus]") || field || main.querySelector("h1"))?.focus();
  main.dispatchEvent(new Event("screen"));
}

// A task's lease is renewed while its page is open; the waiting room asks for work.
function tend() {
  clearInterval(renewal);
  const { screen: name, lease } = screen();
  if (name === "task") renewal = setInterval(renew, Math.min(lease * 333, RENEWAL_MS));
  if (name === "wait") poll();
  watchForIdling();
}

function aboutLease(action) {
  const { assignment } = screen();
  if (!assignment || sending) return null;
  const [csrf, language] = [document.body.dataset.csrf, document.documentElement.lang];
  return new URLSearchParams({ csrf, language, assignment, action });
}

// The reply is empty, unless the task has been taken back. That of an unused page may be.
async function renew() {
  const body = aboutLease("renew");
  if (!body) return;
  body.set("idle", Math.max(0, Math.round((Date.now() - usedAt) / 1000)));
  const html = await fetchScreen(location.pathname, { method: "POST", body }, LONGEST_PATIENCE_MS);
  if (html && !sending && screen().assignment === body.get("assignment")) show(html);
}

// A page gives its task back only after asking whoever may be reading it.
function watchForIdling() {
  const { idle } = screen();
  usedAt = Date.now();
  clearTimeout(idleTimer);
  stillThere.hidden = true;
  if (!idle) return;
  idleTimer = setTimeout(() => {
    stillThere.hidden = sending;
    idleTimer = setTimeout(renew, TIME_TO_REPLY_MS);
  }, idle * 1000 - TIME_TO_REPLY_MS);
}

// Somebody who is back should keep their task, or learn at once that it has gone to another.
function noteUse() {
  const wasAway = !stillThere.hidden || Date.now() - usedAt > 2 * RENEWAL_MS;
  watchForIdling();
  if (wasAway) renew();
}

function release() {
  const body = aboutLease("release");
  if (!body) return;
  navigator.sendBeacon(location.pathname, body);
  otherTabs.postMessage("");
}

// A reload or another tab has released the lease, and that message may arrive after a renewal.
function reclaim() {
  renew();
  setTimeout(renew, 2000);
}

async function resume() {
  const { csrf } = document.body.dataset;
  if (!csrf) return;
  for (const body of unsentForms()) {
    if (body.get("csrf") === csrf) await send(body, `${location.pathname}?kept`);
    else stored((storage) => storage.removeItem(UNSENT + body)); // of whoever sat here before
  }
  reclaim();
  tend();
}

main.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.matches("[data-work]")) {
    event.preventDefault();
    if (sending) return;
    const body = new URLSearchParams(new FormData(form));
    if (event.submitter?.name) body.set(event.submitter.name, event.submitter.value);
    event.submitter?.classList.add("sent");
    send(body);
  } else if (form.matches("[data-once]")) {
    if (sending) event.preventDefault(); // a second tap would join a second time
    sending = true;
    setTimeout(() => (sending = false), LONGEST_PAUSE_MS);
  }
});
for (const sign of ["pointerdown", "pointermove", "keydown", "scroll", "focusin"]) {
  addEventListener(sign, noteUse, { capture: true, passive: true });
}
otherTabs.addEventListener("message", reclaim);
addEventListener("pagehide", release);
// A phone may freeze a hidden page, whose last word this then is. One that closes does not get to it.
document.addEventListener("visibilitychange", () => document.hidden && setTimeout(renew, 300));
addEventListener("pageshow", (event) => event.persisted && location.reload());

resume();
