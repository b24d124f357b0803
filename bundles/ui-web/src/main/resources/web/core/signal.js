/**
 * A value that tells its watchers when it is replaced.
 * @template T
 */
export class Signal {
  #value;
  /** @type {Set<(value: T) => void>} */
  #watchers = new Set();

  /** @param {T} value */
  constructor(value) {
    this.#value = value;
  }

  get value() {
    return this.#value;
  }

  set value(value) {
    if (value !== this.#value) {
      this.#value = value;
      [...this.#watchers].forEach((watcher) => watcher(this.#value));
    }
  }

  /**
   * Calls a function now and at every change.
   * @param {(value: T) => void} watcher
   * @returns {() => void} ends the watch
   */
  watch(watcher) {
    watcher(this.#value);
    return this.onChange(watcher);
  }

  /**
   * Calls a function at every change from now on.
   * @param {(value: T) => void} watcher
   * @returns {() => void} ends the watch
   */
  onChange(watcher) {
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  }
}

/**
 * Calls a function now and whenever one of some signals changes.
 * @param {{onChange(watcher: () => void): unknown}[]} signals
 * @param {() => void} watcher
 */
export function watchAll(signals, watcher) {
  signals.forEach((signal) => signal.onChange(() => watcher()));
  watcher();
}

/**
 * Makes tickets for requests whose answers may overtake each other. A ticket holds until the next
 * one is taken.
 * @returns {() => () => boolean}
 */
export function tickets() {
  let latest = 0;
  return () => {
    const mine = ++latest;
    return () => mine === latest;
  };
}
