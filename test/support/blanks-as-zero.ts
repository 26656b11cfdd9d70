import { EmissionFunction } from "../../standalone/univer/functions";
import { blockOf, sizeAsArray, toArray } from "../../standalone/univer/native/values";

/** Makes the engine hand empty cells to our functions as 0, as some builds of Excel do. */
export function sendBlanksAsZero() {
  const { calculate } = EmissionFunction.prototype;
  // An omitted argument is neither reference nor array, and stays omitted.
  function asZero(value) {
    if (!value.isReferenceObject() && !value.isArray()) return value;
    const block = blockOf(value);
    return toArray(...sizeAsArray(block), (row, column) => block.at(row, column) ?? 0);
  }
  const spy = jest.spyOn(EmissionFunction.prototype, "calculate");
  spy.mockImplementation(function (...values) {
    // The spy would keep every argument.
    spy.mockClear();
    return calculate.apply(this, values.map(asZero));
  });
}
