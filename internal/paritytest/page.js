// Enters values in the page's forms, and reads the browser's verdicts.

const controlsOf = (index) => [...document.forms[index].querySelectorAll('[name=field]')];

// The form's verdict and what it would submit. Line ends are sent as CRLF.
function observe(index) {
  const form = document.forms[index];
  const [first] = controlsOf(index);
  const flags = [];
  for (const name in first.validity) if (name !== 'valid' && first.validity[name]) flags.push(name);
  const entries = [...new FormData(form)].map(([name, value]) => value instanceof File
    ? { name, value: value.name, file: true }
    : { name, value: value.replace(/\r\n?|\n/g, '\r\n') });
  return { valid: form.matches(':valid'), flags, entries, multipart: form.enctype === 'multipart/form-data' };
}

// Sets the value by script. Several options are separated by spaces.
function set(index, value) {
  const controls = controlsOf(index);
  const [first] = controls;
  if (first.type === 'checkbox' || first.type === 'radio') {
    for (const box of controls) box.checked = value.split(' ').includes(box.value);
  } else if (first.type === 'select-multiple') {
    for (const option of first.options) option.selected = value.split(' ').includes(option.value);
  } else if (first.type === 'file') {
    const transfer = new DataTransfer();
    if (value) transfer.items.add(new File([value], value));
    first.files = transfer.files;
  } else {
    first.value = value;
  }
  return observe(index);
}

// Readies the control for typing.
function empty(index) {
  const [control] = controlsOf(index);
  control.value = '';
  control.focus({ preventScroll: true });
}
