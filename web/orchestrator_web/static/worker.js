// Sends the worker's forms without a reload, and keeps trying until the server has them.
// Every page also works without this script.

const main = document.querySelector("main");
const offline = document.querySelector("#connection p");
const zoom = document.querySelector("#zoom");
const UNSENT = `fewbest-unsent ${location.pathname}`;
const PART = { "X-Fewbest-Part": "1" };
const TIMEOUT_MS = 40_000; // longer than the server holds a long poll
const LONGEST_PAUSE_MS = 5000;
const NEXT_KEY_MS = 900;

let sending = false;
let polling = new AbortController();
let renewal;
let typed = "";
let typing;

const screen = () => main.querySelector("[data-screen]")?.dataset ?? {};
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));

// Storage may be forbidden, and then only a reload during an outage loses the answer.
function storage(method, ...values) {
  try {
    return sessionStorage[method](UNSENT, ...values);
  } catch {
    return null;
  }
}

// Repeating a request changes nothing on the server, so any failure is simply tried again.
async function fetchPart(address, options, stop) {
  for (let delay = 300; !stop?.aborted; delay = Math.min(2 * delay, LONGEST_PAUSE_MS)) {
    const attempt = new AbortController();
    const abort = () => attempt.abort();
    const timer = setTimeout(abort, TIMEOUT_MS);
    stop?.addEventListener("abort", abort);
    try {
      const reply = await fetch(address, { ...options, headers: PART, signal: attempt.signal });
      const html = await reply.text();
      if (reply.status < 500 && reply.status !== 429) {
        offline.hidden = true;
        return stop?.aborted ? null : html;
      }
    } catch {
      // the connection dropped
    } finally {
      clearTimeout(timer);
      stop?.removeEventListener("abort", abort);
    }
    if (!stop?.aborted) offline.hidden = false;
    await pause(delay);
  }
  return null;
}

async function send(address, body) {
  sending = true;
  polling.abort();
  main.setAttribute("aria-busy", "true");
  storage("setItem", JSON.stringify({ address, body }));
  const html = await fetchPart(address, { method: "POST", body: new URLSearchParams(body) });
  storage("removeItem");
  main.removeAttribute("aria-busy");
  sending = false;
  show(html);
}

function show(html) {
  const next = document.createElement("template");
  next.innerHTML = html;
  const [news, oldNews] = [next.content, main].map((root) => root.querySelector("#news"));
  if (news && oldNews) {
    // Still waiting: the focus stays where it is.
    oldNews.replaceWith(news);
  } else {
    const contextFolded = main.querySelector("#context")?.open === false;
    main.replaceChildren(next.content);
    if (contextFolded) main.querySelector("#context")?.removeAttribute("open");
    zoom.close();
    scrollTo(0, 0);
    const field = matchMedia("(hover: hover)").matches && main.querySelector("#value");
    (main.querySelector("[aria-invalid]") || field || main.querySelector("h1"))?.focus();
  }
  tend();
}

// A task's lease is renewed while its page is open; the waiting room asks for work.
function tend() {
  clearInterval(renewal);
  const { screen: name, lease, address } = screen();
  if (name === "task") renewal = setInterval(renew, Math.min(lease * 333, 30_000));
  if (name === "wait") poll(address);
}

async function poll(address) {
  polling.abort();
  polling = new AbortController();
  const html = await fetchPart(`${address}?wait`, {}, polling.signal);
  if (html !== null) show(html);
}

function aboutLease(action) {
  const form = main.querySelector("#answer");
  if (!form || sending) return null;
  const { csrf, assignment } = Object.fromEntries(new FormData(form));
  return { form, address: form.getAttribute("action"), body: new URLSearchParams({ csrf, assignment, action }) };
}

// The reply is empty, unless the task has been taken back.
async function renew() {
  const note = aboutLease("renew");
  if (!note) return;
  try {
    const reply = await fetch(note.address, { method: "POST", body: note.body, headers: PART });
    const html = await reply.text();
    if (reply.status === 200 && note.form.isConnected && !sending) show(html);
  } catch {
    // the next renewal tries again
  }
}

function release() {
  const note = aboutLease("release");
  if (note) navigator.sendBeacon(note.address, note.body);
}

main.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.matches("[data-work]")) {
    event.preventDefault();
    if (sending) return;
    const body = new URLSearchParams(new FormData(form));
    if (event.submitter?.name) body.set(event.submitter.name, event.submitter.value);
    event.submitter?.classList.add("sent");
    send(form.getAttribute("action"), body.toString());
  } else if (form.matches("[data-once]")) {
    if (sending) event.preventDefault(); // a second tap would join a second time
    sending = true;
    setTimeout(() => (sending = false), LONGEST_PAUSE_MS);
  }
});

main.addEventListener("click", (event) => {
  // The second half of a double tap would land on a task that nobody has read.
  if (event.detail > 1 && event.target.closest(".choices")) event.preventDefault();
  const link = event.target.closest("[data-zoom]");
  if (link) {
    event.preventDefault();
    zoom.querySelector("img")?.remove();
    zoom.append(link.querySelector("img").cloneNode());
    zoom.showModal();
  }
});
zoom.addEventListener("click", () => zoom.close());

document.addEventListener("keydown", (event) => {
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  if (event.repeat || modified || zoom.open || event.target.closest("input, select, .aside[open]")) return;
  // A key's place stands in for its character where the layout has no Latin letters or digits.
  const place = event.code.replace(/^(Key|Digit)/, "");
  const isPlain = /^([a-z0-9]|.{2,})$/i.test(event.key) || place.length > 1;
  const key = (isPlain ? event.key : place).toLowerCase();
  if (typeKey(key)) event.preventDefault();
});

// A 1 may be the start of 10, and a minus of any number, so these wait a moment for more.
function typeKey(key) {
  const buttons = [...main.querySelectorAll("[data-keys]")];
  const keysOf = (button) => button.dataset.keys.split(" ");
  const begun = (text) => buttons.filter((each) => keysOf(each).some((keys) => keys.startsWith(text)));
  const text = begun(typed + key).length ? typed + key : key;
  const fitting = begun(text);
  if (sending || !fitting.length) return false;
  const chosen = fitting.find((button) => keysOf(button).includes(text));
  const choose = () => {
    typed = "";
    if (chosen?.isConnected) chosen.click();
  };
  clearTimeout(typing);
  typed = text;
  for (const button of buttons) button.classList.toggle("sent", button === chosen);
  if (chosen && fitting.length === 1) choose();
  else typing = setTimeout(choose, NEXT_KEY_MS);
  return true;
}

addEventListener("pagehide", release);
addEventListener("pageshow", (event) => event.persisted && location.reload());

document.body.classList.add("scripted");
const unsent = JSON.parse(storage("getItem") ?? "null");
if (unsent) {
  send(unsent.address, unsent.body);
} else {
  // A reload released the lease, and that message may arrive after the first renewal.
  renew();
  setTimeout(renew, 2000);
  tend();
}
