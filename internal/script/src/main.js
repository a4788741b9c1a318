// The entry point. Features that listen for the same event hear it in the order below.

import { hideLiveRegions } from "./announce.js";
import { followConditions } from "./conditions.js";
import { countCharacters } from "./counter.js";
import { acceptDrops } from "./file-drop.js";
import { dropReminders } from "./file-reminder.js";
import { refuseLargeFiles } from "./file-size.js";
import { watchForms } from "./forms.js";
import { restoreAfterBack } from "./history.js";
import { validateLive } from "./live.js";
import { searchInPlace } from "./lookup.js";
import { rememberMarkup } from "./markup.js";
import { followOptions } from "./options.js";
import { followOutputs } from "./outputs.js";
import { redrawInPlace } from "./redraw.js";
import { revealPasswords } from "./reveal.js";
import { submitOnce } from "./submit-once.js";
import { focusFromSummary } from "./summary.js";
import { stopUnreadable } from "./unreadable.js";
import { mendWeeks } from "./week.js";

const started = Symbol.for("formwork");

// htmx and Turbo run a script again when it is in the markup that they swap in.
if (!(started in window)) {
  Object.assign(window, { [started]: true });

  rememberMarkup(); // First, so that it sees each form as the server drew it.
  hideLiveRegions();
  revealPasswords(); // Before anything that reads a form on its way out.
  countCharacters();
  mendWeeks();
  focusFromSummary();
  submitOnce();
  acceptDrops();
  refuseLargeFiles(); // Before any feature that looks at the chosen files.
  dropReminders();
  searchInPlace(); // Before those that read a value, which typing in a lookup clears.
  followConditions();
  followOptions();
  followOutputs();
  validateLive();
  stopUnreadable();
  redrawInPlace();
  restoreAfterBack();

  watchForms(); // Last, as it runs what the others have registered.
}
