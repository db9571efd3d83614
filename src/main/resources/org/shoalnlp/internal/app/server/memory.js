// What the tab remembers across a reload, Back and Forward. A browser may forbid that.

function recall(name) {
  try {
    return sessionStorage.getItem(name);
  } catch {
    return null;
  }
}

function remember(name, value) {
  try {
    sessionStorage.setItem(name, value);
  } catch {
    // The text is still in the box; it just will not outlive the page.
  }
}
