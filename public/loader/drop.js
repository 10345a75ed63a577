/** Puts dropped files into the file picker, where they wait if the module is not running yet. */
export function acceptDrops() {
  const picker = /** @type {HTMLInputElement} */ (document.getElementById("files"));
  const { classList } = document.documentElement;
  const carriesFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");

  window.addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    classList.add("dropping");
  }, true);
  window.addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) classList.remove("dropping");
  }, true);
  window.addEventListener("drop", (event) => {
    classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    // A list of our own, because the picker is emptied after use.
    const copy = new DataTransfer();
    for (const file of event.dataTransfer.files) copy.items.add(file);
    picker.files = copy.files;
    picker.dispatchEvent(new Event("change"));
  }, true);
}
