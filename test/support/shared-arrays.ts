// Factories for small instances of SharedDynamicArray.
import * as kit from 'slicekit';
import { SharedDynamicArray } from 'slicekit';
import { filled } from './containers';

export const sharedOf = (items: number[]) =>
  filled(new kit.SharedDynamicArray(Int32Array, { maxLength: 9 }), (one) => one.append(items));

export function sharedWithHeader() {
  const shared: any = new SharedDynamicArray(Float64Array, { maxLength: 9 });
  shared.push(1);
  return { shared, header: shared.memory.header as Int32Array };
}
