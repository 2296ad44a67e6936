// The browser's storage, which may be turned off or full. The page then carries on, and says so.

/** A JSON value under `name`. Every file on a computer may share one storage, so `name` must identify the paper. */
function shelf(name, { area = "localStorage", onFailure = () => {} } = {}) {
  const key = `gatedrill:1:${name}`;
  const attempt = (action) => {
    try {
      return action(window[area]);
    } catch {
      onFailure();
      return null;
    }
  };
  return {
    read: () => attempt((storage) => JSON.parse(storage.getItem(key))),
    write: (value) => attempt((storage) => storage.setItem(key, JSON.stringify(value))),
    clear: () => attempt((storage) => storage.removeItem(key)),
    /** Call `listener` when another tab changes the value. */
    watch: (listener) => addEventListener("storage", (event) => event.key === key && listener()),
  };
}
