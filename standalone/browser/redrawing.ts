import { Layer } from "@univerjs/preset-sheets-core";
import { member, replaceMethod } from "../univer/members";

/**
 * After each change, Univer cancels its request to draw again and opens a message channel for a new
 * one. A template makes hundreds of changes at once, for which the first request will do.
 */
export function askToRedrawOnce(): void {
  const asked = new WeakMap<Layer, unknown>();
  replaceMethod<Layer["makeDirtyWithDebounce"]>(Layer.prototype, "makeDirtyWithDebounce", (ask) => {
    return function (this: Layer, isDirty = true) {
      const request = (): unknown => member(this, "_debounceDirtyFunc");
      if (isDirty && request() && request() === asked.get(this)) return void this.makeDirty();
      ask.call(this, isDirty);
      if (isDirty) asked.set(this, request());
    };
  });
}
