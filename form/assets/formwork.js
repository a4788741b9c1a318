// Formwork: conditions, dependent options and live validation. Load with defer.
// Fields hide a form's properties (action, id), so only its attributes are read.
(() => {
  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const byId = (root, id) => root.querySelector(`[id="${id}"]`);
  // The parts of a field have its id, then "__" and a word.
  const idOf = (part) => part.getAttribute("id")?.replace(/__[^_]+$/, "");
  const errorOf = (root, id) => byId(root, id + "__error");
  const controls = (root) => all(root, "input,select,textarea");
  const texts = (form) => [...new FormData(form)].filter(([, value]) => !(value instanceof File));
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const precedes = (a, b) => a && b && a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING;
  const states = new WeakMap(); // of live forms
  const loaded = new WeakMap(); // the value that a field's options are for

  // Unlike a style attribute, this passes a strict CSP.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`[data-fw-when][hidden],[data-fw-update][hidden]{display:none!important}
    [data-fw-status]{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}`);
  document.adoptedStyleSheets.push(sheet);

  // The controls that give a field a value. One that does not apply has none.
  const filled = (form, key) => [...document.getElementsByName(key)]
    .filter((control) => control.form === form && !control.closest("[data-fw-when][hidden]"))
    .flatMap((control) => control.options ? [...control.selectedOptions] : control)
    .filter((control) => control.value.trim() && (control.checked || !/checkbox|radio/.test(control.type)));

  function equals(control, value) {
    if (isNaN(control.valueAsNumber)) {
      return [control.value, ...control.multiple ? control.value.split(",") : []].some((text) => text.trim() === value.trim());
    }
    return Object.assign(control.cloneNode(), { value }).valueAsNumber === control.valueAsNumber;
  }

  const holds = (form) => ([key, ...values]) => {
    const found = filled(form, key);
    if (!values.length) return found.length;
    return values.some((value) => value ? found.some((control) => equals(control, value)) : !found.length);
  };

  function refresh(form, typing) {
    // Hiding one field can hide another.
    for (let again = true; again;) {
      again = false;
      for (const field of all(form, "[data-fw-when]")) {
        const hidden = !JSON.parse(field.dataset.fwWhen).every(holds(form));
        if (field.hidden !== hidden) again = true;
        field.toggleAttribute("hidden", hidden);
      }
    }
    // A read-only control is submitted, but never blocks the browser.
    for (const control of all(form, "[data-fw-when] :is(input:not([readonly]),textarea:not([readonly]),[data-fw-idle])")) {
      control.readOnly = control.toggleAttribute("data-fw-idle", !!control.closest("[data-fw-when][hidden]"));
    }
    for (const field of all(form, "[data-fw-required]")) {
      const list = JSON.parse(field.dataset.fwRequired);
      const required = !field.closest("[data-fw-when][hidden]") && (!list.length || list.some(holds(form)));
      for (const control of controls(field)) control.toggleAttribute("required", !!required);
    }
    if (form.hasAttribute("data-fw-validate")) form.removeAttribute("novalidate");
    if (!typing) for (const field of all(form, "[data-fw-options-by]")) loadOptions(form, field);
    if (form.hasAttribute("data-fw-live") && !states.get(form)?.status.isConnected) goLive(form);
  }

  function goLive(form) {
    const status = form.querySelector("[data-fw-status]") ?? document.createElement("div");
    status.dataset.fwStatus = "";
    status.setAttribute("aria-live", "polite");
    form.firstChild.before(status);
    // A field is edited until it is sent. Once checked, it follows every answer.
    states.set(form, { status, first: texts(form), edited: new Set(), checked: new Set(), turn: 0 });
  }

  // Returns the page that the form's handler answers with, or nothing.
  async function ask(form, signal, key, pairs = texts(form)) {
    const url = new URL(form.getAttribute("action") || location, document.baseURI);
    const method = form.getAttribute("method");
    const body = new URLSearchParams([...pairs, [signal, key]]);
    if (method === "get") url.search = body;
    try {
      const response = await fetch(url, { method, body: method === "get" ? null : body, redirect: "manual" });
      // A template is inert, so the answer's styles raise no CSP reports.
      const page = Object.assign(document.createElement("template"), { innerHTML: await response.text() }).content;
      await released();
      if ([200, 422].includes(response.status) && byId(page, form.getAttribute("id")) && form.isConnected) return page;
    } catch {} // Submitting still works.
  }

  // Nothing may move from under a click.
  async function released() {
    do await pause(20); while (document.querySelector(":active"));
  }

  async function loadOptions(form, field) {
    const button = field.querySelector("[data-fw-update]");
    const value = filled(form, field.dataset.fwOptionsBy).map((control) => control.value).join();
    const before = loaded.get(field);
    loaded.set(field, value);
    if (before === undefined) button.hidden = true;
    if ((before ?? value) === value) return;
    const page = await ask(form, "_update", button.value);
    if (loaded.get(field) !== value) return;
    const fresh = page && byId(page, field.id)?.querySelector("[data-fw-update]");
    button.hidden = !!fresh;
    if (!fresh) return;
    const focused = field.querySelector(":focus");
    button.previousElementSibling.innerHTML = fresh.previousElementSibling.innerHTML;
    if (focused) (controls(field).find((control) => control.value === focused.value) ?? controls(field)[0])?.focus();
    show(form, page, idOf(field));
  }

  // Copies a field's error from page, and returns the message if that changed.
  function show(form, page, id) {
    const old = errorOf(form, id), error = errorOf(page, id);
    if (old?.textContent === error?.textContent) return;
    for (const part of all(form, `[id="${id}"],[id^="${id}__"]`)) {
      const fresh = byId(page, part.id);
      for (const name of fresh ? ["class", "aria-invalid", "aria-describedby"] : []) {
        if (fresh.hasAttribute(name)) part.setAttribute(name, fresh.getAttribute(name));
        else part.removeAttribute(name);
      }
    }
    if (old) old.replaceWith(...error ? [error] : []);
    else insert(form, page, id, error);
    const summary = byId(document, idOf(form) + "__summary");
    if (summary) summarise(summary, page, id);
    return error?.textContent ?? "";
  }

  // Puts an error where page has it: by its parent if that has an id, or else beside the control.
  function insert(form, page, id, error) {
    const parent = error.parentNode, twin = idOf(parent) && byId(form, parent.getAttribute("id"));
    if (twin) return twin.insertBefore(error, twin.children[[...parent.children].indexOf(error)]);
    let part = byId(form, id), fresh = byId(page, id);
    while (part && fresh && !errorOf(fresh.parentNode, id)) [part, fresh] = [part.parentNode, fresh.parentNode];
    part?.[precedes(fresh, error) ? "after" : "before"](error);
  }

  function summarise(summary, page, id) {
    const entries = (root) => all(root, `[id$=__summary] li:has([href="#${id}"],[href="#${id}__field"])`);
    const target = (entry) => byId(document, entry.querySelector("a")?.hash.slice(1));
    const list = summary.querySelector("ul");
    summary.removeAttribute("role"); // An alert would be read out again.
    for (const entry of entries(summary)) entry.remove();
    for (const entry of entries(page)) list.insertBefore(entry, all(list, "li").find((next) => precedes(target(entry), target(next))));
    if (!list.children.length) summary.remove();
  }

  async function check(form, control) {
    const state = states.get(form), { edited, checked } = state;
    const id = idOf(control), value = (pairs) => pairs.filter(([key]) => key === control.name).join();
    if (!id || !edited.delete(id)) return;
    if (!errorOf(form, id) || value(texts(form)) !== value(state.first)) checked.add(id);
    const turn = ++state.turn;
    const page = await ask(form, "_validate", control.name);
    // An error that the first values do not bring back is the handler's own, and stays.
    const others = all(form, "[id$=__error]").map(idOf).filter((id) => !checked.has(id));
    if (page && others.length) state.page ??= await ask(form, "_validate", control.name, state.first);
    if (!page || turn !== state.turn) return;
    for (const id of state.page ? others : []) {
      if (errorOf(state.page, id)?.textContent === errorOf(form, id)?.textContent) checked.add(id);
    }
    const messages = [...checked].filter((id) => !edited.has(id)).flatMap((id) => show(form, page, id) ?? []);
    if (messages.length) state.status.textContent = messages.join(" ").trim();
  }

  const on = (type, handle) => document.addEventListener(type, ({ target }) => {
    const { form } = target;
    if (form?.getAttribute("id")?.endsWith("__form")) handle(form, target, idOf(target), states.get(form));
  }, true);

  on("input", (form, control, id, state) => {
    refresh(form, true);
    if (!state || control.files) return;
    state.edited.add(id);
    if (!errorOf(form, id)) return;
    clearTimeout(state.timer);
    state.timer = setTimeout(check, 300, form, control);
  });
  on("change", async (form, control, id, state) => {
    refresh(form);
    if (control.options) state?.edited.add(id); // Select widgets often send no input event.
    // An update runs no checks, so it shows the field without its error.
    const page = state && control.files && errorOf(form, id) && await ask(form, "_update", control.name);
    if (page) show(form, page, id);
  });
  on("focusout", async (form, control, id, state) => {
    await released();
    if (state && idOf(document.activeElement) !== id) check(form, control);
  });
  // A check that raced the save could find the user's own new record "taken".
  addEventListener("submit", ({ target }) => {
    const state = states.get(target);
    if (!state) return;
    state.edited.clear();
    state.turn++;
  }, true);

  // Forms can arrive, or be redrawn, at any time.
  const refreshAll = () => all(document, "form[id$=__form]").forEach((form) => refresh(form));
  new MutationObserver(refreshAll).observe(document, { subtree: true, childList: true, attributeFilter: ["hidden", "novalidate", "required"] });
  for (const type of ["pageshow", "reset"]) addEventListener(type, () => setTimeout(refreshAll));
  refreshAll();
})();
