// Shows the note of the innermost value under the pointer.
const note = document.getElementById("note");
let pointed = null;

function point(value) {
  pointed?.classList.remove("pointed");
  pointed = value;
  note.hidden = !value;
  if (!value) return;
  value.classList.add("pointed");
  note.textContent = value.dataset.note;
  note.style.left = "0";
  const box = value.getBoundingClientRect();
  const room = document.documentElement.clientWidth - note.offsetWidth - 8;
  const fitsBelow = box.bottom + note.offsetHeight + 8 < innerHeight;
  note.style.left = `${scrollX + Math.max(0, Math.min(box.left, room))}px`;
  note.style.top = `${scrollY + (fitsBelow ? box.bottom + 4 : box.top - note.offsetHeight - 4)}px`;
}

document.addEventListener("mouseover", (event) => point(event.target.closest("[data-note]")));
addEventListener("hashchange", () => point(null));
