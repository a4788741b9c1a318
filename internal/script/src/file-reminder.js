// The reminder to choose a lost file again. A hidden field keeps it through each
// redraw, and a redraw in place sends no files, so the server cannot tell when it is done.

import { onControl } from "./forms.js";

export function dropReminders() {
  onControl("change", (form, control) => {
    if (!(control instanceof HTMLInputElement) || !control.files?.length) return;
    form.querySelector(`[name="${CSS.escape(control.name)}._again"]`)?.remove();
  });
}
