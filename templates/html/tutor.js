// Keeps the list of the class up to date, without disturbing the forms around it.

async function update() {
  const stale = document.getElementById("stale");
  try {
    const fresh = new DOMParser().parseFromString(await (await fetch(location.pathname)).text(), "text/html");
    for (const part of ["#late", "#live .tiles", "#live table"]) {
      const [shown, latest] = [document.querySelector(part), fresh.querySelector(part)];
      if (!shown.isEqualNode(latest)) shown.replaceChildren(...latest.childNodes);
    }
    stale.textContent = "";
  } catch {
    stale.textContent ||= "The server is not answering, so this list is out of date. Start it again with the same command.";
  }
  setTimeout(update, 5000);
}

setTimeout(update, 5000);
