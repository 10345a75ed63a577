// Files reach the module through the file picker, where they wait if it is not running yet.

export const picker = /** @type {HTMLInputElement} */ (document.getElementById("files"));

/**
 * Adds to the files that wait, so that a network is not lost when its traffic follows. The module empties the picker.
 * @param {File[]} files
 */
function hand(files) {
  const waiting = [...picker.files ?? []].filter((old) => !files.some(({ name }) => name === old.name));
  const list = new DataTransfer();
  for (const file of [...waiting, ...files]) list.items.add(file);
  picker.files = list.files;
  picker.dispatchEvent(new Event("change"));
}

export function acceptDrops() {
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
    hand([...event.dataTransfer.files]);
  }, true);
}

/**
 * Takes a paste that comes before the module, since the clipboard can be read only during the event.
 * @param {DataTransfer} clipboard
 */
export function keepPasted(clipboard) {
  const text = clipboard.getData("text/plain");
  // Spreadsheets put a picture of the cells beside their text.
  const meansFiles = clipboard.files.length > 0 && !/[\n\t]/.test(text);
  const waiting = picker.files?.length ?? 0;
  const name = waiting > 0 ? `Pasted text ${waiting + 1}` : "Pasted text";
  if (meansFiles) hand([...clipboard.files]);
  else if (text) hand([new File([text], name)]);
}
