// Keeps what the operator typed, on every page.
//
// A link saves the page's own form ("page-form") on its way out. Whatever leaves a form unsent, such
// as Back, a reload or another form's button, is covered by the tab's session storage: the changed
// fields are put back when the form is next shown, until the server has taken them.

const KEPT = "fewbest-typed"; // {form: {fields: {field: value}, page, title}}
const SENT = "fewbest-sent"; // [form, fields]
const TYPED_IN = `textarea, select, input:not([type=hidden], [type=password], [type=file],
  [type=search], [autocomplete$=password])`;
const pageForm = document.querySelector("#page-form");
const cameBack = performance.getEntriesByType("navigation")[0]?.type === "back_forward";

// Storage may be full or switched off; the page then works as it would without it.
function load(name, otherwise) {
  try {
    return JSON.parse(sessionStorage[name]);
  } catch {
    return otherwise;
  }
}

function store(name, value) {
  try {
    sessionStorage[name] = JSON.stringify(value);
  } catch {}
}

function editKept(edit) {
  const kept = load(KEPT, {});
  edit(kept);
  for (const [key, { fields }] of Object.entries(kept)) if (!Object.keys(fields).length) delete kept[key];
  store(KEPT, kept);
}

const isPost = (form) => form?.getAttribute("method") === "post";
const isTicked = (field) => field.type === "checkbox" || field.type === "radio";
const fieldKey = (field) => (isTicked(field) ? `${field.name}=${field.value}` : field.name);
const valueOf = (field) => (isTicked(field) ? field.checked : field.value);
const fieldsIn = (part) => [...part.querySelectorAll(TYPED_IN)].filter((each) => each.name && !each.disabled);

function servedValue(field) {
  if (isTicked(field)) return field.defaultChecked;
  if (!field.options) return field.defaultValue;
  return ([...field.options].find((option) => option.defaultSelected) ?? field.options[0])?.value;
}

const isChanged = (field) => valueOf(field) !== servedValue(field);
export const hasChanges = (part) => fieldsIn(part).some(isChanged);

function formKey(form) {
  const { pathname } = new URL(form.getAttribute("action") ?? "", location);
  const hidden = [...form.querySelectorAll("[type=hidden]:not([name=csrf])")].map((each) => each.value);
  return `${pathname} ${form.getAttribute("id") ?? hidden}`;
}

function remember({ form, name }) {
  if (!isPost(form)) return;
  editKept((kept) => {
    const entry = (kept[formKey(form)] ??= { fields: {} });
    if (form === pageForm) {
      entry.title = document.title.split(" · ")[0];
      entry.page = document.querySelector("[data-discard]")?.href ?? location.href;
    }
    for (const field of fieldsIn(form).filter((each) => each.name === name)) {
      if (isChanged(field)) entry.fields[fieldKey(field)] = valueOf(field);
      else delete entry.fields[fieldKey(field)];
    }
  });
}

// The server took the form that was last sent, unless it said why not or the form did not lead here.
function forgetSaved() {
  const [form, fields] = load(SENT, []);
  store(SENT, []);
  if (!form || cameBack || !document.referrer || document.querySelector("[role=alert]")) return;
  editKept((kept) => fields.forEach((field) => delete kept[form]?.fields[field]));
}

function restore(form, fields) {
  const differing = fieldsIn(form).filter((field) => {
    return fieldKey(field) in fields && fields[fieldKey(field)] !== servedValue(field);
  });
  for (const field of differing) {
    field[isTicked(field) ? "checked" : "value"] = fields[fieldKey(field)];
    for (let fold = field; (fold = fold.parentElement.closest("details")); ) fold.open = true;
  }
  return differing.length > 0;
}

function discard(keys) {
  editKept((kept) => keys.forEach((key) => delete kept[key]));
}

function note(keys, ...parts) {
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const box = make("p", { className: "alert warn unsaved", role: "status" });
  const button = make("button", { className: "link", type: "button", textContent: "Discard" });
  button.addEventListener("click", () => {
    discard(keys);
    for (const form of document.forms) if (keys.includes(formKey(form))) form.reset();
    document.dispatchEvent(new Event("change"));
    box.remove();
  });
  box.append(...parts.map((part) => (part.href ? make("a", part) : part)), " ", button);
  (document.querySelector(".tabs") ?? document.querySelector("main h1"))?.after(box);
}

function showKept() {
  const kept = load(KEPT, {});
  const shown = [...document.forms].filter((form) => isPost(form) && kept[formKey(form)]);
  const restored = shown.filter((form) => restore(form, kept[formKey(form)].fields)).map(formKey);
  if (restored.length) note(restored, "What you typed here is back, and is not saved yet.");
  for (const [key, { page, title }] of unsavedElsewhere()) {
    note([key], "Your changes on ", { href: page, textContent: title }, " are not saved.");
  }
}

// What was typed on this campaign's other pages.
function unsavedElsewhere() {
  const campaign = location.pathname.match(/.*\/campaigns\/\d+\//)?.[0];
  const here = [...document.forms].map(formKey);
  return Object.entries(load(KEPT, {})).filter(([key, { page }]) => {
    return page && key.startsWith(campaign) && !here.includes(key);
  });
}

// A button that would lock the saved values in asks first.
function askIfUnsaved(event) {
  const [question, unsaved] = [document.getElementById(event.target.dataset.ask), unsavedElsewhere()];
  if ("without" in event.target.dataset) discard(unsaved.map(([key]) => key));
  if (!question || !unsaved.length) return;
  event.preventDefault();
  question.querySelector("[data-title]").textContent = unsaved.map(([, { title }]) => title).join(" and ");
  question.querySelector("a").href = unsaved[0][1].page;
  question.querySelector("[data-without]").value = event.target.value; // the same way to start
  question.hidden = false;
  question.focus();
}

function saveOnTheWay(event) {
  const link = event.target.closest("a[href]");
  if (!link || !pageForm || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if ("discard" in link.dataset) return discard([formKey(pageForm)]);
  const leaves = link.origin === location.origin && !link.target && !link.getAttribute("href").startsWith("#");
  if (!leaves || !(hasChanges(pageForm) || document.querySelector("[data-refused]"))) return;
  event.preventDefault();
  const value = link.pathname + link.search + link.hash;
  const button = Object.assign(document.createElement("button"), { name: "then", value, hidden: true });
  // What a script sends to the page's own address replaces it in the history, and Back would skip it.
  if (pageForm.getAttribute("action") === location.pathname) button.formAction = "?leaving";
  pageForm.append(button);
  pageForm.requestSubmit(button);
  button.remove();
}

export function keepWhatIsTyped() {
  forgetSaved();
  if (!cameBack) fieldsIn(document).filter(isChanged).forEach(remember); // typed before this ran
  showKept();
  document.addEventListener("input", ({ target }) => remember(target));
  document.addEventListener("click", saveOnTheWay);
  document.addEventListener("click", askIfUnsaved);
  document.addEventListener("submit", ({ target }) => {
    if (formKey(target).includes("/sign-out ")) store(KEPT, {});
    store(SENT, [formKey(target), fieldsIn(target).map(fieldKey)]);
  });
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    store(SENT, []);
    // Back has brought the page as it was left, and its note of what is stored may be out of date.
    if (pageForm || document.querySelector("[name=shown]")) location.reload();
  });
}
