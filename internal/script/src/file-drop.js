// Dropping files anywhere on a file control's field, label and hint included.

import { addStyles } from "./dom.js";
import { onForm } from "./forms.js";

export function acceptDrops() {
  addStyles("[data-fw-dropping]{outline:2px dashed;outline-offset:4px}");
  for (const type of ["dragenter", "dragover"]) {
    onDrag(type, (field, _, event) => {
      event.preventDefault(); // This is how an element says that it takes the drop.
      field.toggleAttribute("data-fw-dropping", true);
    });
  }
  onDrag("dragleave", (field, _, { relatedTarget }) => {
    const isStillInside = relatedTarget instanceof Node && field.contains(relatedTarget);
    if (!isStillInside) field.removeAttribute("data-fw-dropping");
  });
  onDrag("drop", (field, picker, event) => {
    event.preventDefault(); // Or the browser would leave the form to show the file.
    field.removeAttribute("data-fw-dropping");
    const files = filesIn(/** @type {DataTransfer} */ (event.dataTransfer));
    if (files.length === 0) return;
    setFiles(picker, picker.multiple ? files : [files[0]]);
    for (const type of ["input", "change"]) picker.dispatchEvent(new Event(type, { bubbles: true }));
  });
}

/**
 * Listens for files being dragged over a field whose picker can take them.
 * @param {string} type
 * @param {(field: Element, picker: HTMLInputElement, event: DragEvent) => void} handle
 */
function onDrag(type, handle) {
  onForm(type, (_, /** @type {DragEvent} */ event) => {
    const field = /** @type {Element} */ (event.target).closest("[data-fw-field]");
    const picker = /** @type {HTMLInputElement | null} */ (field?.querySelector("[type=file]:enabled"));
    if (field && picker && event.dataTransfer?.types.includes("Files")) handle(field, picker, event);
  });
}

/**
 * Leaves out folders, which a browser would fail to send.
 * @param {DataTransfer} transfer
 * @returns {File[]}
 */
function filesIn(transfer) {
  return [...transfer.items].flatMap((item) => (item.webkitGetAsEntry()?.isDirectory ? [] : (item.getAsFile() ?? [])));
}

/**
 * @param {HTMLInputElement} picker
 * @param {File[]} files
 */
export function setFiles(picker, files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  picker.files = transfer.files;
}
